#pragma once

#include <optional>
#include <string>

#include "course/course.hpp"

namespace bitlab {

/// Reads the course's course.yaml, then `rubric`, which need only say what differs. Throws
/// UserError with file, line and fix.
Course LoadCourse(const Kit& kit, const std::optional<fs::path>& rubric = std::nullopt);

/// Works like LoadCourse, but keeps the exercises that are not enabled, and there may be none.
Course LoadWholeCourse(const Kit& kit);

/// Returns a course.yaml that LoadCourse reads back as `course`, even after more exercises have
/// been added. It names none that is left out. Equal courses give equal text.
std::string ToYaml(const Course& course);

}  // namespace bitlab
