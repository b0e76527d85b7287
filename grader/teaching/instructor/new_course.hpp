#pragma once

#include "course/kit.hpp"

namespace bitlab {

/// Writes a course with no exercises into `folder`, which may have other files in it already.
/// Throws UserError, and writes nothing, if one of them is in the way.
void WriteNewCourse(const Kit& kit, const fs::path& folder);

}  // namespace bitlab
