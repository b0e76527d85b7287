#pragma once

#include <set>
#include <string_view>
#include <utility>
#include <vector>

#include "scan/assertions.hpp"
#include "scan/classify.hpp"

namespace bitlab::scan {

/// Finds the loops and branches that a call can run, and counts its operators as if each function
/// were written out wherever it is called. Reachability cannot do that: it visits a function only
/// once, and does not know who calls it.
class PuzzleScan {
public:
    /// `source` is the scanned text, and `prints` says whether the exercise's answer is printed.
    PuzzleScan(std::string_view source, bool prints)
        : source_(source), assertions_(source, prints) {}

    /// Every node that can run must be shown to this before any of the three below is called.
    void NoteCall(CXCursor cursor);

    /// Follows a function that the grader calls.
    void FromCall(CXCursor function);
    /// Follows functions that a call can run although it does not name them.
    void FromIndirectCalls(const std::vector<CXCursor>& functions);
    /// Follows a variable or a function that runs when the program starts. These come last.
    void FromStart(CXCursor declaration);

    /// These are of the kinds kLoop, kBranch, kOperators and kIndirectOperators.
    const std::vector<Fact>& facts() const { return facts_; }

private:
    struct Count {
        long long all = 0;
        /// So many of them are in other functions.
        long long in_calls = 0;
    };

    /// Counts each of `indirect_` once, unless it has been counted at a place that names it.
    void FollowIndirect();
    /// Notes the student's classes whose objects are a part of an object of `type`.
    void NoteObjectsIn(CXType type);
    /// Returns the number of operators of a declaration that is used at `use`.
    long long Follow(CXCursor declaration, CXCursor use);
    void Visit(CXCursor cursor, Count& count);
    void VisitParts(CXCursor cursor, Count& count);
    void VisitObject(CXCursor type, Count& count);
    long long FollowName(CXCursor target, CXCursor use);
    /// Whether the only function that is ever assigned to `variable` is being followed right now.
    bool PointsToACaller(CXCursor variable) const;
    void AddRecursion(CXCursor use);

    std::string_view source_;
    AssertionScan assertions_;
    std::vector<Fact> facts_;
    CursorMap<long long> counted_;
    /// These are the declarations that are being followed, each with the number of classes that
    /// were being followed when it began.
    CursorMap<int> path_;
    int classes_on_path_ = 0;
    /// These are the keys of the declarations that are part of some count.
    std::set<std::pair<unsigned, bool>> used_;
    /// These are functions that no call names, and classes whose objects other code makes.
    std::vector<CXCursor> indirect_;
    /// These are the values that are assigned to each variable.
    CursorMap<std::vector<CXCursor>> assigned_;
    /// These are the offsets of the lambdas and classes whose operator() some code names.
    std::set<unsigned> called_;
    /// These are the names of the virtual functions that some code calls.
    std::set<std::string> virtual_calls_;
};

}  // namespace bitlab::scan
