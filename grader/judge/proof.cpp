#include "judge/proof.hpp"

#include <algorithm>

#include "judge/judges.hpp"

namespace bitlab {
namespace {

constexpr std::size_t kCallsForAFirstLook = 512;

/// Returns the last group that has tried calls from `box`. For a function, that is its sweep.
Transcript& GroupFor(const Box& box, std::vector<Transcript>& groups) {
    const auto found = std::find_if(groups.rbegin(), groups.rend(), [&](const Transcript& group) {
        return group.asked.size() > 0 && Holds(box, group.asked[group.asked.size() - 1]);
    });
    return found == groups.rend() ? groups.back() : *found;
}

}  // namespace

ProofAttempt::ProofAttempt(const Build& build, const std::string& text, Reference& reference,
                           bool has_prover)
    : build_(build),
      text_(text),
      reference_(reference),
      has_prover_(has_prover),
      spec_(FindSpec(build.exercise().name)),
      tried_(spec_.domain) {}

bool ProofAttempt::IsPromising() {
    if (!has_prover_ || spec_.domain.empty()) return false;
    if (!spec_.has_operations) return true;
    if (!is_promising_) {
        Records calls;
        for (Random random(0); calls.size() < kCallsForAFirstLook;) spec_.workload(random, calls);
        is_promising_ = Confirm(calls).doubt.empty();
    }
    return *is_promising_;
}

bool ProofAttempt::IsProved() {
    if (!finding_) finding_ = Examine();
    return finding_->doubt.empty();
}

Finding ProofAttempt::Examine() {
    if (spec_.domain.empty()) return {"this exercise has no proof"};
    if (spec_.prints) return {"the prover cannot follow printed text"};
    if (ProverCompiler(build_.machine().kit).empty()) return {"the prover is not installed"};
    if (!has_prover_) return {"the prover does not work here"};
    const RightAnswers right = FindRightAnswers(build_.machine(), build_.exercise(), reference_);
    const Finding finding = Bitcode::OfAnswer(build_, text_).Compare(right, spec_.domain);
    // The proof is about Clang's reading of the code. The groups compare that with the grading
    // compiler's for the parts that common inputs reach, and these calls do so for all other parts.
    return finding.doubt.empty() ? Confirm(finding.tour) : finding;
}

Finding ProofAttempt::Confirm(const Records& calls) {
    Worker worker(build_.scratch(),
                  PlainSetup(build_.exercise(), Build::WorkerProgram(BuildMode::kChecked)));
    const Records got = worker.Ask(calls).answers;
    const Records expected = AskOracle(reference_.oracle(), calls);
    for (std::size_t i = 0; i < calls.size(); ++i) {
        if (i < got.size() && spec_.Accepts(calls[i], expected[i], got[i])) continue;
        constexpr prove::Obstacle kObstacle = prove::Obstacle::kWrongAnswer;
        return {prove::kObstacleWords[static_cast<std::size_t>(kObstacle)],
                {calls[i].begin(), calls[i].end()},
                kObstacle};
    }
    return {};
}

std::optional<Counterexample> ProofAttempt::Replay(const SourceFacts& facts, bool is_optimised) {
    std::vector<Transcript> alone = {CallAlone(build_, finding_->call, reference_.oracle())};
    // Memcheck takes half a second to start, and sees only these two kinds of fault.
    if (finding_->obstacle == prove::Obstacle::kUnsetValue ||
        finding_->obstacle == prove::Obstacle::kBadAddress)
        RepeatUnderMemcheck(build_, facts, alone);
    if (AllPass(alone) && is_optimised) RepeatOptimised(build_, alone);
    return alone.front().counterexample;
}

Proof ProofAttempt::Conclude(std::vector<Transcript>& groups, const SourceFacts& facts,
                             bool is_optimised) {
    const std::string inputs = CountCalls(spec_.domain);
    if (AllPass(groups)) {
        if (IsProved()) return {Proof::kProved, "the prover has followed every input", inputs};
        // Whatever the prover says, student code is never called outside its domain.
        for (const Box& box : spec_.domain) {
            if (Holds(box, finding_->call))
                GroupFor(box, groups).counterexample = Replay(facts, is_optimised);
        }
    }
    for (const Transcript& group : groups) {
        if (!group.counterexample) continue;
        return {Proof::kRefuted, spec_.show_call(group.counterexample->call) + " fails", inputs};
    }
    // Trying each input once says nothing about state between calls, or about a fault that hides.
    const bool is_suspect = finding_->obstacle && prove::IsSuspicion(*finding_->obstacle);
    if (tried_.IsComplete() && !is_suspect)
        return {Proof::kProved, "every input has been tried", inputs};
    return {Proof::kUndecided, finding_->doubt, inputs};
}

}  // namespace bitlab
