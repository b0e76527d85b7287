#pragma once

#include <string>

#include "course/course.hpp"

namespace bitlab {

inline constexpr const char* kStartOfRubricSections = "<!-- bitlab writes the rules";
inline constexpr const char* kEndOfRubricSections = "<!-- The text from the rubric ends";

/// Returns the path of an exercise's statement, relative to the course's folder.
fs::path StatementOf(const std::string& exercise);

/// Returns `statement` with the rules and points of `exercise` between its two marker comments. A
/// statement without them is returned as it is.
std::string WithRubricSections(const Kit& kit, const Exercise& exercise, std::string statement);

/// Whether two statements have the same rules and points. Their sentences may differ, so that one
/// that an earlier version of the kit has written is still right.
bool StateTheSame(const std::string& a, const std::string& b);

}  // namespace bitlab
