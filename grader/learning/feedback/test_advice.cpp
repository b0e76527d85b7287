#include "feedback/test_advice.hpp"

#include <algorithm>
#include <set>

#include "suite/spec.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// Whether `code`, from the word main on, does more than start GoogleTest.
bool DoesMoreThanRunTests(std::string_view code) {
    code = code.substr(std::min(code.find('{'), code.size()));
    const std::vector<std::string> statements = Split(code.substr(0, code.find('}')), ';');
    return std::any_of(statements.begin(), statements.end(), [](const std::string& statement) {
        return statement.find_first_of("(=") != std::string::npos &&
               !Contains(statement, "InitGoogle") && !Contains(statement, "RUN_ALL_TESTS");
    });
}

/// Returns the line of a main() that the tests may depend on, or 0 if they have none. It only
/// chooses advice, so a look at the text is enough.
int LineOfBusyMain(const StagedFile& tests) {
    std::string_view rest = tests.text;
    int number = 1;
    for (const std::string& line : Split(tests.text, '\n')) {
        if (ReplaceAll(std::string(Trim(line)), " ", "").starts_with("intmain("))
            return DoesMoreThanRunTests(rest) ? number : 0;
        rest.remove_prefix(std::min(line.size() + 1, rest.size()));
        ++number;
    }
    return 0;
}

}  // namespace

Message AdviceOnModelRun(const Attempt& attempt, const TestRun& run, bool catches_all) {
    if (!run.problem.empty()) return {"Your test program " + run.problem + "."};
    const Staged& staged = attempt.staged();
    const StagedFile& tests = staged.files[staged.header_files];
    const bool all_count =
        std::all_of(run.tests.begin(), run.tests.end(), std::mem_fn(&TestEnd::Passed));
    std::vector<std::string> advice;
    if (run.tests.empty()) {
        advice.emplace_back(
            "Your test file has no TEST to run. Write each check inside one, as in "
            "TEST(Group, Name) { EXPECT_EQ(got, expected); }.");
    } else if (!run.called_the_exercise) {
        advice.push_back(
            "None of your tests calls your code yet. Call " +
            FindSpec(attempt.exercise().name).symbol +
            " in the test file itself: a call from inside your header does not count.");
    }
    if (!all_count &&
        (Contains(tests.text, "duration") || Contains(tests.text, "CLOCKS_PER_SEC"))) {
        advice.emplace_back(
            "The grader's clock does not show the real time, so a test cannot measure speed.");
    }
    const int main_line = LineOfBusyMain(tests);
    if (main_line == 0 || (all_count && catches_all)) return {Join(advice, " ")};
    advice.emplace_back(
        "Your main() is not run: the grader has its own. If your tests need what it does, do "
        "that inside each TEST.");
    return staged.At(staged.header_files, main_line, Join(advice, " "));
}

Message AdviceOnOwnRun(const TestRun& run, bool has_coverage) {
    if (!run.problem.empty()) return {"On your own header, your test program " + run.problem + "."};
    if (run.tests.empty()) return {"Your test file has no TEST to run."};
    // A test that crashes or is stopped takes its counts with it.
    const auto is_cut_short = [](const TestEnd& test) {
        return test.outcome == TestEnd::kCutShort;
    };
    const auto cut_short = std::find_if(run.tests.begin(), run.tests.end(), is_cut_short);
    if (cut_short != run.tests.end()) {
        return {Format("On your own header, {} {}.", cut_short->name, cut_short->problem)};
    }
    return {has_coverage ? "" : "Your tests damaged the file that records their coverage."};
}

Message AdviceOnDisagreement(const Attempt& attempt, const TestRun& on_own_code,
                             const std::vector<StudentTest>& on_model, bool header_is_right) {
    std::set<std::string> counted;
    for (const StudentTest& test : on_model) {
        if (test.problem.empty()) counted.insert(test.name);
    }
    const auto test = std::find_if(
        on_own_code.tests.begin(), on_own_code.tests.end(),
        [&](const TestEnd& one) { return !one.Passed() && counted.contains(one.name); });
    if (test == on_own_code.tests.end() || test->problem == on_own_code.problem) return {};

    std::string advice =
        Format("{} passes on the grader's own answer, so it counts. But on your header it {}.",
               test->name, test->problem);
    const Staged& staged = attempt.staged();
    const std::string& tests = staged.files[staged.header_files].text;
    const std::string& header = staged.header().text;
    if (!header_is_right) {
        advice += " It may have found the mistake in your header.";
    } else if (Contains(tests, "rdbuf") &&
               (Contains(header, "printf") || Contains(header, "putc") ||
                Contains(header, "puts("))) {
        advice +=
            " rdbuf catches only what goes through std::cout, and misses printf and putchar. "
            "testing::internal::CaptureStdout() catches them all.";
    }
    return staged.At(staged.header_files, test->line, advice);
}

}  // namespace bitlab
