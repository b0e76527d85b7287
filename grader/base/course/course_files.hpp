#pragma once

#include <map>
#include <string>
#include <vector>

#include "course/kit.hpp"

// Where a course keeps its rubric and its specs. Up to release 1.6 both lay under grader/, and a
// file that is still there is read in place of the one at the top: see docs/upgrading.md.

namespace bitlab {

/// These paths are relative to the course's folder.
inline constexpr const char* kCourseFile = "course.yaml";
inline constexpr const char* kOldCourseFile = "grader/course.yaml";
inline constexpr const char* kSpecsFolder = "specs";
inline constexpr const char* kOldSpecsFolder = "grader/specs";

/// Maps relative paths to the contents of files.
using FileTexts = std::map<std::string, std::string>;

bool IsCourse(const fs::path& folder);

/// Returns the path of the file that lists the course's exercises.
fs::path CourseFile(const Kit& kit);

/// Returns the names of the folders of specs, in order.
std::vector<std::string> SpecNames(const Kit& kit);

/// Returns where a file such as "NAME/prose.md" lies or would lie, relative to the course's folder.
fs::path SpecPath(const Kit& kit, const fs::path& file);

/// Returns the text of the exercise's prose.md, or nothing if it has none.
std::string ReadProse(const Kit& kit, const std::string& exercise);

/// Returns those of an exercise's `files` that exist, and all that they include from any spec's
/// folder. The paths have the form "NAME/model.cpp".
FileTexts SpecSources(const Kit& kit, const std::string& exercise,
                      const std::vector<std::string>& files);

/// These are compiled with a student's code, if the spec has them.
inline const std::vector<std::string> kAdapterFiles = {"adapter.hpp", "stand_in.hpp",
                                                       "invariant.hpp"};

/// Returns all the C++ that an exercise's spec needs, as SpecSources does.
FileTexts AllSpecSources(const Kit& kit, const std::string& exercise);

}  // namespace bitlab
