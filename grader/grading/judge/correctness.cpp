#include <unistd.h>

#include <algorithm>

#include "feedback/failure.hpp"
#include "judge/judges.hpp"
#include "judge/known_answers.hpp"
#include "judge/valgrind.hpp"

namespace bitlab {
namespace {

Replays ReplaysFor(const Build& build) {
    const auto replay = [&build](Words call, const WorkerSetup& setup) {
        Worker worker(build.scratch(), setup);
        return worker.Ask(Records::Of(call)).error ? worker.Log() : "";
    };
    const WorkerSetup plain = CheckedSetup(build.exercise());
    // Standard error goes nowhere while the suite runs, so that debug prints cost little.
    WorkerSetup logged = plain;
    logged.log_fd = STDERR_FILENO;
    return {[=](Words call) { return replay(call, logged); },
            [=, &build](Words call) {
                return replay(call, UnderValgrind(build.machine(), {"--tool=none"}, plain));
            }};
}

/// Returns the student's function that `group` tests. If a class lacks that operation, or the group
/// has none of its own, its first constructor stands in.
std::optional<SourceFact> FunctionUnderTest(const Spec& spec, const std::string& group,
                                            const SourceFacts& facts) {
    const std::vector<SourceFact> functions = facts.Of(fact::kFunction);
    const std::string operation = spec.set_class ? SetClass::FunctionOf(group) : "";
    auto found = std::ranges::find(functions, operation, &SourceFact::name);
    if (found == functions.end()) {
        found = std::ranges::find_if(functions, [&](const SourceFact& function) {
            return function.name.substr(0, function.name.find_first_of(" <")) == spec.symbol;
        });
    }
    return found == functions.end() ? std::nullopt : std::optional(*found);
}

}  // namespace

SuiteOutcome RunSuite(const Build& build, Subject& oracle, std::uint64_t seed) {
    const Exercise& exercise = build.exercise();
    Worker worker(build.scratch(), CheckedSetup(exercise));
    Checklist tried(FindSpec(exercise.name).domain);
    SuiteOutcome suite{RunGroups(exercise.name, worker, oracle, seed, Extent::kFull, &tried),
                       worker.HasReadInput(), tried.IsComplete(), worker.BinaryFormats()};
    // A worker that does not even start may be the compiler's fault.
    if (const Transcript& first = suite.groups.front();
        first.EndsInError() && first.counterexample->error->before_main)
        TryTool(Tool::kCompiler, build.machine(), exercise);
    return suite;
}

Transcript TryCalls(const Build& build, const Records& calls, Subject& oracle) {
    const Spec& spec = FindSpec(build.exercise().name);
    const Replies replies = Worker(build.scratch(), CheckedSetup(build.exercise())).Ask(calls);
    const Records expected = AskOracle(oracle, calls);
    const Records& got = replies.answers;
    Transcript group{.calls = calls.size(), .asked = calls, .answered = got};
    std::size_t i = 0;
    while (i < got.size() && spec.Accepts(calls[i], expected[i], got[i])) ++i;
    if (i < got.size()) {
        group.counterexample = {CopyOf(calls[i]), CopyOf(expected[i]), CopyOf(got[i])};
    } else if (replies.error) {
        group.counterexample = {CopyOf(calls[i]), CopyOf(expected[i]), {}, replies.error};
    }
    return group;
}

Failure ExplainFailure(const Counterexample& counterexample, const std::vector<Transcript>& groups,
                       const Build& build, const SourceFacts& facts) {
    return Describe(counterexample, groups, build, facts, ReplaysFor(build));
}

Correctness ReportCorrectness(const SuiteOutcome& suite, const Build& build,
                              const SourceFacts& facts) {
    const double max_score = build.exercise().points * build.exercise().shares.correctness / 100;
    double total = 0;
    double passed = 0;
    for (const Transcript& group : suite.groups) {
        total += group.weight;
        if (!group.counterexample) passed += group.weight;
    }
    Correctness part;
    part.measured = true;
    part.percent = 100 * (passed / total);
    for (const Transcript& outcome : suite.groups) {
        const double worth = max_score * outcome.weight / total;
        Group& group = part.groups.emplace_back(
            Group{outcome.name, outcome.counterexample ? 0 : worth, worth, outcome.calls});
        if (const auto function =
                FunctionUnderTest(FindSpec(build.exercise().name), group.name, facts)) {
            group.file = build.staged().files.at(function->file).path;
            group.line = function->line;
        }
        if (!outcome.counterexample) continue;
        group.failure = ExplainFailure(*outcome.counterexample, suite.groups, build, facts);
        if (suite.reads_input && group.failure->kind == Failure::kTimeout) {
            group.failure->what.text += " It reads standard input, but the grader gives it none.";
        }
    }
    return part;
}

}  // namespace bitlab
