#include "instructor/model_checks.hpp"

#include <climits>

#include "judge/worker.hpp"
#include "posix/jobs.hpp"
#include "support/interrupt.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

std::string FirstDisagreement(const Spec& spec, const std::vector<Transcript>& groups) {
    for (const Transcript& group : groups) {
        if (group.counterexample)
            return "they differ on " + spec.show_call(group.counterexample->call);
    }
    return "";
}

std::string FirstDisagreementOnAnyWord(const Spec& spec, Subject& subject, Subject& model) {
    constexpr int kBatch = Subject::kBatchCalls;
    for (long long first = INT_MIN; first <= INT_MAX; first += kBatch) {
        ThrowIfInterrupted();
        const Records calls =
            Singles(Range(static_cast<int>(first), static_cast<int>(first + kBatch - 1)));
        subject.Submit(calls);
        model.Submit(calls);
        const Records got = subject.Collect().answers;
        const Records expected = model.Collect().answers;
        if (got == expected) continue;
        for (std::size_t i = 0; i < calls.size(); ++i) {
            if (i >= got.size() || !spec.Accepts(calls[i], expected[i], got[i]))
                return "they differ on " + spec.show_call(calls[i]);
        }
    }
    return "";
}

}  // namespace

Checkpoint CheckModel(const Build& build, BuildMode mode, std::uint64_t seed, bool exhaustive) {
    const Exercise& exercise = build.exercise();
    const Spec& spec = FindSpec(exercise.name);
    const bool on_all = exhaustive && spec.takes_any_word;
    Checkpoint checkpoint{Format("the reference equals the model at {}{}",
                                 mode == BuildMode::kOptimised ? "-O2" : "-O0",
                                 on_all ? ", on all 2^32 inputs" : "")};
    const Compiled compiled = build.StartWorker(mode).Finish();
    if (!compiled.succeeded) {
        const Message error = build.ExplainWorkerFailure(compiled);
        return {checkpoint.text,
                Format("the reference does not compile as {}. The spec and the reference must "
                       "agree on that:\n{}",
                       spec.declaration, error.detail.empty() ? error.text : error.detail)};
    }
    Worker worker(build.scratch(), PlainSetup(exercise, Build::WorkerProgram(mode)));
    InProcess model(FindModel(exercise.name).answer);
    checkpoint.problem = FirstDisagreement(spec, RunGroups(exercise.name, worker, model, seed));
    if (on_all && checkpoint.problem.empty())
        checkpoint.problem = FirstDisagreementOnAnyWord(spec, worker, model);
    return checkpoint;
}

std::vector<Transcript> RunBriefly(const std::string& exercise, const Implementation& answer,
                                   std::uint64_t seed) {
    InProcess subject(answer);
    InProcess model(FindModel(exercise).answer);
    return RunGroups(exercise, subject, model, seed, Extent::kBrief);
}

Checkpoint CheckThatSpecRuns(const std::string& exercise, std::uint64_t seed) {
    // The job notes here what it is about to run, since a crash leaves no other word.
    const Descriptor diary = MemoryFile();
    const auto run = [&](std::size_t /*job*/) {
        const Model& model = FindModel(exercise);
        WriteAll(diary, "the model or the suite\n", "a file in memory");
        const std::vector<Transcript> groups = RunBriefly(exercise, model.answer, seed);
        for (const Mutant* bug : model.KnownBugs()) {
            WriteAll(diary, "the bug " + bug->name + "\n", "a file in memory");
            for (const Transcript& group : groups)
                InProcess(bug->answer).Ask(group.asked.Sample(FindSpec(exercise).memcheck_calls));
        }
        return std::string();
    };
    Checkpoint checkpoint{"the model, its bugs and the suite run"};
    RunJobs(1, 1, run, [&](std::size_t /*job*/, const JobOutcome& outcome) {
        if (outcome.kind == JobOutcome::kDone) return;
        if (outcome.kind == JobOutcome::kKilled) outcome.Value();
        const std::string what =
            outcome.kind == JobOutcome::kCrash
                ? "crashes. Look for a division by 0, or an index out of range."
                : "fails: " + outcome.text;
        checkpoint.problem = Split("something\n" + ReadAll(diary), '\n').back() + " " + what;
    });
    return checkpoint;
}

}  // namespace bitlab
