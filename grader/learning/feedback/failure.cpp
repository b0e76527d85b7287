#include "feedback/failure.hpp"

#include <csignal>

#include "feedback/error_pattern.hpp"
#include "feedback/runtime_errors.hpp"
#include "suite/misconception.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

Failure Plain(Failure::Kind kind, std::string text) {
    return {.kind = kind, .what = {std::move(text)}};
}

/// Adds advice on loops, and names one only if the scanner has seen why it may not end.
Failure WithEndlessLoop(Failure failure, const Attempt& attempt, const SourceFacts& facts) {
    failure.what.text += " Check that each loop can end.";
    for (const SourceFact& loop : facts.all) {
        if (loop.kind != fact::kUnsignedLoop && loop.kind != fact::kSignedShiftLoop) continue;
        const std::string why =
            loop.kind == fact::kUnsignedLoop
                ? Format(" In this loop, {} is unsigned, so it is always >= 0.", loop.name)
                : Format(
                      " In this loop, {0} is signed, and >> keeps the sign. If {0} is negative, it "
                      "becomes -1 and stays -1, so it never reaches 0.",
                      loop.name);
        failure.what = attempt.staged().At(loop.file, loop.line, failure.what.text + why);
        break;
    }
    return failure;
}

/// Returns a sentence on the variables that could carry a value from call to call, if there are
/// any.
std::string StateSentence(const SourceFacts& facts) {
    const std::string names = NamesAndLines(facts.Of(fact::kState));
    return names.empty() ? ""
                         : " A static or global variable keeps its value from one call to the "
                           "next. Look at " +
                               names + ".";
}

Failure DescribeSignal(const CallError& error) {
    if (error.code == SIGSEGV) {
        return Plain(
            Failure::kCrash,
            "Your code crashes: it uses memory that is not its own (a segmentation fault).");
    }
    return Plain(Failure::kCrash,
                 Format("Your code crashes with signal {} ({}).", error.code, error.text));
}

Failure DescribeExit(Words call, const CallError& error, const Attempt& attempt,
                     const SourceFacts& facts, const Replays& replays) {
    const std::optional<Failure> explained =
        ExplainErrorOutput(replays.error_output(call), attempt.staged());
    if (error.kind == CallError::kSignal) {
        Failure failure = explained.value_or(DescribeSignal(error));
        if (failure.what.line != 0 || !replays.backtrace) return failure;
        // A crash names no line, or one of the library's. Valgrind's backtrace has the student's.
        const std::string backtrace = replays.backtrace(call);
        // The library of GCC 11 writes its message to standard output, where it is lost.
        if (Contains(backtrace, "__replacement_assert"))
            failure = ExplainLibraryAssertion(backtrace);
        failure.what = AtFirstPlace(backtrace, attempt.staged(), failure.what.text);
        return failure;
    }
    if (explained) return *explained;
    if (error.code == kUndefinedBehaviourStatus) {
        return Plain(Failure::kUndefinedBehaviour,
                     "Your code has undefined behaviour in this call, but only after other calls." +
                         StateSentence(facts));
    }
    return Plain(Failure::kExit, Format("Your code ends the whole program, with exit status {}. It "
                                        "must return to its caller instead.",
                                        error.code));
}

