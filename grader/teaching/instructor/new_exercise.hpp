#pragma once

#include <string>
#include <vector>

#include "course/kit.hpp"

namespace bitlab {

/// Writes the three folders and the rubric's entry for an exercise that is one function, such as
/// "int F(int x, unsigned n)". Throws UserError, and writes nothing, if either argument is invalid.
void WriteNewExercise(const Kit& kit, const std::string& name, const std::string& declaration);

/// Returns the paths in the course of an exercise's statement, stub and test file.
std::vector<fs::path> RequiredFiles(const std::string& name);

/// Throws UserError if one of those is missing.
void RequireStudentFiles(const Kit& kit, const std::string& name);

/// Returns "FILE:LINE: what to do" for each mark that WriteNewExercise left and that is still
/// there.
std::vector<std::string> LeftToFillIn(const Kit& kit, const std::string& name);

}  // namespace bitlab
