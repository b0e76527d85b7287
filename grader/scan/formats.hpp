#pragma once

#include <optional>

#include "scan/classify.hpp"

namespace bitlab::scan {

/// Finds a call that has printf or a relative convert a value with %b. A debug print to stderr is
/// none, since it can be no part of an answer.
std::optional<Fact> ClassifyFormat(CXCursor cursor);

}  // namespace bitlab::scan
