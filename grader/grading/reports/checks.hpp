#pragma once

#include <string>
#include <vector>

#include "result/result.hpp"
#include "support/files.hpp"

namespace bitlab {

/// One line in a list of passed and failed tests, as CI services show them.
struct Check {
    /// The name is unique within the exercise, as in "correctness: negatives" or "coverage".
    std::string name;
    enum Verdict { kPassed, kFellShort, kFailed, kSkipped } verdict = kPassed;
    /// Why it did not pass, and where.
    Message why;
};

/// Returns one check for compiling and the rules, one for each group, and one for each other part.
std::vector<Check> ChecksOf(const ExerciseResult& exercise);

/// Returns the path of a submitted file from the top of the CI job's repository, or else from the
/// working folder. Returns "" if it lies outside that, or in an archive.
std::string PathInRepository(const std::string& file, const fs::path& submission);

}  // namespace bitlab
