#pragma once

#include <functional>
#include <vector>

#include "scan/reach.hpp"

namespace bitlab::scan {

/// Returns whether `declaration` is a global variable, or a function that is marked to run before
/// or after main(). `source` is the scanned text.
bool RunsByItself(CXCursor declaration, std::string_view source);

/// Knows what the code does when the program starts. That can set a pointer or fill a table for the
/// graded calls, although they never name it. It can just as well serve a main() that was left in.
class Startup {
public:
    /// Reads `root`, which runs at the start, and all that it can run.
    void Add(CXCursor root);

    bool Runs(CXCursor declaration) const { return reach_.Has(declaration); }

    /// Returns the code that can change `variable` and that no earlier call has returned: a root,
    /// or a function that needs nothing from one. A root that does so only by calling one of the
    /// `graded` functions is a test, and is left out.
    std::vector<CXCursor> TakeRootsThatChange(CXCursor variable, const CursorSet& graded);

private:
    Reachability reach_;
    CursorSet roots_;
    /// For each variable, these are the declarations that can change it.
    CursorMap<std::vector<CXCursor>> changers_;
    CursorSet taken_;
};

}  // namespace bitlab::scan
