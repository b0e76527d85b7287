#pragma once

#include <string>

#include "course/course.hpp"

// The light route has no YAML library. So what it needs of the rubric is also kept as plain lines.

namespace bitlab {

/// This is the summary's path in the course.
inline constexpr const char* kCourseSummary = "specs/summary.txt";

/// Only a course that lies beside the engine can be taken on the light route, and needs a summary.
inline bool NeedsSummary(const Kit& kit) {
    return kit.course == kit.root;
}

std::string Summarise(const Course& course);

/// Returns the course without its shares and speed bands. Throws Fault if the file is damaged.
Course LoadSummary(const Kit& kit);

}  // namespace bitlab
