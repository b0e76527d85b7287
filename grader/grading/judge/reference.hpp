#pragma once

#include <memory>
#include <optional>
#include <string>

#include "judge/worker.hpp"

namespace bitlab {

/// What an exercise's answers are compared with: the reference solution, in a sandbox apart from
/// the student's, or the model in a kit without solutions.
class Reference {
public:
    /// `solutions` comes from LoadSolutions.
    Reference(const Machine& machine, const Course& course, const Exercise& exercise,
              const Tree& solutions);

    /// This is empty in a kit without solutions.
    const std::optional<Staged>& solution() const { return solution_; }

    /// Changes with the solution and with all that its worker is built from. The spec must be
    /// loaded.
    std::string Identity() const;

    /// Returns the subject that gives the right answers, and starts it the first time.
    Subject& oracle();

    /// Where and how the solution's optimised worker runs. Throws Fault if it does not build.
    const Scratch& scratch();
    WorkerSetup Setup() const {
        return PlainSetup(exercise_, Build::WorkerProgram(BuildMode::kOptimised));
    }

private:
    const Machine& machine_;
    const Exercise& exercise_;
    std::optional<Staged> solution_;
    std::unique_ptr<Scratch> scratch_;
    std::unique_ptr<Subject> oracle_;
};

/// Reads solutions/, or nothing in a kit without it.
Tree LoadSolutions(const Kit& kit);

/// Returns the reference of `exercise` with what it includes. Throws UserError if there is none.
Staged StageSolution(const Tree& solutions, const Course& course, const std::string& exercise);

/// Returns one hash over all the files of `staged`.
std::string ContentIdentity(const Staged& staged);

}  // namespace bitlab
