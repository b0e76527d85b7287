#pragma once

#include <string>

#include "course/course.hpp"

// The light route has no YAML library. So what it needs of the rubric is also kept as plain lines.

namespace bitlab {

/// This is the summary's path in the kit.
inline constexpr const char* kCourseSummary = "grader/course_summary.txt";

std::string Summarise(const Course& course);

/// Returns the course without its shares and speed bands. Throws Fault if the file is damaged.
Course LoadSummary(const Kit& kit);

}  // namespace bitlab
