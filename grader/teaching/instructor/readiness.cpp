#include "instructor/readiness.hpp"

#include "compile/spec_loader.hpp"
#include "instructor/model_checks.hpp"
#include "instructor/new_exercise.hpp"
#include "judge/known_answers.hpp"
#include "judge/reference.hpp"
#include "posix/hash.hpp"
#include "posix/jobs.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// Returns why `exercise` cannot be used yet, or "".
std::string WhyNotReady(const Machine& machine, const Course& course, const Exercise& exercise,
                        const Reference& reference) {
    const Checkpoint runs = CheckThatSpecRuns(exercise.name, course.seed);
    if (!runs.problem.empty() || !reference.solution()) return runs.problem;
    TryToolOnce(Tool::kCompiler, machine, exercise);
    const Build build(machine, exercise, *reference.solution());
    const std::string problem = CheckModel(build, BuildMode::kChecked, course.seed, false).problem;
    // A time limit says more about the rubric or the machine than about the exercise.
    if (problem.empty() || build.scratch().is_kept_out_of_cache()) return "";
    return "its reference does not equal its model: " + problem;
}

}  // namespace

void RequireReadyForStudents(const Kit& kit, const Course& course, unsigned jobs) {
    const Machine machine(kit, {});
    const Tree solutions = LoadSolutions(kit);
    const auto refuse = [](const std::string& name, const std::string& why) {
        return UserError(
            Format("{0} is not ready for students: {1}\nRun bitlab verify --only {0}, or leave it "
                   "out in the rubric.",
                   name, why));
    };
    for (const Exercise& exercise : course.exercises) {
        const std::vector<std::string> left = LeftToFillIn(kit, exercise.name);
        if (!exercise.IsBonus() && !left.empty())
            throw refuse(exercise.name, "it is not finished.\n  " + left.front());
    }
    LoadSpecs(machine, course.Names(), jobs);

    struct Open {
        const Exercise& exercise;
        Reference reference;
        std::string key;
    };
    std::vector<Open> open;
    for (const Exercise& exercise : course.exercises) {
        Reference reference(machine, course, exercise, solutions);
        const std::string key = Fingerprint({"ready", reference.Identity()});
        if (!exercise.IsBonus() && !machine.cache.Load(key))
            open.push_back({exercise, std::move(reference), key});
    }
    const auto examine = [&](std::size_t i) {
        return WhyNotReady(machine, course, open[i].exercise, open[i].reference);
    };
    RunJobs(open.size(), jobs, examine, [&](std::size_t i, const JobOutcome& outcome) {
        // Grading reports a fault of the machine itself, for each student whom it affects.
        if (outcome.kind != JobOutcome::kDone) return;
        if (!outcome.text.empty()) throw refuse(open[i].exercise.name, outcome.text);
        machine.cache.Store(open[i].key, "");
    });
}

}  // namespace bitlab
