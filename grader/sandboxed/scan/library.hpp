#pragma once

#include <vector>

#include "scan/classify.hpp"

// These say what it means to use something that the student has not defined.

namespace bitlab::scan {

/// Returns the rule that a library or builtin declaration falls under, or an empty Fact.
Fact ClassifyLibrary(CXCursor target);

/// Returns the student's functions that the library's `function` calls, however indirectly, as
/// std::make_unique calls a constructor. A precompiled header has no bodies, and so shows none.
const std::vector<CXCursor>& CallbacksOf(CXCursor function);

}  // namespace bitlab::scan
