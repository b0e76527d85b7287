#include "instructor/readiness.hpp"

#include "compile/spec_loader.hpp"
#include "instructor/model_checks.hpp"
#include "instructor/new_exercise.hpp"
#include "judge/known_answers.hpp"
#include "judge/prover.hpp"
#include "judge/reference.hpp"
#include "posix/hash.hpp"
#include "posix/jobs.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// Changes with all that the checks look at. The cache has this key once they have passed.
std::string KeyOfPass(const Machine& machine, const Reference& reference) {
    return Fingerprint({"ready", reference.Identity(), FileIdentity(ProverCompiler(machine.kit))});
}

/// Returns why `exercise` cannot be used yet, or "".
std::string WhyNotReady(const Machine& machine, const Course& course, const Exercise& exercise,
                        const Reference& reference) {
    const Checkpoint runs = CheckThatSpecRuns(exercise.name, course.seed);
    if (!runs.problem.empty()) return runs.problem;
    if (reference.solution()) {
        TryToolOnce(Tool::kCompiler, machine, exercise);
        const Build build(machine, exercise, *reference.solution());
        std::vector checkpoints = {CheckModel(build, BuildMode::kChecked, course.seed, false)};
        if (AllHold(checkpoints)) checkpoints = CheckProofs(build, Proving::kReferenceOnly);
        // A time limit says more about the rubric or the machine than about the exercise.
        if (build.scratch().is_kept_out_of_cache()) return "";
        if (!AllHold(checkpoints))
            return "its reference does not equal its model: " + checkpoints.front().problem;
    }
    machine.cache.Store(KeyOfPass(machine, reference), "");
    return "";
}

UserError NotReady(const std::string& exercise, const std::string& why) {
    return UserError{
        Format("{0} is not ready for students: {1}\nRun bitlab verify --only {0}, or leave it out "
               "in the rubric.",
               exercise, why)};
}

}  // namespace

void RequireReadyForStudents(const Kit& kit, const Course& course, unsigned jobs) {
    std::vector<Exercise> open = course.exercises;
    std::erase_if(open, std::mem_fn(&Exercise::IsBonus));
    for (const Exercise& exercise : open) {
        for (const std::string& mark : LeftToFillIn(kit, exercise.name)) {
            if (Contains(mark, "/model.cpp:"))
                throw NotReady(exercise.name, "it is not finished.\n  " + mark);
        }
    }
    const Machine machine(kit, {});
    LoadSpecs(machine, course.Names(), jobs);
    const Tree solutions = LoadSolutions(kit);
    const auto reference_of = [&](const Exercise& exercise) {
        return Reference(machine, course, exercise, solutions);
    };
    // Grading needs the reference of a bonus exercise too, and this throws if one is missing.
    for (const Exercise& exercise : course.exercises) reference_of(exercise);
    std::erase_if(open, [&](const Exercise& exercise) {
        return machine.cache.Load(KeyOfPass(machine, reference_of(exercise))).has_value();
    });

    const auto examine = [&](std::size_t i) {
        return WhyNotReady(machine, course, open[i], reference_of(open[i]));
    };
    RunJobs(open.size(), jobs, examine, [&](std::size_t i, const JobOutcome& outcome) {
        // Grading reports a fault of the machine itself, for each student whom it affects.
        if (outcome.kind == JobOutcome::kDone && !outcome.text.empty())
            throw NotReady(open[i].name, outcome.text);
    });
}

}  // namespace bitlab
