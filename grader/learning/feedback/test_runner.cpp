#include "feedback/test_runner.hpp"

#include <csignal>

#include "support/text.hpp"

namespace bitlab {
namespace {

using namespace test_run;

constexpr int kMaxStarts = 40;
constexpr int kMaxHangs = 4;
/// Where one test has hung, the next ones often do too.
constexpr double kPatienceAfterAHang = 0.1;
/// All tests together may take as long as this many.
constexpr double kTestsWorthOfTime = 3;

/// As test_run::kSkip describes them.
std::string MarksFor(const std::vector<long long>& skipped) {
    std::string marks;
    for (const long long number : skipped) {
        marks.resize(static_cast<std::size_t>(number), '.');
        marks += 'x';
    }
    return marks;
}

std::string ProblemFrom(const CallError& ended) {
    if (ended.kind == CallError::kOutputFlood) return "writes too much";
    if (ended.kind == CallError::kExit) return "ends the whole program";
    return ended.code == SIGABRT ? "aborts, as a failed assert or an uncaught exception does"
                                 : "crashes";
}

/// GoogleTest lays out a failure by indenting its lines, which arrive joined into one.
std::string AsSentence(std::string summary) {
    constexpr std::string_view kEquality = "Expected equality of these values:   ";
    if (!summary.starts_with(kEquality)) return summary;
    summary = ReplaceAll(summary.substr(kEquality.size()), "     Which is: ", ", which is ");
    const std::size_t gap = summary.find("   ");
    if (gap == std::string::npos) return summary;
    const char* comma = summary.find(", which is ") < gap ? "," : "";
    return Format("it expects {}{} to equal {}", summary.substr(0, gap), comma,
                  Trim(summary.substr(gap)));
}

class Runner {
public:
    Runner(const Attempt& attempt, const TestRequest& request)
        : attempt_(attempt), request_(request), limits_(attempt.exercise().limits) {}

    TestRun Run() {
        for (int starts = 0; !is_over_; ++starts) {
            if (starts == kMaxStarts || hangs_ == kMaxHangs) {
                run_.problem =
                    hangs_ == kMaxHangs
                        ? Format("was stopped after {} tests that did not finish", hangs_)
                        : Format(
                              "was stopped after {} tests that crashed or "
                              "failed a thousand times",
                              starts);
                break;
            }
            RunOnce(starts == 0);
        }
        return std::move(run_);
    }

private:
    /// The graded calls have as long here as they had in the suite.
    double CallsSeconds() const {
        return static_cast<double>(request_.calls.size()) * limits_.average_call_microseconds / 1e6;
    }

    double OneTestSeconds() const {
        return limits_.test_seconds * (hangs_ > 0 ? kPatienceAfterAHang : 1) + CallsSeconds();
    }

    double AllSeconds() const { return kTestsWorthOfTime * limits_.test_seconds + CallsSeconds(); }

    void RunOnce(bool is_first) {
        const std::unique_ptr<TestProcess> process = attempt_.StartTestProgram(
            {.environment = {{kExercise, attempt_.exercise().name},
                             {kSubject, request_.subject},
                             {kFirst, std::to_string(next_)},
                             {kOwnChoices, request_.own_choices ? "yes" : ""}},
             .skipped = MarksFor(request_.skipped),
             .calls = request_.calls,
             .is_first = is_first});
        const long long first = next_;
        in_test_ = diverged_ = false;
        test_seconds_ = 0;
        std::string problem;
        for (std::size_t read = 0; problem.empty();) {
            const auto [spent, text, ended] = process->Await();
            run_.seconds += spent;
            test_seconds_ += spent;
            for (std::size_t end = 0; (end = text.find('\n', read)) != std::string::npos;
                 read = end + 1) {
                Handle(text.substr(read, end - read));
                if (is_over_) return;
            }
            if (ended) {
                problem = ProblemFrom(*ended);
            } else if (run_.seconds > AllSeconds()) {
                attempt_.KeepOutOfCache();
                problem = run_.problem = Format(
                    "was stopped, because all tests together may take at most {} s. Try fewer "
                    "inputs",
                    FormatPoints(AllSeconds()));
                is_over_ = true;
            } else if (test_seconds_ > OneTestSeconds()) {
                problem = Format(
                    "does not finish within {} s. Try fewer inputs, or look for an endless loop",
                    FormatPoints(OneTestSeconds()));
                attempt_.KeepOutOfCache();
                ++hangs_;
            }
        }
        if (in_test_) {
            Fail(TestEnd::kCutShort, problem);
            EndTest();
        } else if (next_ == first) {
            run_.problem = "goes wrong outside any test: it " + problem;
            is_over_ = true;
        }
    }

    void Handle(const std::string& event) {
        if (event.empty()) return;
        const std::size_t tab = std::min(event.find('\t'), event.size());
        const long long number = ParseInteger(event.substr(1, tab - 1)).value_or(-1);
        const std::string text =
            ReplaceAll(event.substr(std::min(tab + 1, event.size())), "bitlab_", "");
        if (event[0] == kStarted && number >= next_ && number < 1'000'000 && !in_test_) {
            run_.tests.push_back({number, PrintableLine(text, 100)});
            next_ = number + 1;
            in_test_ = true;
            test_seconds_ = 0;
        }
        if (event[0] == kFailed && in_test_) {
            if (TestEnd& test = run_.tests.back(); test.Passed() && number > 0)
                test.line = static_cast<int>(number);
            Fail(TestEnd::kFailed,
                 Format("fails{}: {}", number > 0 ? Format(" at line {}", number) : "",
                        PrintableLine(AsSentence(std::string(Trim(text))), 200)));
        }
        if (event[0] == kEnded && in_test_) EndTest();
        run_.called_the_exercise |= event[0] == kCalled;
        diverged_ |= event[0] == kDiverged;
        is_over_ |= event[0] == kAllDone && !in_test_;
    }

    void Fail(TestEnd::Outcome outcome, const std::string& problem) {
        TestEnd& test = run_.tests.back();
        if (!test.Passed()) return;
        test.outcome = outcome;
        test.problem = problem;
    }

    void EndTest() {
        TestEnd& test = run_.tests.back();
        test.after_divergence = diverged_;
        in_test_ = false;
        is_over_ |= run_.tests.size() == request_.most_tests ||
                    (request_.until_caught && diverged_ && !test.Passed());
    }

    const Attempt& attempt_;
    const TestRequest& request_;
    const Limits& limits_;
    TestRun run_;
    long long next_ = 0;
    int hangs_ = 0;
    double test_seconds_ = 0;
    bool in_test_ = false;
    bool diverged_ = false;
    bool is_over_ = false;
};

}  // namespace

TestRun RunStudentTests(const Attempt& attempt, const TestRequest& request) {
    return Runner(attempt, request).Run();
}

}  // namespace bitlab
