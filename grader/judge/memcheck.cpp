#include "judge/memcheck.hpp"

#include "judge/known_answers.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// Each can cost seconds.
constexpr int kMostLapses = 2;

Records CallsToRepeat(const GroupOutcome& group, const Spec& spec) {
    if (group.finding && group.finding->stop) return {};
    Records calls = group.asked.Sample(spec.memcheck_calls);
    if (group.finding) calls.Add(group.finding->call);
    return calls;
}

}  // namespace

WorkerSetup UnderMemcheck(const Workshop& workshop, const WorkerSetup& setup) {
    return UnderValgrind(workshop, {"--tool=memcheck", "--leak-check=no", "--error-limit=no"},
                         setup);
}

void RepeatUnderMemcheck(const Build& build, std::vector<GroupOutcome>& groups) {
    TryToolOnce(Tool::kMemcheck, build.workshop(), build.exercise());
    Worker worker(
        build.scratch(),
        UnderMemcheck(build.workshop(),
                      PlainSetup(build.exercise(), Build::WorkerProgram(Flavour::kChecked))));
    std::string report;
    std::size_t log_read = 0;
    int lapses = 0;
    for (GroupOutcome& group : groups) {
        const Records calls = CallsToRepeat(group, FindSpec(build.exercise().name));
        const Replies replies = worker.Ask(calls);
        if (!replies.stop) continue;
        // Memcheck describes an error only the first time.
        const std::string log = worker.Log();
        if (log.size() > log_read) report = log.substr(std::exchange(log_read, log.size()));
        const bool is_alive = replies.stop->kind == Stop::kMemcheck;
        if (!is_alive && (replies.stop->before_main || !Contains(report, "ninitialised"))) {
            // The code runs well by itself, so only valgrind's slowness or limits have stopped it.
            TryTool(Tool::kMemcheck, build.workshop(), build.exercise());
            if (replies.stop->before_main || ++lapses == kMostLapses) return;
            log_read = 0;
            continue;
        }
        const Words call = calls[replies.answers.size()];
        group.finding =
            Finding{.call = {call.begin(), call.end()}, .stop = Stop{Stop::kMemcheck, 0, report}};
        if (!is_alive) log_read = 0;
    }
}

}  // namespace bitlab
