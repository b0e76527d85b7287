#include "judge/memcheck.hpp"

#include <csignal>

#include "judge/known_answers.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// Each can cost seconds.
constexpr int kMostLapses = 2;

Records CallsToRepeat(const GroupOutcome& group, const Spec& spec, const SourceFacts& facts) {
    const bool has_stopped = group.finding && group.finding->stop;
    Records calls = has_stopped ? Records() : group.asked.Sample(spec.memcheck_calls);
    if (group.finding && (!has_stopped || MayComeFromAnUnsetValue(*group.finding, facts)))
        calls.Add(group.finding->call);
    return calls;
}

}  // namespace

WorkerSetup UnderMemcheck(const Workshop& workshop, const WorkerSetup& setup) {
    return UnderValgrind(workshop, {"--tool=memcheck", "--leak-check=no", "--error-limit=no"},
                         setup);
}

bool MayComeFromAnUnsetValue(const Finding& finding, const SourceFacts& facts) {
    const std::optional<Stop>& stop = finding.stop;
    const bool has_ended =
        stop && !stop->before_main &&
        (stop->kind == Stop::kExit || (stop->kind == Stop::kSignal && stop->code != SIGXFSZ));
    return (!stop || has_ended) && !facts.Of(fact::kUnset).empty();
}

void RepeatUnderMemcheck(const Build& build, const SourceFacts& facts,
                         std::vector<GroupOutcome>& groups) {
    TryToolOnce(Tool::kMemcheck, build.workshop(), build.exercise());
    Worker worker(
        build.scratch(),
        UnderMemcheck(build.workshop(),
                      PlainSetup(build.exercise(), Build::WorkerProgram(Flavour::kChecked))));
    std::string report;
    std::size_t log_read = 0;
    int lapses = 0;
    const auto start_afresh = [&] {
        worker.Restart();
        report.clear();
        log_read = 0;
    };
    for (GroupOutcome& group : groups) {
        const Records calls = CallsToRepeat(group, FindSpec(build.exercise().name), facts);
        // A call that ends the worker leaves only the log, which must then be about that call
        // alone.
        const bool ends_the_worker = group.finding && group.finding->stop;
        if (ends_the_worker && calls.size() > 0) start_afresh();
        const Replies replies = worker.Ask(calls);
        if (!replies.stop) continue;
        // Memcheck describes an error only the first time.
        const std::string log = worker.Log();
        if (log.size() > log_read) report = log.substr(std::exchange(log_read, log.size()));
        const Stop found{Stop::kMemcheck, 0, report};
        const bool is_unset = Contains(report, "ninitialised");
        const bool is_alive = replies.stop->kind == Stop::kMemcheck;
        if (!is_alive) start_afresh();
        if (ends_the_worker) {
            // What a value that was never set leads to is not worth telling.
            if (is_unset) group.finding->stop = found;
        } else if (is_alive || (is_unset && !replies.stop->before_main)) {
            const Words call = calls[replies.answers.size()];
            group.finding = Finding{.call = {call.begin(), call.end()}, .stop = found};
        } else {
            // The code runs well by itself, so only valgrind's slowness or limits have stopped it.
            TryTool(Tool::kMemcheck, build.workshop(), build.exercise());
            if (replies.stop->before_main || ++lapses == kMostLapses) return;
        }
    }
}

}  // namespace bitlab
