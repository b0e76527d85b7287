#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "scan/cursor.hpp"

// These say what one node of the syntax tree can leave behind for other code to find.

namespace bitlab::scan {

/// Returns the variables and members that `cursor` gets in a form that lets it change them: as the
/// left side of =, by reference, through a pointer or through an iterator.
std::vector<CXCursor> VariablesChangedBy(CXCursor cursor);

struct Assignment {
    CXCursor variable;
    CXCursor value;
};

/// Returns the two sides if `cursor` assigns to a whole variable. `source` is the scanned text.
std::optional<Assignment> AssignmentAt(CXCursor cursor, std::string_view source);

/// Returns the lambdas in `value`, and the student's functions that it names without a call.
std::vector<CXCursor> FunctionsStoredBy(CXCursor value);

}  // namespace bitlab::scan
