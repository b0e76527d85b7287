#include "pipeline/exercise.hpp"

#include "feedback/diagnostics.hpp"
#include "feedback/warnings.hpp"
#include "judge/judges.hpp"
#include "judge/known_answers.hpp"
#include "judge/linked_code.hpp"
#include "judge/proof.hpp"
#include "judge/speed.hpp"
#include "pipeline/stubs.hpp"
#include "pipeline/student_tests.hpp"
#include "suite/chain_check.hpp"
#include "trace/tracer.hpp"

namespace bitlab {
namespace {

/// Returns the verdict if it is clear without the compiler's word that there is nothing to run.
std::optional<ExerciseResult> VerdictOnSight(const Task& task, const Build& build,
                                             const SourceFacts& facts) {
    const Staged& staged = build.staged();
    const std::vector<Message> unreadable = UnreadableFiles(staged, 0, staged.header_files);
    if ((!facts.understood || !unreadable.empty()) &&
        IsAStubThatIncludesOthers(build.machine(), task.course, task.exercise,
                                  staged.header().text))
        return ExerciseResult{.status = Status::kNotStarted};
    if (unreadable.empty()) return std::nullopt;
    return ExerciseResult{.status = Status::kCompileError, .problems = unreadable};
}

/// Repeats the groups' calls under memcheck, and then with optimisation if they still pass. A call
/// that fails there fails its group. Returns whether the optimised worker has been built.
bool RepeatInOtherWorkers(const Task& task, const Build& build, Memcheck& memcheck,
                          std::vector<Transcript>& groups) {
    const std::uint64_t seed = task.course.seed;
    std::unique_ptr<Compilation> optimised;
    if (AllPass(groups)) optimised.reset(new Compilation(build.StartWorker(BuildMode::kOptimised)));
    if (!task.check_only || memcheck.MayTellMore(groups)) {
        memcheck.Repeat(groups);
        CheckChains(FindSpec(task.exercise.name), memcheck, {seed, ChainPlan::kSome}, groups);
    }
    if (!optimised || !AllPass(groups)) return false;
    if (!optimised->Finish().succeeded) {
        build.MakeCanary();
        return false;
    }
    RepeatOptimised(build, seed, groups);
    return true;
}

void AddCorrectness(const Build& build, const SourceFacts& facts, const SuiteOutcome& suite,
                    const Proof& proof, ExerciseResult& result) {
    result.status = AllPass(suite.groups) ? Status::kPassed : Status::kFailed;
    result.correctness = ReportCorrectness(suite, build, facts);
    result.correctness.proof = proof;
    MoveLikelyCauseUp(result, facts);
    if (!suite.reads_input) return;
    result.notes.push_back(build.staged().At(
        0, 0,
        "Your code reads standard input, which is empty here. Its values arrive as parameters."));
}

Speed Unmeasured(Status status) {
    return {
        {.note = {
             status == Status::kPassed
                 ? "Your header does not build with optimisation (-O2), so it cannot be measured."
                 : "You earn this only after every group passes."}}};
}

}  // namespace

ExerciseResult JudgeExercise(Task& task, const Build& build) {
    const Exercise& exercise = task.exercise;
    const Staged& staged = build.staged();
    for (const Tool tool : {Tool::kCompiler, Tool::kScanner})
        TryToolOnce(tool, build.machine(), exercise);

    // Does it compile? The compiler works in the background while the scanner reads the code.
    Compilation worker = build.StartWorker(BuildMode::kChecked);
    const Scanner scanner(build);
    SourceFacts facts = scanner.Scan();
    if (auto verdict = VerdictOnSight(task, build, facts)) return *verdict;
    const Compiled compiled = worker.Finish();
    if (!compiled.succeeded)
        return {.status = Status::kCompileError,
                .problems = {build.ExplainWorkerFailure(compiled)}};
    facts = scanner.Complete(std::move(facts));

    // Is there work to judge, and does it keep the rules?
    ExerciseResult result{.name = exercise.name,
                          .status = Status::kNotStarted,
                          .file = staged.files[FileWithTheWork(facts)].path,
                          .notes = Remarks(compiled.output, staged, facts)};
    if (LooksLikeAStub(facts)) return result;
    result.rules_doubt = DoubtAboutRules(exercise, facts);
    if (!result.rules_doubt.empty()) result.notes.push_back(staged.At(0, 0, result.rules_doubt));
    result.status = Status::kRuleViolation;
    result.problems = BrokenRules(exercise, facts, staged);
    if (!result.problems.empty()) return result;

    // Are its answers right? Only this run shows a printf format that the code builds itself.
    SuiteOutcome suite = RunSuite(build, task.reference.oracle(), task.course.seed);
    result.problems = BrokenRules(exercise, {FactsOf(suite.binary_formats, build, facts)}, staged);
    if (!result.problems.empty()) return result;

    // Are they free of undefined behaviour, and right for every input?
    Memcheck memcheck(build, facts);
    const bool is_optimised = RepeatInOtherWorkers(task, build, memcheck, suite.groups);
    const Proof proof = RunProver({build, scanner.text(), task.reference, memcheck,
                                   task.course.seed, task.why_no_prover, is_optimised},
                                  suite);
    AddCorrectness(build, facts, suite, proof, result);
    if (task.check_only) return result;

    // How fast is it, or why is it wrong? The student's tests compile meanwhile, and come last.
    StudentTests tests(build, facts, suite.groups, task.tests.remark, result);
    const bool has_speed = is_optimised && result.status == Status::kPassed;
    result.speed = has_speed ? JudgeSpeed(build, task.reference) : Unmeasured(result.status);
    if (Failure* failure = result.correctness.FailureToTrace()) AddTrace(build, *failure);
    tests.Finish();
    return result;
}

}  // namespace bitlab
