#pragma once

#include "course/course.hpp"
#include "course/course_files.hpp"

namespace bitlab {

/// Returns the files of the engine and the course that students get, by their paths in a handout.
/// Only what an allow-list names is taken, so that nothing an instructor leaves lying there goes
/// out.
FileTexts CollectHandoutFiles(const Kit& kit, Course course);

/// Returns GoogleTest's sources and licence by their paths in a handout, so that students need no
/// network. They come from the folder $BITLAB_GOOGLETEST, or else from Debian's package. The result
/// is empty if that package is not there.
FileTexts CopyOfGoogleTest();

}  // namespace bitlab
