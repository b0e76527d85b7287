#pragma once

#include "course/kit.hpp"
#include "student/hints.hpp"

namespace bitlab {

/// An exercise may keep its hints in hints.yaml, in place of its prose.md. Returns them, or nothing
/// if it does not. Throws UserError if the file is not a list of texts.
std::vector<std::string> ListedHints(const Kit& kit, const std::string& exercise);

/// Returns an exercise's hints from either file, with the student's place kept in the cache.
Hints LoadHints(const Kit& kit, const std::string& exercise);

}  // namespace bitlab
