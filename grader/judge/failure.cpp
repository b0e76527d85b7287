#include "judge/failure.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <csignal>
#include <cstring>

#include "judge/last_words.hpp"
#include "judge/setups.hpp"
#include "suite/misconception.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

Failure Plain(const char* kind, std::string text) {
    return {.kind = kind, .what = {std::move(text)}};
}

/// Standard error goes nowhere while the suite runs, so that debug prints cost little. To learn why
/// a call ended the worker, it is made once more.
std::optional<Failure> Replay(const Finding& finding, const Build& build) {
    WorkerSetup setup = PlainSetup(build.exercise(), Build::WorkerProgram(Flavour::kChecked));
    setup.log_fd = STDERR_FILENO;
    Worker worker(build.scratch(), setup);
    Records calls;
    calls.Add(finding.call);
    return worker.Ask(calls).stop ? ExplainLastWords(worker.Log(), build.staged()) : std::nullopt;
}

Failure DescribeEnding(const Finding& finding, const Stop& stop, const Build& build) {
    if (stop.kind == Stop::kSignal && stop.code == SIGXFSZ) {
        return Plain("output_flood",
                     "Your code prints without end, and was stopped after a megabyte. Check the "
                     "loop's condition: an unsigned counter is always >= 0.");
    }
    if (auto explained = Replay(finding, build)) return *explained;
    if (stop.kind == Stop::kSignal) {
        const bool is_memory = stop.code == SIGSEGV || stop.code == SIGBUS;
        return Plain("crash", is_memory
                                  ? "Your code crashes: it uses memory that is not its own (a "
                                    "segmentation fault). Check pointers and array indices."
                                  : fmt::format("Your code crashes with signal {} ({}).", stop.code,
                                                strsignal(stop.code)));
    }
    if (stop.code == kUndefinedBehaviourStatus) {
        return Plain("undefined_behaviour",
                     "Your code has undefined behaviour here, but only after earlier calls. Look "
                     "at its static and global variables.");
    }
    return Plain("exit", fmt::format("Your code ends the whole program, with exit status {}. It "
                                     "must return to its caller instead.",
                                     stop.code));
}

Failure DescribeStop(const Finding& finding, const Stop& stop, const Build& build,
                     const SourceFacts& facts) {
    const Limits& limits = build.exercise().limits;
    switch (stop.kind) {
        case Stop::kMissing:
            return Plain("missing_operation",
                         fmt::format("Your {} has no public operation that fits this. Add it, or "
                                     "check its name, parameters and result.",
                                     FindSpec(build.exercise().name).symbol));
        case Stop::kException:
            return Plain("exception",
                         "Your code throws an exception, although this input is one that the "
                         "exercise allows." +
                             (stop.text.empty() ? "" : " It says: " + PrintableLine(stop.text)));
        case Stop::kOutOfMemory:
            return Plain("out_of_memory",
                         fmt::format("Your code takes more and more memory, and the limit is {} "
                                     "MB. Look for a loop that keeps allocating.",
                                     limits.memory_megabytes));
        case Stop::kStackOverflow:
            return Plain("crash",
                         "Your code overflows the stack: a recursion never reaches its end, or a "
                         "local array is huge.");
        case Stop::kMemcheck:
            return ExplainMemcheck(stop.text, build.staged(), facts);
        case Stop::kChangedByOptimiser:
            return Plain("undefined_behaviour",
                         "This is right without optimisation and wrong with it (-O2), a sign of "
                         "undefined behaviour. Look for a pointer or index that leaves its array, "
                         "or a cast between pointer types.");
        case Stop::kHang:
            return Plain("timeout",
                         "Your code does not finish in time, and was stopped. Look for a loop that "
                         "never ends, or a wait.");
        case Stop::kTooSlow:
            return Plain(
                "timeout",
                fmt::format("Your code is too slow, and was stopped: calls may take {} "
                            "microseconds on average. Look for a very long loop, or a wait.",
                            limits.average_call_microseconds));
        case Stop::kExit:
        case Stop::kSignal:
            return DescribeEnding(finding, stop, build);
        case Stop::kGarbage:
            break;
    }
    return Plain("crash",
                 "Your code overwrites memory or uses files that are not its own. Check pointers "
                 "and array indices.");
}

}  // namespace

Failure Describe(const Finding& finding, const std::vector<GroupOutcome>& groups,
                 const Build& build, const SourceFacts& facts) {
    const Spec& spec = FindSpec(build.exercise().name);
    if (finding.stop) {
        Failure failure = DescribeStop(finding, *finding.stop, build, facts);
        if (finding.stop->before_main) {
            failure.what.text = "Before the first call, while global variables are initialised: " +
                                failure.what.text;
        } else {
            failure.call = spec.show_call(finding.call);
        }
        return failure;
    }
    const Difference difference = spec.show_difference(finding.call, finding.expected, finding.got);
    Failure failure{"wrong_answer",     spec.show_call(finding.call),
                    difference.subject, difference.expected,
                    difference.got,     {difference.remark}};
    if (finding.right_alone) {
        failure.kind = "keeps_state";
        failure.what.text =
            "This call is right by itself, and wrong after other calls. A static or global "
            "variable carries something over from one call to the next.";
    }
    if (const Mutant* mutant = MatchMutant(build.exercise().name, groups, finding)) {
        failure.misconception = mutant->name;
        failure.advice = mutant->lesson;
    }
    return failure;
}

}  // namespace bitlab
