#pragma once

#include <optional>
#include <string>

#include "course/course.hpp"

namespace bitlab {

/// Reads the kit's grader/course.yaml, then `rubric`, which need only say what differs.
/// Throws UserError with file, line and fix.
Course LoadCourse(const Kit& kit, const std::optional<fs::path>& rubric = std::nullopt);

/// Returns a course.yaml that LoadCourse reads back as `course`. Equal courses give equal text.
std::string ToYaml(const Course& course);

}  // namespace bitlab
