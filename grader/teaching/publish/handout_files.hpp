#pragma once

#include <map>
#include <string>

#include "course/course.hpp"

namespace bitlab {

/// Maps each path in the handout to the file's contents.
using HandoutFiles = std::map<std::string, std::string>;

/// Returns the kit's files that students get. Only what an allow-list names is taken, so that
/// nothing an instructor leaves lying in the kit goes out.
HandoutFiles CollectHandoutFiles(const Kit& kit, const Course& course);

/// Returns GoogleTest's sources and licence by their paths in a handout, so that students need no
/// network. They come from the folder $BITLAB_GOOGLETEST, or else from Debian's package. The result
/// is empty if that package is not there.
HandoutFiles CopyOfGoogleTest();

}  // namespace bitlab
