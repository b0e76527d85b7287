#include "reports/checks.hpp"

#include "support/text.hpp"
#include "terminal/phrases.hpp"
#include "terminal/terminal_failure.hpp"

namespace bitlab {
namespace {

Check RunsCheck(const ExerciseResult& exercise) {
    Check check{"compiles and keeps the rules"};
    if (WasRun(exercise)) return check;
    check.verdict = exercise.bonus && !IsStarted(exercise) ? Check::kSkipped : Check::kFailed;
    check.why = {StatusPhrase(exercise.status), exercise.file};
    if (exercise.problems.empty()) return check;
    check.why = exercise.problems.front();
    for (std::size_t i = 1; i < exercise.problems.size(); ++i) {
        check.why.detail += "\n" + MessageLines("", exercise.problems[i], {});
    }
    return check;
}

Check GroupCheck(const ExerciseResult& exercise, const Group& group) {
    Check check{"correctness: " + group.name};
    if (!group.failure) return check;
    const Message& what = group.failure->what;
    check.verdict = Check::kFailed;
    check.why = {FailureInBrief(*group.failure), what.file, what.line,
                 GroupLines({group}, {}).before};
    if (what.line == 0) {
        check.why.file = group.file.empty() ? exercise.file : group.file;
        check.why.line = group.line;
    }
    return check;
}

Check PartCheck(const std::string& name, const Part& part, const std::string& figures,
                const std::vector<std::string>& advice) {
    Check check{name, Check::kSkipped, part.note};
    // A part that was skipped has a place only where the student's tests are at fault.
    if (!part.measured && !part.note.file.empty()) check.verdict = Check::kFailed;
    if (!part.measured) return check;
    check.verdict = part.percent >= 100 ? Check::kPassed : Check::kFellShort;
    check.why.text = PointsPhrase(part) + ": " + figures;
    check.why.detail = MessageLines("", part.note, {}) + Join(advice, "\n");
    return check;
}

}  // namespace

std::vector<Check> ChecksOf(const ExerciseResult& exercise) {
    std::vector<Check> checks = {RunsCheck(exercise)};
    if (!WasRun(exercise)) return checks;
    for (const Group& group : exercise.correctness.groups) {
        checks.push_back(GroupCheck(exercise, group));
    }
    for (const Check& check :
         {PartCheck("coverage", exercise.coverage, CoveragePhrase(exercise.coverage),
                    CoverageGaps(exercise.coverage)),
          PartCheck("mutants", exercise.mutants, MutantsPhrase(exercise.mutants),
                    AdviceOnSurvivors(exercise.mutants)),
          PartCheck("speed", exercise.speed, SpeedPhrase(exercise.speed), {})}) {
        // With full marks, any part that went wrong is worth no points.
        const bool went_wrong =
            check.verdict == Check::kFellShort || check.verdict == Check::kFailed;
        if (!went_wrong || exercise.percent < 100) checks.push_back(check);
    }
    return checks;
}

std::string PathInRepository(const std::string& file, const fs::path& submission) {
    if (submission.empty()) return "";
    std::string top = ".";
    for (const char* variable : {"GITHUB_WORKSPACE", "CI_PROJECT_DIR"}) {
        if (!Environment(variable).empty()) top = Environment(variable);
    }
    std::error_code ignored;
    for (const fs::path& folder :
         {submission / "exercises", submission, submission.parent_path()}) {
        if (!fs::is_regular_file(folder / file, ignored)) continue;
        const std::string path = fs::relative(folder / file, top, ignored);
        return path.starts_with("../") ? "" : path;
    }
    return "";
}

}  // namespace bitlab
