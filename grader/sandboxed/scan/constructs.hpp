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

bool IsAssertion(CXCursor cursor);

/// Returns whether the rules pass over `cursor` and all its parts. They do so for a number that the
/// compiler works out, and for what is never evaluated.
bool IsExempt(CXCursor cursor, std::string_view source);

/// Returns the children of `cursor`, each once, without the side that `if constexpr` drops.
std::vector<CXCursor> PartsThatCanRun(CXCursor cursor, std::string_view source);

}  // namespace bitlab::scan
