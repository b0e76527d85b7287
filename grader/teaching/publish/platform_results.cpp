#include "publish/platform_results.hpp"

#include <cmath>
#include <ctime>
#include <iomanip>
#include <nlohmann/json.hpp>

#include "reports/markdown.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"
#include "terminal/terminal.hpp"

namespace bitlab {
namespace {

std::string TimeInUtc() {
    const std::time_t now = std::time(nullptr);
    std::ostringstream text;
    text << std::put_time(std::gmtime(&now), "%Y-%m-%dT%H:%M:%SZ");
    return text.str();
}

using PlatformJson = nlohmann::ordered_json;

constexpr const char* kGradescopeFile = "results.json";
constexpr const char* kClassroom50File = "result.json";
constexpr const char* kReleaseFile = "release-body.md";

std::string PlatformText(const PlatformJson& json) {
    return json.dump(2, ' ', false, PlatformJson::error_handler_t::replace) + "\n";
}

std::string PlatformFeedback(const ExerciseResult& exercise) {
    constexpr std::size_t kMaxBytes = 16'000;
    return Printable(GradedExercise(exercise, {}), kMaxBytes);
}

std::string RunnerVariable(const char* name) {
    std::string value = Environment(name);
    if (!value.empty()) return value;
    throw UserError(std::string(name) +
                    " is not set. Classroom 50's runner sets it; to try the "
                    "bundle elsewhere, set it yourself.");
}

/// Rounds a series so that its sum is the rounded sum, and so that whole numbers stay as they are.
class RoundedSeries {
public:
    long Next(double points) {
        const long before = Total();
        hundredths_ += std::lround(points * 100);
        return Total() - before;
    }
    long Total() const { return (hundredths_ + 50) / 100; }

private:
    long hundredths_ = 0;
};

}  // namespace

Platform ParsePlatform(const std::string& name) {
    if (Lower(name) == "gradescope") return Platform::kGradescope;
    if (Lower(name) == "classroom50") return Platform::kClassroom50;
    throw UserError("there is no platform \"" + name + "\"." +
                    DidYouMean(name, {"gradescope", "classroom50"}) +
                    " Choose gradescope or classroom50.");
}

std::string GradescopeResults(const Result& result) {
    PlatformJson tests = PlatformJson::array();
    for (const ExerciseResult& exercise : result.exercises) {
        tests.push_back({{"name", exercise.name + (exercise.bonus ? " (bonus)" : "")},
                         {"score", exercise.score},
                         {"max_score", exercise.max_score},
                         {"status", exercise.percent >= 100 ? "passed" : "failed"},
                         {"output", PlatformFeedback(exercise)}});
    }
    return PlatformText(
        {{"score", result.score},
         {"output", RunNoteLines(result.notes, {}) + NextStepLine(result.next_step, {})},
         {"output_format", "text"},  // The default format would take <cstdint> for a tag.
         {"test_output_format", "text"},
         {"tests", tests}});
}

std::string Classroom50Result(const Result& result) {
    PlatformJson tests = PlatformJson::array();
    RoundedSeries scores;
    RoundedSeries maxima;
    for (const ExerciseResult& exercise : result.exercises) {
        if (exercise.bonus) continue;  // An unfinished one would show the whole run as failed.
        tests.push_back({{"test-name", exercise.name},
                         {"passed", exercise.percent >= 100},
                         {"score", scores.Next(exercise.score)},
                         {"max-score", maxima.Next(exercise.max_score)},
                         {"output", PlatformFeedback(exercise)}});
    }
    return PlatformText(
        {{"schema", "classroom50/result/v1"},
         {"classroom", RunnerVariable("CLASSROOM")},
         {"assignment", RunnerVariable("ASSIGNMENT")},
         {"submission", RunnerVariable("SUBMISSION_TAG")},
         {"commit", RunnerVariable("COMMIT_URL")},
         {"release", RunnerVariable("RELEASE_URL")},
         {"review",
          RunnerVariable(Environment("REVIEW_URL").empty() ? "COMMIT_URL" : "REVIEW_URL")},
         {"datetime", TimeInUtc()},
         {"tests", tests},
         {"score", scores.Total()},
         {"max-score", maxima.Total()}});
}

std::vector<std::string> ResultFilesOf(Platform platform) {
    if (platform == Platform::kGradescope) return {kGradescopeFile};
    return {kClassroom50File, kReleaseFile};
}

void WritePlatformResults(Platform platform, const Result& result, OutputFolder& out) {
    if (platform == Platform::kGradescope)
        return out.Write(kGradescopeFile, GradescopeResults(result));
    out.Write(kClassroom50File, Classroom50Result(result));
    out.Write(kReleaseFile, MarkdownReport(result));
}

}  // namespace bitlab
