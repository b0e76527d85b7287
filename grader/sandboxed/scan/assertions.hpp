#pragma once

#include <set>
#include <string_view>

#include "scan/reach.hpp"

namespace bitlab::scan {

/// Tells an assertion that only looks from one that does a part of the work.
class AssertionScan {
public:
    /// `source` is the scanned text, and `prints` says whether the exercise's answer is printed.
    AssertionScan(std::string_view source, bool prints) : source_(source), prints_(prints) {}

    /// Returns whether `assertion` or a function that it calls assigns to anything, has the library
    /// change a variable that lives on, or prints a part of the answer.
    bool HasEffect(CXCursor assertion);

    /// Returns whether one of those assertions uses the class `type`.
    bool Uses(CXCursor type) const;

private:
    /// `holder` is the assertion or the function that `part` is written in.
    bool IsEffect(CXCursor part, CXCursor holder) const;

    std::string_view source_;
    bool prints_;
    /// This has reached only functions that have no effect, which need not be read again.
    Reachability harmless_;
    /// These are the offsets of the classes that the assertions themselves name.
    std::set<unsigned> types_;
};

}  // namespace bitlab::scan
