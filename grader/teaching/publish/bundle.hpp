#pragma once

#include "course/course.hpp"
#include "publish/handout_files.hpp"

namespace bitlab {

/// Maps each path in the zip to the file's contents.
using Bundle = FileTexts;

/// Returns Gradescope's two scripts and, under kit/, the grader, the references and `course`.
Bundle GradescopeBundle(const Kit& kit, const Course& course, bool allow_weak_isolation);

/// Returns Classroom 50's script and, under kit/, the grader. It has no solutions, because the
/// platform publishes the bundle. Throws UserError unless every exercise has whole points.
Bundle Classroom50Bundle(const Kit& kit, const Course& course);

/// Throws UserError if `file` cannot be written, or is there already and is no bundle.
void RequireRoomForBundle(const fs::path& file);

/// Writes `bundle` as a zip. The same bundle always gives the same bytes.
void WriteBundle(const Bundle& bundle, const fs::path& file);

}  // namespace bitlab
