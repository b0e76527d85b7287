#pragma once

#include "course/course.hpp"
#include "student/checker.hpp"

namespace bitlab {

/// Checks the work in `folder`, and again after every save, until the student quits.
/// A saved test file has its exercise graded on all four parts.
void Watch(const Course& course, const Checker& checker, const fs::path& folder, unsigned jobs);

}  // namespace bitlab
