#include "feedback/mutants.hpp"

#include <algorithm>
#include <cstdint>

#include "feedback/test_advice.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

std::ptrdiff_t CountPassed(const TestRun& run) {
    return std::count_if(run.tests.begin(), run.tests.end(), std::mem_fn(&TestEnd::Passed));
}

/// Where many answers are right, a test may expect the one that the student's code gives. That code
/// may also hang or crash, so its answers are used only if more tests pass with it.
TestRun RunOnModel(const Attempt& attempt, bool& own_choices) {
    TestRun run = RunStudentTests(attempt, {test_run::kModel});
    if (!FindModel(attempt.exercise().name).is_one_of_many ||
        CountPassed(run) == std::ssize(run.tests)) {
        return run;
    }
    TestRun second = RunStudentTests(attempt, {.subject = test_run::kModel, .own_choices = true});
    own_choices = CountPassed(second) > CountPassed(run);
    return own_choices ? second : run;
}

/// Returns the name of the test that has caught the mutant of `run`, or "" if none has.
std::string CatcherIn(const TestRun& run, const TestRun& on_model) {
    if (run.tests.empty()) return "";
    const TestEnd& last = run.tests.back();
    const bool counts = std::any_of(
        on_model.tests.begin(), on_model.tests.end(),
        [&](const TestEnd& right) { return right.number == last.number && right.Passed(); });
    return counts && last.after_divergence && !last.Passed() ? last.name : "";
}

/// Fills in who catches each of `mutants`. Returns a sentence on a limit, if one is reached.
std::string RunOnMutants(const Attempt& attempt, const TestRun& on_model, TestRequest request,
                         std::vector<MutantResult>& mutants) {
    // The first tests run on every mutant before the rest run on any. Otherwise one that survives
    // thousands of tests could use up the time of those that the first test would catch.
    constexpr std::size_t kFirstTests = 2000;
    const double all_seconds = 10 * attempt.exercise().limits.test_seconds;
    double spent = 0;
    std::string limit;
    for (const std::size_t most_tests : {kFirstTests, SIZE_MAX}) {
        for (MutantResult& mutant : mutants) {
            if (!mutant.caught_by.empty()) continue;
            if (spent > all_seconds) {
                attempt.KeepOutOfCache();
                return Format(
                    "Your tests are too slow to be run on every planted bug: all those runs "
                    "together may take at most {} s. Try fewer inputs.",
                    FormatPoints(all_seconds));
            }
            request.subject = mutant.name;
            request.most_tests = most_tests;
            const TestRun run = RunStudentTests(attempt, request);
            spent += run.seconds;
            mutant.caught_by = CatcherIn(run, on_model);
            if (!run.problem.empty())
                limit = "On a planted bug, your test program " + run.problem + ".";
        }
        if (on_model.tests.size() <= kFirstTests) break;
    }
    return limit;
}

}  // namespace

Mutants JudgeMutants(const Attempt& attempt) {
    Mutants part;
    part.measured = true;
    TestRequest request{.until_caught = true};
    const TestRun on_model = RunOnModel(attempt, request.own_choices);
    for (const TestEnd& test : on_model.tests) {
        part.tests.push_back(
            {test.name, test.Passed() ? "" : "on correct code it " + test.problem});
        if (!test.Passed()) request.skipped.push_back(test.number);
    }
    for (const Mutant& mutant : FindModel(attempt.exercise().name).mutants)
        part.mutants.push_back({mutant.name, attempt.prose().advice.at(mutant.name)});

    const bool can_catch = on_model.called_the_exercise && CountPassed(on_model) > 0;
    const std::string limit =
        can_catch ? RunOnMutants(attempt, on_model, request, part.mutants) : "";
    if (!part.mutants.empty())
        part.percent =
            100 * (static_cast<double>(part.Caught()) / static_cast<double>(part.mutants.size()));
    part.note = limit.empty() || !on_model.problem.empty()
                    ? AdviceOnModelRun(attempt, on_model, part.percent >= 100)
                    : Message{limit};
    return part;
}

}  // namespace bitlab
