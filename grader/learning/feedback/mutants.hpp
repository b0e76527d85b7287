#pragma once

#include "feedback/attempt.hpp"

namespace bitlab {

/// Runs the student's tests, built with a stand-in, on the model and then on each mutant.
Mutants JudgeMutants(const Attempt& attempt);

}  // namespace bitlab
