
#include <algorithm>

#include "compile/spec_loader.hpp"
#include "formats/rubric.hpp"
#include "instructor/checkpoints.hpp"
#include "instructor/model_checks.hpp"
#include "instructor/new_exercise.hpp"
#include "instructor/statement.hpp"
#include "judge/judges.hpp"
#include "judge/reference.hpp"
#include "pipeline/grader.hpp"
#include "suite/misconception.hpp"
#include "suite/run.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

constexpr std::size_t kFewestMutants = 5;

std::string ProblemWithStub(const ExerciseResult& stub) {
    if (stub.status != Status::kNotStarted)
        return Format("its status is {}, not not_started", StatusName(stub.status));
    return stub.notes.empty() ? "" : stub.notes.front().text;
}

std::string ProblemWithReference(const ExerciseResult& reference) {
    if (reference.percent >= 100) return "";
    return Format("they score {}%. See why: bitlab grade solutions --only {}",
                  FormatPoints(reference.percent), reference.name);
}

std::string ProblemWithMutants(const std::string& exercise, std::uint64_t seed) {
    const std::vector<Mutant>& mutants = FindModel(exercise).mutants;
    std::string problem;
    if (mutants.size() < kFewestMutants)
        problem = Format("model.cpp needs at least {}", kFewestMutants);
    for (const Mutant& mutant : mutants) {
        if (!AllPass(RunBriefly(exercise, mutant.answer, seed))) continue;
        problem = mutant.name + " passes every group. Add cases to suite.cpp, or drop the mutant";
    }
    return problem;
}

std::string ProblemWithGroups(const std::string& exercise, std::uint64_t seed) {
    std::string problem;
    for (const Transcript& group : RunBriefly(exercise, FindModel(exercise).answer, seed)) {
        if (AnswersAreConstant(exercise, {group}))
            problem = "all the cases of " + group.name + " have one answer";
    }
    return problem;
}

std::string ProblemWithProse(const std::string& exercise, const Prose& prose) {
    const Model& model = FindModel(exercise);
    std::vector<std::string> missing;
    for (const Mutant* bug : model.KnownBugs()) {
        if (prose.lessons.at(bug->name).empty()) missing.push_back("a Lesson for " + bug->name);
        if (prose.advice.at(bug->name).empty() && model.FindMutant(bug->name) != nullptr)
            missing.push_back("Advice for " + bug->name);
    }
    if (missing.empty()) return "";
    return Format("specs/{}/prose.md needs {}", exercise, Join(missing, ", "));
}

/// The course's statements follow its own rubric, whichever one is being verified. Returns nothing
/// for a statement that does not take its rules from there.
std::optional<Checkpoint> CheckStatement(const Kit& kit, const std::string& name, bool fix) {
    const Exercise own = LoadWholeCourse(kit).Find(name);
    const fs::path path = kit.course / StatementOf(name);
    const std::string written = TryReadFile(path).value_or("");
    if (!Contains(written, kStartOfRubricSections) || !own.enabled) return std::nullopt;
    const std::string right = WithRubricSections(kit, own, written);
    if (right != written && fix) WriteFile(fs::canonical(path), right);
    const std::string problem = StatementOf(name).string() + " differs. Run bitlab verify --fix";
    return Checkpoint{"the statement has the rules and points of course.yaml",
                      StateTheSame(right, written) || fix ? "" : problem};
}

}  // namespace

std::vector<Checkpoint> VerifyExercise(const Kit& kit, const Course& course,
                                       const Exercise& exercise, const VerifyOptions& options) {
    if (const std::vector<std::string> left = LeftToFillIn(kit, exercise.name); !left.empty())
        return {{"nothing is left to fill in", Join(left, "\n")}};
    const Machine machine(kit, {});
    Staged reference;
    try {
        RequireStudentFiles(kit, exercise.name);
        reference = StageSolution(LoadSolutions(kit), course, exercise.name);
        LoadSpecs(machine, {exercise.name}, options.jobs);
    } catch (const UserError& error) {
        return {{"all files are there, and the spec compiles", error.what()}};
    }
    if (Checkpoint runs = CheckThatSpecRuns(exercise.name, course.seed); !runs.problem.empty())
        return {runs};
    const Build build(machine, exercise, reference);
    const Checkpoint at_o0 =
        CheckModel(build, BuildMode::kChecked, course.seed, options.exhaustive);
    // Grading needs a reference that compiles.
    if (!fs::exists(build.scratch() / Build::WorkerProgram(BuildMode::kChecked))) return {at_o0};

    const Grader grader(kit, course, {.trust = Trust::kAccepted, .use_cache = false});
    const auto grade = [&](const fs::path& folder) {
        return grader.Grade(LoadSubmission(folder), {.only = {exercise.name}}).exercises.at(0);
    };
    std::vector<Checkpoint> checkpoints = {
        {"the stub compiles without a warning and scores 0",
         ProblemWithStub(grade(kit.course / "exercises"))},
        {"the reference and its tests score 100%", ProblemWithReference(grade(kit.Solutions()))},
        at_o0,
        CheckModel(build, BuildMode::kOptimised, course.seed, options.exhaustive),
        {Format("the suite catches all {} mutants", FindModel(exercise.name).mutants.size()),
         ProblemWithMutants(exercise.name, course.seed)},
        {"no group passes a constant answer", ProblemWithGroups(exercise.name, course.seed)},
        {"each known bug has its sentences", ProblemWithProse(exercise.name, build.prose())}};
    std::ranges::copy(CheckProofs(build, Proving::kMutantsToo), std::back_inserter(checkpoints));
    if (const auto statement = CheckStatement(kit, exercise.name, options.fix))
        checkpoints.push_back(*statement);
    return checkpoints;
}

}  // namespace bitlab
