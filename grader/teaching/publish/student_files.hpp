#pragma once

#include "course/course_files.hpp"

// These choose the files of exercises/ that go into a handout. An instructor may keep others there.

namespace bitlab {

/// Returns an exercise's statement, stub and test file, the files of its folder that the statement
/// names, and what the C++ files include from any folder that is no other exercise's. Throws
/// UserError if one of the first three is missing.
FileTexts FilesForStudents(const Kit& kit, const std::string& exercise);

/// Returns notes on which further files of the exercise's folder are in `handout`, and which not.
std::vector<std::string> NotesOnFurtherFiles(const Kit& kit, const std::string& exercise,
                                             const FileTexts& handout);

}  // namespace bitlab
