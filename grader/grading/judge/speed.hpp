#pragma once

#include "judge/reference.hpp"

namespace bitlab {

/// This file of a kit without solutions has a line for each exercise: its name, a tab, and the
/// reference's instructions per call.
inline constexpr const char* kRecordedCosts = "specs/reference-costs.tsv";

/// Returns the text of that file, or nothing if the course has none.
std::string ReadRecordedCosts(const Kit& kit);

/// Returns the instructions per call of the reference solution on the exercise's workload.
double ReferenceInstructions(const Machine& machine, const Exercise& exercise,
                             Reference& reference);

/// Measures the optimised worker of `build` beside the reference.
Speed JudgeSpeed(const Build& build, Reference& reference);

}  // namespace bitlab
