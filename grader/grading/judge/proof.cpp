#include "judge/proof.hpp"

#include <algorithm>

#include "suite/chain_check.hpp"

namespace bitlab {
namespace {

const Box* BoxOf(Words call, const Domain& domain) {
    const auto found =
        std::ranges::find_if(domain, [&](const Box& box) { return Holds(box, call); });
    return found == domain.end() ? nullptr : &*found;
}

/// Returns the last group that has tried calls from `box`. For a function, that is its sweep.
Transcript& GroupFor(const Box& box, std::vector<Transcript>& groups) {
    const auto found = std::find_if(groups.rbegin(), groups.rend(), [&](const Transcript& group) {
        return group.asked.size() > 0 && Holds(box, group.asked[group.asked.size() - 1]);
    });
    return found == groups.rend() ? groups.back() : *found;
}

Finding Examine(const ProofAttempt& attempt, const Spec& spec) {
    const Build& build = attempt.build;
    if (spec.domain.empty()) return {"this exercise has no proof"};
    if (spec.prints) return {"the prover cannot follow printed text"};
    if (!attempt.why_no_prover.empty()) return {attempt.why_no_prover};
    const RightAnswers right =
        FindRightAnswers(build.machine(), build.exercise(), attempt.reference);
    return ProveAnswer(build, attempt.text, right);
}

/// A proof is about Clang's reading of the code. The groups compare that with the grading
/// compiler's for the parts that common inputs reach, and the tour does so for all other parts.
Records CallsToTry(const Finding& finding, const Domain& domain) {
    const Records named = finding.doubt.empty() ? finding.tour : Records::Of(finding.call);
    Records calls;
    // Whatever the prover says, student code is never called outside its domain.
    for (std::size_t i = 0; i < named.size(); ++i) {
        if (BoxOf(named[i], domain) != nullptr) calls.Add(named[i]);
    }
    return calls;
}

/// Puts the prover's calls through all the checks that the groups' own calls have passed.
void TryForReal(const ProofAttempt& attempt, const Spec& spec, const Records& calls,
                std::vector<Transcript>& groups) {
    if (calls.size() == 0) return;
    std::vector<Transcript> trial = {TryCalls(attempt.build, calls, attempt.reference.oracle())};
    attempt.memcheck.Repeat(trial);
    if (AllPass(trial) && attempt.is_optimised) RepeatOptimised(attempt.build, attempt.seed, trial);
    if (const std::optional<Counterexample>& found = trial.front().counterexample) {
        GroupFor(*BoxOf(found->call, spec.domain), groups).counterexample = found;
        return;
    }
    // A single call is a doubt, and few of the ways to use its sets may show the fault.
    const std::size_t count = calls.size() == 1 ? 6 * ChainPlan::kAll : ChainPlan::kSome;
    Worker worker(attempt.build.scratch(), CheckedSetup(attempt.build.exercise()));
    CheckChains(spec, worker, {attempt.seed, count, calls}, groups);
    CheckChains(spec, attempt.memcheck, {attempt.seed, ChainPlan::kSome, calls}, groups);
}

}  // namespace

Proof RunProver(const ProofAttempt& attempt, SuiteOutcome& suite) {
    const Spec& spec = FindSpec(attempt.build.exercise().name);
    const std::string inputs = CountCalls(spec.domain);
    Finding finding;
    if (AllPass(suite.groups)) {
        finding = Examine(attempt, spec);
        TryForReal(attempt, spec, CallsToTry(finding, spec.domain), suite.groups);
    }
    for (const Transcript& group : suite.groups) {
        if (!group.counterexample) continue;
        return {Proof::kRefuted, spec.show_call(group.counterexample->call) + " fails", inputs};
    }
    if (finding.doubt.empty())
        return {Proof::kProved, "the prover has followed every input", inputs, suite.has_tried_all};
    // Trying each input once says nothing about state between calls, or about a fault that hides.
    const bool is_suspect = finding.obstacle && prove::IsSuspicion(*finding.obstacle);
    return {Proof::kUndecided, finding.doubt, inputs, suite.has_tried_all && !is_suspect};
}

}  // namespace bitlab
