#include "judge/memcheck.hpp"

#include <algorithm>
#include <utility>

#include "judge/known_answers.hpp"
#include "judge/valgrind.hpp"
#include "suite/misconception.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// We give up after valgrind itself has stopped this many runs, since each may take seconds.
constexpr int kMostStoppedRuns = 2;

bool MayComeFromAnUnsetValue(const Counterexample& counterexample, const SourceFacts& facts) {
    const std::optional<CallError>& error = counterexample.error;
    const bool has_ended = error && !error->before_main &&
                           (error->kind == CallError::kExit || error->kind == CallError::kSignal);
    return (!error || has_ended) && !facts.Of(fact::kUnset).empty();
}

Records CallsToRepeat(const Transcript& group, const Spec& spec, const SourceFacts& facts) {
    Records calls = group.EndsInError() ? Records() : group.asked.Sample(spec.memcheck_calls);
    if (group.counterexample &&
        (!group.EndsInError() || MayComeFromAnUnsetValue(*group.counterexample, facts)))
        calls.Add(group.counterexample->call);
    return calls;
}

bool IsAboutAnUnsetValue(const std::string& report) {
    return Contains(report, "ninitialised");
}

}  // namespace

void Memcheck::Submit(const Records& calls) {
    if (HasGivenUp()) return;
    if (!worker_) {
        TryToolOnce(Tool::kMemcheck, build_.machine(), build_.exercise());
        worker_.emplace(build_.scratch(), UnderValgrind(build_.machine(), kMemcheckFlags,
                                                        CheckedSetup(build_.exercise())));
    }
    worker_->Submit(calls);
}

Replies Memcheck::Collect() {
    if (HasGivenUp()) return {{}, CallError{CallError::kTooSlow}};
    Replies replies = worker_->Collect();
    if (!replies.error) return replies;
    const std::string log = worker_->Log();
    if (log.size() > log_read_) report_ = log.substr(std::exchange(log_read_, log.size()));
    const CallError error = std::exchange(*replies.error, {CallError::kMemcheck, 0, report_});
    if (error.kind == CallError::kMemcheck) return replies;

    if (error.before_main || !IsAboutAnUnsetValue(report_)) {
        TryTool(Tool::kMemcheck, build_.machine(), build_.exercise());
        stopped_runs_ += error.before_main ? kMostStoppedRuns : 1;
        replies.error = {CallError::kTooSlow};
    }
    StartAfresh();
    return replies;
}

bool Memcheck::MayTellMore(const std::vector<Transcript>& groups) const {
    return AllPass(groups) || std::ranges::any_of(groups, [&](const Transcript& group) {
               return group.counterexample &&
                      MayComeFromAnUnsetValue(*group.counterexample, facts_) &&
                      MatchMutant(build_.exercise().name, build_.prose(), groups,
                                  *group.counterexample) == nullptr;
           });
}

void Memcheck::Repeat(std::vector<Transcript>& groups) {
    for (Transcript& group : groups) {
        const Records calls = CallsToRepeat(group, FindSpec(build_.exercise().name), facts_);
        if (group.EndsInError()) {
            if (calls.size() > 0) LookForCause(*group.counterexample);
            continue;
        }
        const Replies replies = Ask(calls);
        if (!replies.error || replies.error->kind != CallError::kMemcheck) continue;
        const std::vector<Word> call = CopyOf(calls[replies.answers.size()]);
        if (!group.counterexample || group.counterexample->call != call)
            group.counterexample = {call};
        group.counterexample->error = replies.error;
        group.counterexample->right_alone = false;
    }
}

void Memcheck::LookForCause(Counterexample& counterexample) {
    // A call that ends the worker leaves only the log, so the log must be about that call alone.
    StartAfresh();
    Submit(Records::Of(counterexample.call));
    if (HasGivenUp() || !worker_->Collect().error) return;
    const std::string report = worker_->Log();
    if (IsAboutAnUnsetValue(report)) counterexample.error = {CallError::kMemcheck, 0, report};
    StartAfresh();
}

bool Memcheck::HasGivenUp() const {
    return stopped_runs_ >= kMostStoppedRuns;
}

void Memcheck::StartAfresh() {
    if (worker_) worker_->Restart();
    report_.clear();
    log_read_ = 0;
}

}  // namespace bitlab
