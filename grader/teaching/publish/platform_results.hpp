#pragma once

#include <string>

#include "posix/output_folder.hpp"
#include "result/result.hpp"

namespace bitlab {

enum class Platform { kGradescope, kClassroom50 };

/// Throws UserError, with a suggestion, if `name` is neither gradescope nor classroom50.
Platform ParsePlatform(const std::string& name);

/// Returns Gradescope's results.json, with a test for each exercise. Students can read it, so
/// it holds neither the seed nor the rubric.
std::string GradescopeResults(const Result& result);

/// Returns Classroom 50's result.json, in whole points. Throws UserError if a variable that
/// its runner sets is not in the environment.
std::string Classroom50Result(const Result& result);

/// Returns the names of the files that WritePlatformResults writes.
std::vector<std::string> ResultFilesOf(Platform platform);

void WritePlatformResults(Platform platform, const Result& result, OutputFolder& out);

}  // namespace bitlab
