#pragma once

#include <functional>
#include <string>

#include "course/course.hpp"
#include "intake/stage.hpp"

namespace bitlab {

/// Stages the header `source` with an empty file in place of each other exercise's, and of each
/// that it includes by a bare name.
Staged StageAlone(const Course& course, const Exercise& exercise, const std::string& source);

using StubTest = std::function<bool(const Exercise&, const Staged&)>;

/// Removes untouched stubs that would otherwise be graded in place of a copy with work in it.
Tree WithoutStubsInTheWay(Tree submission, const Course& course, const StubTest& is_a_stub);

}  // namespace bitlab
