#include "terminal/phrases.hpp"

#include <algorithm>
#include <cmath>

#include "support/text.hpp"

namespace bitlab {
namespace {

/// Writes ascending line numbers as "line 4" or "lines 4-6, 9".
std::string LinesPhrase(const std::vector<int>& lines) {
    std::vector<std::string> runs;
    for (std::size_t first = 0, last = 0; first < lines.size(); first = ++last) {
        while (last + 1 < lines.size() && lines[last + 1] == lines[last] + 1) ++last;
        runs.push_back(first == last ? std::to_string(lines[first])
                                     : Format("{}-{}", lines[first], lines[last]));
    }
    return (lines.size() == 1 ? "line " : "lines ") + Join(runs, ", ");
}

std::string RoundedCost(double cost) {
    return FormatPoints(cost < 100 ? std::round(cost * 10) / 10 : std::round(cost));
}

/// Puts `separator` between groups of digits, counted from the right.
std::string InGroups(const std::string& digits, std::size_t size, char separator) {
    std::string grouped;
    for (std::size_t i = 0; i < digits.size(); ++i) {
        if (i > 0 && (digits.size() - i) % size == 0) grouped += separator;
        grouped += digits[i];
    }
    return grouped;
}

}  // namespace

std::string StatusPhrase(Status status) {
    switch (status) {
        case Status::kMissing:
            return "no file";
        case Status::kNotStarted:
            return "not started";
        case Status::kCompileError:
            return "does not compile";
        case Status::kRuleViolation:
            return "breaks a rule";
        case Status::kFailed:
            return "not right yet";
        case Status::kPassed:
            break;
    }
    return "passed";
}

bool IsStarted(const ExerciseResult& exercise) {
    return exercise.status != Status::kMissing && exercise.status != Status::kNotStarted;
}

bool WasRun(const ExerciseResult& exercise) {
    return exercise.status == Status::kFailed || exercise.status == Status::kPassed;
}

bool HasRemarks(const ExerciseResult& exercise) {
    return !exercise.problems.empty() || !exercise.notes.empty();
}

std::string TotalPhrase(const Result& result) {
    return FormatPoints(result.score) + " / " + FormatPoints(result.max_score);
}

std::string PointsPhrase(double score, double max_score, double percent) {
    if (max_score == 0) return FormatPoints(std::floor(percent)) + "%";
    return FormatPoints(score) + " / " + FormatPoints(max_score);
}

std::string PointsPhrase(const ExerciseResult& exercise) {
    return PointsPhrase(exercise.score, exercise.max_score, exercise.percent);
}

std::string PointsPhrase(const Part& part) {
    return PointsPhrase(part.score, part.max_score, part.percent);
}

std::string PlacePhrase(const Message& message) {
    if (message.file.empty() || message.line == 0) return message.file;
    return Format("{}:{}", message.file, message.line);
}

std::string CorrectnessPhrase(const Correctness& correctness) {
    const auto passed = std::count_if(correctness.groups.begin(), correctness.groups.end(),
                                      [](const Group& group) { return !group.failure; });
    return Format("{} of {} groups pass", passed, correctness.groups.size());
}

std::string ProofPhrase(const Correctness& correctness) {
    std::uint64_t calls = 0;
    for (const Group& group : correctness.groups) {
        if (group.failure) return "";
        calls += group.calls;
    }
    if (calls == 0) return "";
    const std::optional<Proof>& proof = correctness.proof;
    if (proof && proof->status == Proof::kProved)
        return "proved for all " + InGroups(proof->inputs, 3, ',') + " inputs";
    if (proof && proof->all_tried)
        return "right on all " + InGroups(proof->inputs, 3, ',') + " inputs";
    return "tested with " + InGroups(std::to_string(calls), 3, ',') + " calls" +
           (proof ? ", but not proved: " + proof->reason : "");
}

std::string CoveragePhrase(const Coverage& coverage) {
    int run = 0;
    int branches = 0;
    int taken = 0;
    for (const CoveredLine& line : coverage.lines) {
        run += line.hits > 0 ? 1 : 0;
        branches += line.branches;
        taken += line.branches_taken;
    }
    const std::string lines = Format("{} of {} lines", run, coverage.lines.size());
    return branches == 0 ? lines : Format("{}, {} of {} branches", lines, taken, branches);
}

std::vector<std::string> CoverageGaps(const Coverage& coverage) {
    std::vector<int> never_run;
    std::vector<int> one_way;
    for (const CoveredLine& line : coverage.lines) {
        if (line.hits == 0) {
            never_run.push_back(line.line);
        } else if (line.branches_taken < line.branches) {
            one_way.push_back(line.line);
        }
    }
    std::vector<std::string> gaps;
    if (!never_run.empty()) gaps.push_back("No test runs " + LinesPhrase(never_run) + ".");
    if (!one_way.empty()) {
        gaps.push_back("A condition is never tested both true and false on " +
                       LinesPhrase(one_way) + ".");
    }
    return gaps;
}

std::string MutantsPhrase(const Mutants& mutants) {
    return Format("your tests catch {} of {} planted bugs", mutants.Caught(),
                  mutants.mutants.size());
}

std::vector<std::string> AdviceOnSurvivors(const Mutants& mutants) {
    std::vector<std::string> advice;
    for (const MutantResult& mutant : mutants.mutants) {
        if (mutants.measured && mutant.caught_by.empty()) advice.push_back(mutant.advice);
    }
    return advice;
}

std::vector<StudentTest> TestsThatDoNotCount(const Mutants& mutants) {
    constexpr std::size_t kListed = 10;
    std::vector<StudentTest> tests = mutants.tests;
    std::erase_if(tests, [](const StudentTest& test) { return test.problem.empty(); });
    const std::size_t unlisted = tests.size() - std::min(tests.size(), kListed);
    tests.resize(tests.size() - unlisted);
    if (unlisted > 0) tests.back().problem += Format(" (and {} more do not count)", unlisted);
    return tests;
}

std::string CostPhrase(double instructions, double nanoseconds) {
    const std::string count = RoundedCost(instructions) + " instructions";
    return nanoseconds == 0 ? count : count + ", " + RoundedCost(nanoseconds) + " ns";
}

std::string SpeedPhrase(const Speed& speed) {
    return Format("{} a call (reference{}: {})", CostPhrase(speed.instructions, speed.nanoseconds),
                  speed.estimate ? ", an estimate" : "",
                  CostPhrase(speed.reference_instructions, speed.reference_nanoseconds));
}

std::string InBytes(const std::string& bits) {
    return InGroups(bits, 8, ' ');
}

std::pair<std::string, std::string> ComparableBits(const Failure& failure) {
    if (!failure.expected || !failure.got) return {};
    if (failure.expected->bits.size() != failure.got->bits.size()) return {};
    return {failure.expected->bits, failure.got->bits};
}

std::vector<std::string> TracePlaces(const std::vector<TraceStep>& steps) {
    const bool has_one_file = std::all_of(steps.begin(), steps.end(), [&](const TraceStep& step) {
        return step.file == steps[0].file;
    });
    std::vector<std::string> places;
    std::string last;
    for (const TraceStep& step : steps) {
        const std::string place =
            (has_one_file ? "line " : step.file.substr(step.file.rfind('/') + 1) + ":") +
            std::to_string(step.line);
        places.push_back(place == last && step.skipped.empty() ? "" : place);
        last = place;
    }
    return places;
}

std::string CauseOf(const Failure& failure) {
    if (!failure.misconception.empty()) return failure.misconception;
    // Numbers are dropped, because one mistake gives the same sentence with different numbers.
    std::string sentence = failure.what.text;
    std::erase_if(sentence, [](char c) { return c == '-' || (c >= '0' && c <= '9'); });
    return KindName(failure.kind) + PlacePhrase(failure.what) + sentence;
}

std::string MistakePhrase(const Failure& failure) {
    if (failure.misconception.empty()) return "";
    return "Known mistake (" + ReplaceAll(failure.misconception, "_", " ") + "):";
}

}  // namespace bitlab
