#include "instructor/model_checks.hpp"

#include <sys/time.h>

#include <climits>
#include <csignal>

#include "judge/judges.hpp"
#include "judge/known_answers.hpp"
#include "judge/prover.hpp"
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

/// Returns why the prover does not show that mutant number `index` differs from the model, or "".
std::string DoubtAboutMutant(const std::string& exercise, const Bitcode& model_code,
                             const RightAnswers& right, Word index) {
    const Model& model = FindModel(exercise);
    const Mutant& mutant = model.mutants[index];
    Finding finding = model_code.Compare(right, WithLastWord(FindSpec(exercise).domain, index + 1));
    if (finding.obstacle == prove::Obstacle::kWrongAnswer) {
        finding.call.pop_back();
        if (mutant.answer(finding.call) != model.answer(finding.call)) return "";
    }
    return Format("{} ({})", mutant.name,
                  finding.doubt.empty() ? "it equals the model" : finding.doubt);
}

/// Ends this process once it has computed for that much longer. A sound spec needs about a second.
void AllowTwentySeconds() {
    const itimerval once{.it_value = {.tv_sec = 20}};
    setitimer(ITIMER_VIRTUAL, &once, nullptr);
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

std::vector<Checkpoint> CheckProofs(const Build& build, Proving proving) {
    const std::string& name = build.exercise().name;
    const Spec& spec = FindSpec(name);
    if (spec.domain.empty() || spec.prints || ProverCompiler(build.machine().kit).empty())
        return {};
    TryToolOnce(Tool::kProver, build.machine(), build.exercise());
    const Bitcode model_code = Bitcode::OfModel(build);
    const RightAnswers right = model_code.Tabulate(WithLastWord(spec.domain, 0));
    if (right.table.empty())
        return {{"the model is tested but not proved: " + right.finding.doubt}};

    Checkpoint reference{"the reference is proved equal to the model"};
    const Finding finding = ProveAnswer(build, Including("worker.cpp"), right);
    if (!finding.doubt.empty()) {
        InProcess model(FindModel(name).answer);
        if (!finding.call.empty() &&
            TryCalls(build, Records::Of(finding.call), model).counterexample) {
            reference.problem = "they differ on " + spec.show_call(finding.call);
        } else {
            reference.text = "the reference is tested but not proved: " + finding.doubt;
        }
    }
    if (proving == Proving::kReferenceOnly) return {reference};
    std::vector<std::string> doubts;
    for (Word index = 0; index < FindModel(name).mutants.size(); ++index)
        doubts.push_back(DoubtAboutMutant(name, model_code, right, index));
    std::erase(doubts, "");
    return {reference,
            {doubts.empty()
                 ? "each mutant is proved different from the model"
                 : "some mutants are tested but not proved different: " + Join(doubts, "; ")}};
}

std::vector<Transcript> RunBriefly(const std::string& exercise, const Implementation& answer,
                                   std::uint64_t seed) {
    InProcess subject(answer);
    InProcess model(FindModel(exercise).answer);
    return RunGroups(exercise, subject, model, seed, Extent::kBrief);
}

Checkpoint CheckThatSpecRuns(const std::string& exercise, std::uint64_t seed) {
    // The job notes here what it is about to run, since a crash leaves no other word.
    const Descriptor progress = MemoryFile();
    const auto begin = [&](const std::string& part) {
        WriteAll(progress, part + "\n", "a file in memory");
        AllowTwentySeconds();
    };
    const auto run = [&](std::size_t /*job*/) {
        // An endless loop would never look for an interrupt, and there is nothing to clean up.
        for (const int stop : {SIGINT, SIGTERM}) std::signal(stop, SIG_DFL);
        const Model& model = FindModel(exercise);
        begin("the model or the suite");
        const std::vector<Transcript> groups = RunBriefly(exercise, model.answer, seed);
        for (const Mutant* bug : model.KnownBugs()) {
            begin("the bug " + bug->name);
            for (const Transcript& group : groups)
                InProcess(bug->answer).Ask(group.asked.Sample(FindSpec(exercise).memcheck_calls));
        }
        return std::string();
    };
    Checkpoint checkpoint{"the model, its bugs and the suite run"};
    RunJobs(1, 1, run, [&](std::size_t /*job*/, const JobOutcome& outcome) {
        if (outcome.kind == JobOutcome::kDone) return;
        if (outcome.kind == JobOutcome::kKilled) outcome.Value();
        const std::string what = outcome.kind == JobOutcome::kCrash
                                     ? "crashes or never ends. Look for a division by 0, an index "
                                       "out of range, or an endless loop."
                                     : "fails: " + outcome.text;
        checkpoint.problem = Split("something\n" + ReadAll(progress), '\n').back() + " " + what;
    });
    return checkpoint;
}

}  // namespace bitlab
