#pragma once

#include <string>

#include "result/result.hpp"

namespace bitlab {

/// What to change in an exercise that has been started; empty if nothing is left to earn.
/// `checked` is true after `check`, which judges no tests and no speed.
std::string TaskIn(const ExerciseResult& exercise, bool checked);

/// The one thing to do next, with the command to run after it. `whole_course` is true unless
/// exercises were picked by name.
std::string NextStep(const Result& result, bool checked, bool whole_course);

}  // namespace bitlab
