#include <algorithm>

#include "feedback/test_advice.hpp"
#include "judge/judges.hpp"
#include "judge/known_answers.hpp"
#include "judge/lcov.hpp"

namespace bitlab {
namespace {

bool IsComplete(const LineCounts& counts) {
    return std::ranges::all_of(counts, [](const auto& entry) {
        const CountedLine& line = entry.second;
        return line.hits > 0 &&
               std::ranges::all_of(line.branches, [](const auto& branch) { return branch.second; });
    });
}

/// Returns nothing if the tests left no usable counters. Throws Fault if lcov is to blame.
std::optional<LineCounts> CountsOfLastRun(const Build& build, std::size_t file) {
    // The second try is for a gcov that the machine has killed, which lcov does not tell apart.
    for (int tries = 0; tries < 2 && IsThere(build.scratch() / Build::kTestCounters); ++tries) {
        LineCounts counts = CaptureCounts(build, Staged::NameOf(file)).counts;
        if (!counts.empty()) return counts;
    }
    TryTool(Tool::kLcov, build.machine(), build.exercise());
    return std::nullopt;
}

std::optional<LineCounts> CountGradedCalls(const Build& build, std::size_t file,
                                           const std::vector<Transcript>& groups) {
    TestRequest request{test_run::kGradedCalls};
    for (const Transcript& group : groups) {
        request.calls.Append(group.asked.Sample(FindSpec(build.exercise().name).memcheck_calls));
    }
    RunStudentTests(build, request);
    return CountsOfLastRun(build, file);
}

std::map<int, CoveredLine> LinesThatCount(const LineCounts& tested, LineCounts reachable) {
    std::map<int, CoveredLine> lines;
    for (const auto& [number, counted] : tested) {
        CountedLine& possible = reachable[number];
        if (counted.hits == 0 && possible.hits == 0) continue;
        CoveredLine& line = lines[number] = {number, counted.hits};
        for (const auto& [branch, taken] : counted.branches) {
            line.branches += taken || possible.branches[branch] ? 1 : 0;
            line.branches_taken += taken ? 1 : 0;
        }
        if (line.branches == 1)
            line.branches = line.branches_taken = 0;  // there is no choice to make
    }
    return lines;
}

}  // namespace

Coverage JudgeCoverage(const Build& build, const TestRun& run, const SourceFacts& facts,
                       const std::vector<Transcript>& groups) {
    TryToolOnce(Tool::kLcov, build.machine(), build.exercise());
    const std::size_t file = FileWithTheWork(facts);
    const std::optional<LineCounts> tested = CountsOfLastRun(build, file);
    if (!tested) return {{.note = AdviceOnOwnRun(run, false)}};
    // The graded calls show which gaps are unreachable, so complete coverage needs no second run.
    const LineCounts reachable = IsComplete(*tested)
                                     ? LineCounts()
                                     : CountGradedCalls(build, file, groups).value_or(LineCounts());
    std::map<int, CoveredLine> lines = LinesThatCount(*tested, reachable);
    if (!IsComplete(*tested) && reachable.empty()) {
        for (const auto& [number, counted] : *tested)
            lines.try_emplace(number, CoveredLine{number});
    }
    for (const SourceFact& unused : facts.Of(fact::kUnused)) {
        const auto inside = lines.lower_bound(unused.line);
        if (unused.file == file && (inside == lines.end() || inside->first > unused.last_line))
            lines[unused.line] = {unused.line};
    }

    Coverage part;
    double possible = 0;
    double covered = 0;
    for (const auto& [number, line] : lines) {
        part.lines.push_back(line);
        possible += 1 + line.branches;
        covered += (line.hits > 0 ? 1 : 0) + line.branches_taken;
    }
    part.measured = true;
    part.percent = possible > 0 ? 100 * (covered / possible) : 0;
    if (part.percent < 100 || !run.problem.empty()) part.note = AdviceOnOwnRun(run, true);
    return part;
}

}  // namespace bitlab
