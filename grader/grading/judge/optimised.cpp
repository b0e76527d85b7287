#include "judge/judges.hpp"
#include "judge/known_answers.hpp"
#include "judge/worker.hpp"
#include "suite/chain_check.hpp"

namespace bitlab {
namespace {

const char* WhatItDoes(const CallError& error) {
    switch (error.kind) {
        case CallError::kException:
            return "throws an exception";
        case CallError::kExit:
            return "ends the program";
        case CallError::kHang:
            return "never finishes";
        case CallError::kOutOfMemory:
            return "runs out of memory";
        default:
            return "crashes";
    }
}

}  // namespace

void RepeatOptimised(const Build& build, std::uint64_t seed, std::vector<Transcript>& groups) {
    const Spec& spec = FindSpec(build.exercise().name);
    Worker worker(build.scratch(),
                  PlainSetup(build.exercise(), Build::WorkerProgram(BuildMode::kOptimised)));
    bool has_tried_canary = false;
    for (Transcript& group : groups) {
        const Records calls = group.asked.Sample(spec.memcheck_calls);
        const Records before = group.answered.Sample(spec.memcheck_calls);
        const Replies replies = worker.Ask(calls);
        const Records& now = replies.answers;
        std::size_t i = 0;
        while (i < now.size() && spec.Accepts(calls[i], before[i], now[i])) ++i;
        // Slowness is no error here, because the unoptimised code was fast enough on these calls.
        const bool has_error = replies.error && replies.error->kind != CallError::kTooSlow;
        if (i == now.size() && !has_error) continue;
        // Callgrind's canary is built as this worker is, and shows whether such programs start.
        if (has_error && replies.error->before_main && !std::exchange(has_tried_canary, true))
            TryTool(Tool::kCallgrind, build.machine(), build.exercise());
        group.counterexample = {.call = CopyOf(calls[i]),
                                .error = i < now.size() ? std::nullopt : replies.error};
    }
    CheckChains(spec, worker, {seed, ChainPlan::kSome}, groups);
    for (Transcript& group : groups) {
        if (!group.counterexample) continue;
        std::optional<CallError>& error = group.counterexample->error;
        error = {CallError::kChangedByOptimiser, 0, error ? WhatItDoes(*error) : "is wrong"};
    }
}

}  // namespace bitlab
