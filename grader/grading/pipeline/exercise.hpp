#pragma once

#include <optional>

#include "intake/locate.hpp"
#include "judge/reference.hpp"

namespace bitlab {

/// One exercise of one submission.
struct Task {
    const Course& course;
    const Exercise& exercise;
    Reference reference;
    /// Only the rules and correctness are to be judged.
    bool check_only = false;
    /// This is empty if there is a prover to be trusted.
    std::string why_no_prover;
    Located header;
    Located tests;
    /// This is empty if the header is missing.
    std::optional<Staged> staged;
};

/// Takes the files of `task`, which are in `build`, past each judge in turn. The result has
/// percentages, and no points yet.
ExerciseResult JudgeExercise(Task& task, const Build& build);

}  // namespace bitlab
