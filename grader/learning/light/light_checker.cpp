#include "light/light_checker.hpp"

#include <algorithm>

#include "feedback/compile_errors.hpp"
#include "feedback/diagnostics.hpp"
#include "feedback/mutants.hpp"
#include "feedback/next_step.hpp"
#include "feedback/test_advice.hpp"
#include "feedback/test_target.hpp"
#include "feedback/warnings.hpp"
#include "intake/locate.hpp"
#include "intake/stub_copies.hpp"
#include "light/guesses.hpp"
#include "light/light_build.hpp"
#include "light/light_worker.hpp"
#include "support/text.hpp"
#include "terminal/phrases.hpp"

namespace bitlab {
namespace {

void RunSuiteOn(const LightBuild& build, std::uint64_t seed, ExerciseResult& result) {
    const Exercise& exercise = build.exercise();
    LightWorker worker({PathInUtf8(build.WorkerProgram())}, exercise);
    InProcess model(FindModel(exercise.name).answer);
    const std::vector<Transcript> groups = RunGroups(exercise.name, worker, model, seed);
    result.status = AllPass(groups) ? Status::kPassed : Status::kFailed;
    for (const Transcript& transcript : groups) {
        Group group{.name = transcript.name, .calls = transcript.calls};
        if (transcript.counterexample)
            group.failure = worker.Explain(*transcript.counterexample, groups, build);
        result.correctness.groups.push_back(group);
    }
}

ExerciseResult JudgeHeader(const LightSetup& setup, const Exercise& exercise, const Staged& staged,
                           std::uint64_t seed) {
    const std::vector<Message> unreadable = UnreadableFiles(staged, 0, staged.header_files);
    if (!unreadable.empty()) return {.status = Status::kCompileError, .problems = unreadable};
    if (Trim(staged.header().text).empty()) return {.status = Status::kNotStarted};
    const LightBuild build(setup, exercise, staged);
    const LightBuild::Outcome worker = build.MakeWorker();
    if (!worker.succeeded) {
        const LightBuild::Outcome alone = build.CheckHeaderAlone();
        const Message error = ExplainHeaderErrors(
            build, worker.output, alone.succeeded ? std::nullopt : std::optional(alone.output));
        // A stub is still a stub while another exercise's header, which it includes, is broken.
        if (SeemsAStub(staged) && error.file != staged.header().path)
            return {.status = Status::kNotStarted};
        return {.status = Status::kCompileError, .problems = {error}};
    }
    ExerciseResult result{.name = exercise.name,
                          .status = Status::kNotStarted,
                          .file = staged.header().path,
                          .notes = Remarks(worker.output, staged, FindMains(staged))};
    if (SeemsAStub(staged)) return result;
    result.problems = RuleWarnings(exercise, staged);
    RunSuiteOn(build, seed, result);
    MoveLikelyCauseUp(result, {});
    return result;
}

/// Returns why the tests cannot run on mutants, or nothing once they are built.
std::optional<Message> BuildTests(const LightBuild& build) {
    const Staged& staged = build.staged();
    const auto unreadable = UnreadableFiles(staged, staged.header_files, staged.files.size());
    if (!unreadable.empty()) return unreadable.front();
    const ChosenTests chosen = ChooseTestTarget([&](TestTarget target) {
        const LightBuild::Outcome outcome = build.MakeTests(target);
        return TestsBuilt{outcome.succeeded, false,
                          [&staged, outcome] { return ExplainTestErrors(staged, outcome.output); }};
    });
    return chosen.RunOnMutants() ? std::nullopt : std::optional(chosen.problem);
}

}  // namespace

Result LightChecker::Grade(Tree handed_in, const GradeRequest& request) const {
    const std::vector<std::string>& only = request.only;
    std::vector<Exercise> chosen = course_.exercises;
    std::erase_if(chosen, [&](const Exercise& exercise) {
        return !only.empty() && std::count(only.begin(), only.end(), exercise.name) == 0;
    });
    const Tree work = WithoutSpareStubs(std::move(handed_in));
    Result result = EmptyResult(work);
    for (std::size_t i = 0; i < chosen.size(); ++i) {
        if (request.on_progress) request.on_progress(i, chosen.size());
        ExerciseResult checked = CheckHeader(work, chosen[i]);
        if (!request.check_only && WasRun(checked)) CheckTests(work, chosen[i], checked);
        if (!checked.bonus || !only.empty() || IsStarted(checked))
            result.exercises.push_back(std::move(checked));
    }
    result.next_step = NextStep(result, request.check_only, only.empty());
    return result;
}

Hints LightChecker::HintsFor(const std::string& exercise) const {
    return {exercise, Prose(ReadProse(setup_.kit(), exercise)).hints,
            setup_.Path("build").parent_path() / "hints" / exercise};
}

Tree LightChecker::WithoutSpareStubs(Tree handed_in) const {
    return WithoutStubsInTheWay(
        std::move(handed_in), course_,
        [](const Exercise& /*exercise*/, const Staged& staged) { return SeemsAStub(staged); });
}

ExerciseResult LightChecker::CheckHeader(const Tree& work, const Exercise& exercise) const {
    const Located header = LocateHeader(work, exercise.name);
    ExerciseResult result;
    if (!header.path.empty()) {
        const Staged staged = Stage(work, exercise.name, header.path, "", course_.AllNames());
        result = JudgeHeader(setup_, exercise, staged, course_.seed);
        result.file = staged.header().path;
        for (const StagedFile& file : staged.files) result.files.push_back({file.path});
    }
    if (!header.remark.empty())
        (header.path.empty() ? result.problems : result.notes).push_back({header.remark});
    result.name = exercise.name;
    result.bonus = exercise.IsBonus();
    result.scored = false;
    return result;
}

void LightChecker::CheckTests(const Tree& work, const Exercise& exercise,
                              ExerciseResult& result) const {
    const std::string header = LocateHeader(work, exercise.name).path;
    const std::string tests = LocateTests(work, exercise.name, header).path;
    if (tests.empty() || !HasOwnTests(work.sources().at(tests))) return;
    const Staged staged = Stage(work, exercise.name, header, tests, course_.AllNames());
    if (!staged.HasTests()) return;
    const LightBuild build(setup_, exercise, staged);
    if (const std::optional<Message> why_not = BuildTests(build)) {
        result.mutants.note = *why_not;
        return;
    }
    result.mutants = JudgeMutants(build);
    const Message advice =
        AdviceOnDisagreement(build, RunStudentTests(build, {test_run::kOwnCode}),
                             result.mutants.tests, result.status == Status::kPassed);
    if (result.mutants.note.text.empty()) result.mutants.note = advice;
}

Result LightChecker::EmptyResult(const Tree& work) const {
    Result result{.seed = course_.seed, .notes = work.notes()};
    result.notes.push_back(Format(
        "This light check gives no score. Only the full grader checks all rules, {}, coverage and "
        "speed. To get it, {}, or push your work to your course's repository.",
        setup_["finds_undefined_behaviour"] == "1" ? "use of memory" : "undefined behaviour",
        setup_["system"] == "Linux"     ? "let ./bitlab grade install it"
        : setup_["system"] == "Windows" ? "use WSL"
                                        : "use the dev container"));
    return result;
}

}  // namespace bitlab
