#pragma once

#include <string>

#include "course/course.hpp"

namespace bitlab {

/// Returns the exercise that `typed` names, or null. It accepts div2, Div2, or a path that a shell
/// completed, such as exercises/div2/ or div2_test.cpp.
const Exercise* FindExerciseMeant(const Course& course, const std::string& typed);

/// Works like FindExerciseMeant, but throws UserError with a suggestion if there is no match.
const Exercise& ExerciseMeant(const Course& course, const std::string& typed);

/// With no path given, the work is in exercises/ of the current folder, or else in the course's.
fs::path WorkAt(const Kit& kit, const std::string& given);

/// Whether a command's path argument is empty, the course itself, or in its exercises or solutions.
bool IsOwnWork(const Kit& kit, const fs::path& given);

}  // namespace bitlab
