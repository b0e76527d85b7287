#pragma once

#include "suite/run.hpp"

namespace bitlab {

/// Moves a counterexample to the simplest call that fails in the same way and can be reached by
/// dropping one bit at a time.
void Shrink(Counterexample& counterexample, const std::string& exercise, const Acceptance& is_right,
            Subject& subject, Subject& oracle);

}  // namespace bitlab
