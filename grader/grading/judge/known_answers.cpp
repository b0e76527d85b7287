#include "judge/known_answers.hpp"

#include <unistd.h>

#include <climits>
#include <map>

#include "feedback/test_runner.hpp"
#include "judge/lcov.hpp"
#include "judge/prover.hpp"
#include "judge/source_facts.hpp"
#include "judge/valgrind.hpp"
#include "posix/files.hpp"
#include "posix/hash.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "worker/canary_calls.hpp"

namespace bitlab {
namespace {

struct Figure {
    std::string name;
    std::string expected;
    std::string got;
};

/// What a tool made of its canary.
struct Trial {
    std::string tool;
    std::vector<Figure> figures;
    /// What to do if a figure is wrong.
    std::string fix;
    std::string log;
};

Replies AskCanary(Worker& worker, canary::Operation operation, Word word) {
    Records calls;
    calls.Add({operation, word});
    return worker.Ask(calls);
}

std::string AnswerOf(const Replies& replies) {
    if (!replies.error) {
        const Words answer = replies.answers[0];
        return answer.size() == 1 ? std::to_string(answer[0]) : '"' + ToText(answer) + '"';
    }
    const CallError& error = *replies.error;
    if (error.kind == CallError::kMemcheck) return "a memcheck error";
    const bool by_ubsan = error.kind == CallError::kExit && error.code == kUndefinedBehaviourStatus;
    return by_ubsan ? "a UBSan error" : "no answer";
}

WorkerSetup CanarySetup(const Build& build, BuildMode mode) {
    return {{{"./" + build.MakeCanary(mode)}}, build.exercise().limits, true, STDERR_FILENO};
}

Trial TryCompiler(const Build& build) {
    Worker worker(build.scratch(), CanarySetup(build, BuildMode::kChecked));
    return {
        "the compiler",
        {{"41 + 1", "42", AnswerOf(AskCanary(worker, canary::kAddOne, 41))},
         {"captured output", "\"101\"", AnswerOf(AskCanary(worker, canary::kPrint, 101))},
         {"an overflow", "a UBSan error", AnswerOf(AskCanary(worker, canary::kAddOne, INT_MAX))}},
        "Check the rubric's limits, or set BITLAB_CXX to another compiler.",
        worker.Log()};
}

Trial TryScanner(const Build& build) {
    const SourceFacts facts = Scanner::ScanText(build,
                                                "#include <cstdlib>\n"
                                                "namespace bitlab { bool Serve(int* call) {\n"
                                                "    return std::abs(call[0]) / call[1]\n"
                                                "           & 1;\n"
                                                "} }\n");
    const auto line_of = [&](const std::string& kind) {
        const std::vector<SourceFact> found = facts.Of(kind);
        return found.empty() ? "none" : "line " + std::to_string(found.front().line);
    };
    return {"libclang",
            {{"errors in right code", "none", facts.understood ? "none" : "some"},
             {"a division", "line 3", line_of("division")},
             {"a bitwise operator", "line 4", line_of(fact::kBitwise)}},
            "Install the package libclang-dev again, and delete build/."};
}

Trial TryMemcheck(const Build& build) {
    const WorkerSetup plain = CanarySetup(build, BuildMode::kChecked);
    Worker worker(build.scratch(), UnderValgrind(build.machine(), kMemcheckFlags, plain));
    return {"valgrind's memcheck",
            {{"a variable set to 7", "7", AnswerOf(AskCanary(worker, canary::kReadVariable, 7))},
             {"an uninitialised read", "a memcheck error",
              AnswerOf(AskCanary(worker, canary::kReadVariable, 0))}},
            "Check the rubric's limits, or install the package valgrind again.",
            worker.Log()};
}

Trial TryCallgrind(const Build& build) {
    // Choosing the operation and returning add a few instructions, depending on the compiler.
    constexpr int kLeast = canary::kIdleInstructions;
    constexpr int kMost = kLeast + 25;
    std::string log;
    const auto idle = [&](Worker& worker) {
        const bool has_answered = !AskCanary(worker, canary::kIdle, 0).error;
        log = worker.Log();
        return has_answered;
    };
    const double count = CountInstructions(build.machine(), build.scratch(),
                                           CanarySetup(build, BuildMode::kOptimised), 1, idle)
                             .value_or(0);
    const std::string range = Format("{} to {}", kLeast, kMost);
    return {
        "valgrind's callgrind",
        {{"instructions", range, count >= kLeast && count <= kMost ? range : FormatPoints(count)}},
        "Check the rubric's limits, or install the package valgrind again.",
        log};
}

Trial TryGoogleTest(const Build& build) {
    build.MakeCanaryTests(TestCanary::kWithTests);
    const TestRun run = RunStudentTests(build, {test_run::kOwnCode});
    const auto outcome = [&](std::size_t number) -> std::string {
        if (number >= run.tests.size()) return "does not run";
        const TestEnd& test = run.tests[number];
        return test.Passed() ? "passes" : test.outcome == TestEnd::kFailed ? "fails" : test.problem;
    };
    return {"GoogleTest",
            {{"a right test that captures output", "passes", outcome(0)},
             {"a wrong test", "fails", outcome(1)}},
            "Keep one version of GoogleTest on this machine, and delete build/."};
}

Trial TryLcov(const Build& build) {
    build.MakeCanaryTests(TestCanary::kForCoverage);
    TestRequest request{test_run::kGradedCalls};
    for (const Word word : {0U, 1U, 1U}) request.calls.Add({word});
    RunStudentTests(build, request);
    const Captured captured = CaptureCounts(build, "coverage_canary.hpp");

    std::uint64_t most_hits = 0;
    int lines_not_run = 0;
    std::size_t branches = 0;
    int branches_taken = 0;
    for (const auto& [number, line] : captured.counts) {
        most_hits = std::max(most_hits, line.hits);
        lines_not_run += line.hits == 0 ? 1 : 0;
        branches += line.branches.size();
        for (const auto& [branch, is_taken] : line.branches) branches_taken += is_taken ? 1 : 0;
    }
    return {"lcov",
            {{"runs of the busiest line", "3", std::to_string(most_hits)},
             {"lines not run", "1", std::to_string(lines_not_run)},
             {"branches taken", "3 of 4", Format("{} of {}", branches_taken, branches)}},
            "Check that gcov has the compiler's version, or install another version of lcov.",
            captured.log};
}

Trial TryProver(const Build& build) {
    const Bitcode canary = Bitcode::OfAnswer(build, Including("worker/prover_canary.hpp"));
    const Domain domain = {{{INT_MIN, INT_MAX}}};
    const RightAnswers right = canary.Tabulate(WithLastWord(domain, 0));
    const auto finding = [&](Word variant) {
        const Finding found = canary.Compare(right, WithLastWord(domain, variant));
        if (found.doubt.empty()) return std::string("a proof");
        return found.call.empty() ? found.doubt : "the input " + std::to_string(found.call[0]);
    };
    return {"the prover",
            {{"the same function", "a proof", finding(1)},
             {"a wrong answer", "the input 1000", finding(2)},
             {"an overflow", "the input 2147483647", finding(3)},
             {"an uninitialised read", "the input 77", finding(4)}},
            "Install the packages of scripts/packages/prover.txt again, and delete build/.",
            right.finding.doubt};
}

const std::map<Tool, Trial (*)(const Build&)> kTrials = {
    {Tool::kCompiler, TryCompiler},     {Tool::kScanner, TryScanner},
    {Tool::kMemcheck, TryMemcheck},     {Tool::kCallgrind, TryCallgrind},
    {Tool::kGoogleTest, TryGoogleTest}, {Tool::kLcov, TryLcov},
    {Tool::kProver, TryProver}};

std::string KeyOfPass(Tool tool, const Machine& machine) {
    return Fingerprint({"known answer", std::to_string(static_cast<int>(tool)), machine.identity,
                        machine.sandbox.isolation.Describe(),
                        FileIdentity(ProverCompiler(machine.kit))});
}

}  // namespace

void TryTool(Tool tool, const Machine& machine, const Exercise& exercise) {
    const std::string key = KeyOfPass(tool, machine);
    machine.cache.Forget(key);
    const Staged nothing;
    const Exercise canary{.name = kNoExercise, .limits = exercise.limits};
    const Build build(machine, canary, nothing);
    const Trial trial = kTrials.at(tool)(build);

    std::string wrong;
    for (const auto& [name, expected, got] : trial.figures) {
        if (got != expected) wrong += Format("  {}: expected {}, got {}\n", name, expected, got);
    }
    if (wrong.empty()) {
        WriteAll(machine.passed_tools, key, "a file in memory");
        return machine.cache.Store(key, "");
    }
    build.scratch().RequireFreeSpace();
    throw Fault(Format("{} gives wrong results here, even with no student code:\n{}{}{}",
                       trial.tool, wrong, trial.fix,
                       trial.log.empty() ? "" : " It said:\n" + Printable(trial.log, 1500)));
}

void TryToolOnce(Tool tool, const Machine& machine, const Exercise& exercise) {
    const std::string key = KeyOfPass(tool, machine);
    if (!Contains(ReadAll(machine.passed_tools), key) && !machine.cache.Load(key))
        TryTool(tool, machine, exercise);
}

}  // namespace bitlab