Failure DescribeError(Words call, const CallError& error, const Attempt& attempt,
                      const SourceFacts& facts, const Replays& replays) {
    const Limits& limits = attempt.exercise().limits;
    switch (error.kind) {
        case CallError::kMissing:
            return Plain(
                Failure::kMissingOperation,
                Format("Your {} has no public operation that matches this call. Add it, or "
                       "check its name, parameters and result.",
                       FindSpec(attempt.exercise().name).symbol));
        case CallError::kException:
            return Plain(Failure::kException,
                         "Your code throws an exception, although this input is one that the "
                         "exercise allows." +
                             (error.text.empty() ? "" : " It says: " + PrintableLine(error.text)));
        case CallError::kOutOfMemory:
            return WithEndlessLoop(
                Plain(Failure::kOutOfMemory,
                      Format("Your code takes too much memory: the limit is {} MB.",
                             limits.memory_megabytes)),
                attempt, facts);
        case CallError::kStackOverflow:
            return Plain(Failure::kCrash,
                         "Your code overflows the stack: a recursion never reaches its end, or a "
                         "local array is huge.");
        case CallError::kMemcheck:
            return ExplainMemcheck(error.text, attempt.staged(), facts);
        case CallError::kChangedByOptimiser:
            return Plain(Failure::kUndefinedBehaviour,
                         "This call is right without optimisation, but it " + error.text +
                             " with it (-O2). That is a sign of undefined behaviour. Two common "
                             "causes are a pointer that leaves its array, and a cast between "
                             "pointer types.");
        case CallError::kHang:
            return WithEndlessLoop(
                Plain(Failure::kTimeout,
                      Format("Your code does not finish within {} s, and was stopped.",
                             limits.call_seconds)),
                attempt, facts);
        case CallError::kTooSlow:
            return Plain(Failure::kTimeout,
                         Format("Your code is too slow, and was stopped: a call may take at most "
                                "{} microseconds on average. Look for a very long loop, or a wait.",
                                limits.average_call_microseconds));
        case CallError::kExit:
        case CallError::kSignal:
            return DescribeExit(call, error, attempt, facts, replays);
        case CallError::kOutputFlood:
            return WithEndlessLoop(
                Plain(Failure::kOutputFlood,
                      "Your code prints without end, and was stopped after a megabyte."),
                attempt, facts);
        case CallError::kTrap:
            return Plain(
                Failure::kUndefinedBehaviour,
                "For this input, your code does something that has no meaning in C++. That is "
                "called undefined behaviour. Common causes are an int that overflows, a shift "
                "by 32 places or more, and a missing return.");
        case CallError::kNone:
        case CallError::kGarbage:
            break;
    }
    return Plain(Failure::kCrash,
                 "Your code overwrites memory or uses files that are not its own. Check pointers "
                 "and array indices.");
}

}  // namespace

Failure Describe(const Counterexample& counterexample, const std::vector<Transcript>& groups,
                 const Attempt& attempt, const SourceFacts& facts, const Replays& replays) {
    const Spec& spec = FindSpec(attempt.exercise().name);
    if (counterexample.error) {
        Failure failure =
            DescribeError(counterexample.call, *counterexample.error, attempt, facts, replays);
        if (counterexample.error->before_main) {
            failure.what.text = "Before the first call, while global variables are initialised: " +
                                failure.what.text;
        } else {
            failure.call = spec.show_call(counterexample.call);
            failure.call_words = counterexample.call;
            failure.what.text = Trim(failure.what.text + " " + counterexample.remark);
        }
        return failure;
    }
    const Difference difference =
        spec.show_difference(counterexample.call, counterexample.expected, counterexample.got);
    Failure failure{Failure::kWrongAnswer,
                    spec.show_call(counterexample.call),
                    difference.subject,
                    difference.expected,
                    difference.got,
                    {std::string(Trim(difference.remark + " " + counterexample.remark))}};
    failure.call_words = counterexample.call;
    failure.got_words = counterexample.got;
    if (counterexample.right_alone) {
        failure.kind = Failure::kKeepsState;
        failure.what.text =
            "This call is right by itself, and wrong after other calls." + StateSentence(facts);
    }
    if (const Mutant* mutant =
            MatchMutant(attempt.exercise().name, attempt.prose(), groups, counterexample)) {
        failure.misconception = mutant->name;
        failure.advice = attempt.prose().lessons.at(mutant->name);
    } else if (!counterexample.right_alone) {
        failure.what.text =
            Trim(failure.what.text + " " + CommonToWrongAnswers(attempt.exercise().name, groups));
    }
    return failure;
}

}  // namespace bitlab
