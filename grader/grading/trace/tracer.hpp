#pragma once

#include "compile/build.hpp"
#include "student/checker.hpp"

namespace bitlab {

/// Fills in the traces of `outcome`, which says how the student's code has done on one call. For
/// that it runs a copy of the code that notes each step. The traces stay empty if the copy does not
/// build or does not do the same, so they can never contradict a verdict.
void AddTrace(const Build& build, Failure& outcome, std::size_t most_steps = kReportedSteps);

/// Makes `call` in the checked worker, which must be built. If its answer is right, the outcome has
/// no `expected`.
Failure TryCall(const Build& build, Words call);

}  // namespace bitlab
