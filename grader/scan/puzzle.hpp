#pragma once

#include <set>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "scan/classify.hpp"

namespace bitlab::scan {

/// Finds the loops and branches that a call can run, and counts its operators as if each function
/// were written out wherever it is called. Reachability cannot do that: it visits a function only
/// once, and does not know who calls it.
class PuzzleScan {
public:
    /// `source` is the scanned text.
    explicit PuzzleScan(std::string_view source) : source_(source) {}

    /// Every node that can run must be shown to this before the first call of From.
    void NoteCall(CXCursor cursor);

    /// Returns the facts kLoop, kBranch and kOperators about all that `declaration` can run, and
    /// that no earlier call has returned.
    std::vector<Fact> From(CXCursor declaration);

private:
    struct Count {
        long long all = 0;
        /// So many of them are in other functions.
        long long in_calls = 0;
    };

    /// Returns the number of operators of a declaration that is used at `use`.
    long long Follow(CXCursor declaration, CXCursor use);
    void Visit(CXCursor cursor, Count& count);
    void VisitObject(CXCursor type, Count& count);
    long long FollowName(CXCursor target, CXCursor use);
    void AddRecursion(CXCursor use);

    std::string_view source_;
    std::vector<Fact> facts_;
    std::unordered_map<CXCursor, long long, CursorHash, CursorEqual> counted_;
    /// These are the declarations that are being followed, the outermost first.
    std::vector<CXCursor> path_;
    /// So many of them belong to earlier pieces of a long chain of calls.
    std::size_t piece_start_ = 0;
    /// These are the offsets of the lambdas and classes whose operator() some code names.
    std::set<unsigned> called_;
    /// These are the names of the virtual functions that some code calls.
    std::set<std::string> virtual_calls_;
};

}  // namespace bitlab::scan
