#pragma once

#include <string>
#include <vector>

#include "course/course.hpp"

namespace bitlab {

/// One thing that must hold for a course, or for the machine that grades it.
struct Checkpoint {
    std::string text;
    /// This says why it does not hold and how to fix that. It is empty if it holds.
    std::string problem;
};

bool AllHold(const std::vector<Checkpoint>& checkpoints);

/// These convert checkpoints, so that a job can pass them to its parent process.
std::string ToYaml(const std::vector<Checkpoint>& checkpoints);
std::vector<Checkpoint> CheckpointsFromYaml(const std::string& yaml);

struct VerifyOptions {
    /// An exercise that takes one word is tried on all 2^32.
    bool exhaustive = false;
    /// A statement that does not match the course's rubric is rewritten.
    bool fix = false;
    /// So many compilers may work on the spec at once.
    unsigned jobs = 1;
};

/// Tests the stub, reference, model, mutants, suite and texts of `exercise` against each other.
std::vector<Checkpoint> VerifyExercise(const Kit& kit, const Course& course,
                                       const Exercise& exercise, const VerifyOptions& options);

/// Tries each tool that grading needs on a known answer, inside the sandbox.
std::vector<Checkpoint> ExamineMachine(const Kit& kit, const Course& course);

}  // namespace bitlab
