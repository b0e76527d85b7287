#include "judge/optimised.hpp"

#include "judge/known_answers.hpp"
#include "judge/setups.hpp"

namespace bitlab {
namespace {

const char* WhatItDoes(const Stop& stop) {
    switch (stop.kind) {
        case Stop::kException:
            return "throws an exception";
        case Stop::kExit:
            return "ends the program";
        case Stop::kHang:
            return "never finishes";
        case Stop::kOutOfMemory:
            return "runs out of memory";
        default:
            return "crashes";
    }
}

}  // namespace

bool RepeatOptimised(const Build& build, std::vector<GroupOutcome>& groups) {
    if (!build.MakeWorker(Flavour::kFast).succeeded) {
        build.MakeCanary();
        return false;
    }
    const Spec& spec = FindSpec(build.exercise().name);
    Worker worker(build.scratch(),
                  PlainSetup(build.exercise(), Build::WorkerProgram(Flavour::kFast)));
    bool has_tried_canary = false;
    for (GroupOutcome& group : groups) {
        const Records calls = group.asked.Sample(spec.memcheck_calls);
        const Records before = group.answered.Sample(spec.memcheck_calls);
        const Replies replies = worker.Ask(calls);
        const Records& now = replies.answers;
        std::size_t i = 0;
        while (i < now.size() && spec.Accepts(calls[i], before[i], now[i])) ++i;
        // The unoptimised code has met the average time on these very calls.
        const bool has_stopped = replies.stop && replies.stop->kind != Stop::kTooSlow;
        if (i == now.size() && !has_stopped) continue;
        // Callgrind's canary is built as this worker is, and shows whether such programs start.
        if (has_stopped && replies.stop->before_main && !std::exchange(has_tried_canary, true))
            TryTool(Tool::kCallgrind, build.workshop(), build.exercise());
        const char* change = i < now.size() ? "is wrong" : WhatItDoes(*replies.stop);
        group.finding = Finding{.call = {calls[i].begin(), calls[i].end()},
                                .stop = Stop{Stop::kChangedByOptimiser, 0, change}};
    }
    return true;
}

}  // namespace bitlab
