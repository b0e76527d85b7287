#pragma once

#include "course/course.hpp"
#include "publish/handout_files.hpp"

namespace bitlab {

/// Returns the files of a handout, except for GoogleTest. The kit must be the instructor's.
FileTexts MakeHandout(const Kit& kit, const Course& course);

/// Writes the students' repository for `course` into `dir`, with the public seed in place of the
/// course's. Throws UserError, and writes nothing, if `dir` is not new or empty, or if someone has
/// worked in the course's exercises/. Returns notes for the instructor.
std::vector<std::string> WriteHandout(const Kit& kit, const Course& course, const fs::path& dir);

}  // namespace bitlab
