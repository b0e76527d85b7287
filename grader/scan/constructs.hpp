#pragma once

#include <string_view>
#include <vector>

#include "scan/classify.hpp"

// These say what one node of the syntax tree means to the rules of a puzzle. `source` is the
// scanned text. docs/rubric.md has the same definitions for instructors.

namespace bitlab::scan {

/// Returns the facts kLoop and kBranch of `cursor` itself, without those of its parts.
std::vector<Fact> ClassifyControlFlow(CXCursor cursor, std::string_view source);

/// Returns whether `cursor` adds one to the number of operators.
bool IsCountedOperator(CXCursor cursor, std::string_view source);

/// Returns whether the rules pass over `cursor` and all its parts. They do so for a number that the
/// compiler works out, for what is never evaluated, and for an assertion that only looks.
bool IsExempt(CXCursor cursor, std::string_view source);

/// Returns the children of `cursor`, each once, without the side that `if constexpr` drops.
std::vector<CXCursor> PartsThatCanRun(CXCursor cursor, std::string_view source);

/// Returns the declarations that `cursor` names, or the constructor that it calls. Unlike
/// TargetsOf, it answers for only one of the nested nodes that make up a call.
std::vector<CXCursor> NamedBy(CXCursor cursor);

}  // namespace bitlab::scan
