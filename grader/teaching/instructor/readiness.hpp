#pragma once

#include "course/course.hpp"

namespace bitlab {

/// Loads the specs of `course`. Throws UserError if an exercise with points would give wrong marks:
/// its model is unfinished, its spec crashes, or its reference does not equal its model. This is
/// the quick part of `verify`, and a pass is cached.
void RequireReadyForStudents(const Kit& kit, const Course& course, unsigned jobs);

}  // namespace bitlab
