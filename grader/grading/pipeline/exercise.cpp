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

/// Builds the optimised worker, which only an answer that passes its groups needs.
class OptimisedBuild {
public:
    explicit OptimisedBuild(const Build& build) : build_(build) {}

    void Start() {
        if (!running_) running_.reset(new Compilation(build_.StartWorker(BuildMode::kOptimised)));
    }

    bool Finish() {
        Start();
        if (running_->Finish().succeeded) return true;
        build_.MakeCanary();
        return false;
    }

private:
    const Build& build_;
    std::unique_ptr<Compilation> running_;
};

Speed Unmeasured(Status status) {
    return {
        {.note = {
             status == Status::kPassed
                 ? "Your header does not build with optimisation (-O2), so it cannot be measured."
                 : "You earn this only after every group passes."}}};
}

}  // namespace

// A Compilation runs in the background. So the scan overlaps with compiling the worker, memcheck
// with compiling the optimised worker, and the speed stage with compiling the tests.
ExerciseResult JudgeExercise(Task& task, const Build& build) {
    const Machine& machine = build.machine();
    const Exercise& exercise = task.exercise;
    const Staged& staged = build.staged();
    for (const Tool tool : {Tool::kCompiler, Tool::kScanner}) TryToolOnce(tool, machine, exercise);

    // Is there work to judge, does it compile, and does it keep the rules?
    const std::vector<Message> unreadable = UnreadableFiles(staged, 0, staged.header_files);
    Compilation worker = build.StartWorker(BuildMode::kChecked);
    const Scanner scanner(build);
    SourceFacts facts = scanner.Scan();
    if ((!facts.understood || !unreadable.empty()) &&
        IsAStubThatIncludesOthers(machine, task.course, exercise, staged.header().text))
        return {.status = Status::kNotStarted};
    if (!unreadable.empty()) return {.status = Status::kCompileError, .problems = unreadable};
    const Compiled compiled = worker.Finish();
    if (!compiled.succeeded)
        return {.status = Status::kCompileError,
                .problems = {build.ExplainWorkerFailure(compiled)}};
    facts = scanner.Complete(std::move(facts));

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

    // Are its answers right, and free of undefined behaviour?
    const std::uint64_t seed = task.course.seed;
    SuiteOutcome suite = RunSuite(build, task.reference.oracle(), seed);
    // Only the running worker knows a format that it has put together itself.
    result.problems = BrokenRules(exercise, {FactsOf(suite.binary_formats, build, facts)}, staged);
    if (!result.problems.empty()) return result;
    OptimisedBuild optimised(build);
    if (AllPass(suite.groups)) optimised.Start();
    Memcheck memcheck(build, facts);
    if (!task.check_only || memcheck.MayTellMore(suite.groups)) {
        memcheck.Repeat(suite.groups);
        CheckChains(FindSpec(exercise.name), memcheck, {seed, ChainPlan::kSome}, suite.groups);
    }
    const bool is_optimised = AllPass(suite.groups) && optimised.Finish();
    if (is_optimised) RepeatOptimised(build, seed, suite.groups);
    const ProofAttempt attempt{build, scanner.text(),  task.reference, memcheck,
                               seed,  task.has_prover, is_optimised};
    const Proof proof = attempt.Conclude(suite);
    result.status = AllPass(suite.groups) ? Status::kPassed : Status::kFailed;
    result.correctness = ReportCorrectness(suite, build, facts);
    result.correctness.proof = proof;
    MoveLikelyCauseUp(result, facts);
    if (suite.reads_input) {
        result.notes.push_back(staged.At(0, 0,
                                         "Your code reads standard input, which is empty here. Its "
                                         "values arrive as parameters."));
    }
    if (task.check_only) return result;

    // How fast is it or why is it wrong, and how good are the student's tests?
    StudentTests tests(build, facts, suite.groups, task.tests.remark, result);
    const bool has_speed = is_optimised && result.status == Status::kPassed;
    result.speed = has_speed ? JudgeSpeed(build, task.reference) : Unmeasured(result.status);
    if (Failure* failure = result.correctness.FailureToTrace()) AddTrace(build, *failure);
    tests.Finish();
    return result;
}

}  // namespace bitlab
