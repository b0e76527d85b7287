#include "feedback/next_step.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace bitlab {
namespace {

std::string PlaceOf(const ExerciseResult& exercise) {
    if (exercise.problems.empty() || exercise.problems[0].line == 0) return exercise.file;
    return Format("line {} of {}", exercise.problems[0].line, exercise.problems[0].file);
}

std::string TaskInFailed(const ExerciseResult& exercise) {
    for (const Group& group : exercise.correctness.groups) {
        if (!group.failure) continue;
        if (group.failure->kind == Failure::kMissingOperation) {
            return Format("add the operation for {} to {}", group.name, exercise.file);
        }
        const std::string& call = group.failure->call;
        const bool is_short =
            !call.empty() && call.size() <= 60 && call.find('\n') == std::string::npos;
        return Format("fix {}, which fails on {}", exercise.file,
                      is_short ? call : "the group " + group.name);
    }
    return "";
}

std::string TaskInPassed(const ExerciseResult& exercise) {
    const auto falls_short = [&](const Part& part) {
        const bool counts =
            exercise.scored ? part.max_score > 0 || exercise.bonus : &part == &exercise.mutants;
        return part.percent < 100 && counts;
    };
    const std::string tests = exercise.name + "_test.cpp";
    if (!exercise.scored && !exercise.mutants.measured)
        return exercise.mutants.note.text.empty() ? "write tests in " + tests
                                                  : "make " + tests + " compile";
    if (falls_short(exercise.coverage) && !exercise.coverage.note.detail.empty()) {
        return "make " + tests + " compile";
    }
    if (falls_short(exercise.coverage))
        return "add tests to " + tests + " that run all of your code";
    if (falls_short(exercise.mutants)) {
        for (const StudentTest& test : exercise.mutants.tests) {
            if (!test.problem.empty()) return "fix the test " + test.name + " in " + tests;
        }
        return "add a test to " + tests + " for a planted bug that your tests miss";
    }
    return falls_short(exercise.speed) ? "make " + exercise.file + " take fewer instructions" : "";
}

std::string StepIn(const ExerciseResult& exercise, bool checked) {
    const std::string& name = exercise.name;
    if (exercise.status == Status::kMissing) return "hand in one file named " + name + ".hpp";
    if (exercise.status == Status::kNotStarted) {
        return Format(
            "read exercises/{0}/README.md, fill in {0}.hpp in the same folder, then run ./bitlab "
            "check {0}",
            name);
    }
    const std::string task = TaskIn(exercise, checked);
    const char* command =
        exercise.status == Status::kPassed && exercise.scored ? "grade --only" : "check";
    return task.empty() ? "" : Format("{}, then run ./bitlab {} {}", task, command, name);
}

/// Ranks required exercises before bonus ones. In both, broken ones are first and missing last.
int RankOf(const ExerciseResult& exercise) {
    const int later = exercise.bonus ? 3 : 0;
    if (exercise.status == Status::kMissing) return later + 2;
    const bool is_broken = !exercise.problems.empty() || exercise.status == Status::kFailed;
    return is_broken ? later : later + 1;
}

}  // namespace

std::string TaskIn(const ExerciseResult& exercise, bool checked) {
    if (exercise.status == Status::kCompileError) return "fix the error in " + PlaceOf(exercise);
    if (exercise.status == Status::kRuleViolation) {
        return "make " + exercise.file + " follow the rules";
    }
    if (exercise.status == Status::kFailed) return TaskInFailed(exercise);
    // Only the light route has problems with an exercise that passes, and they are warnings.
    if (!exercise.problems.empty() && exercise.status == Status::kPassed)
        return "look at the warning about " + PlaceOf(exercise);
    return checked ? "" : TaskInPassed(exercise);
}

std::string NextStep(const Result& result, bool checked, bool whole_course) {
    std::vector<std::pair<int, std::string>> steps;
    for (const ExerciseResult& exercise : result.exercises) {
        steps.emplace_back(RankOf(exercise), StepIn(exercise, checked));
    }
    std::erase_if(steps, [](const auto& step) { return step.second.empty(); });
    const auto first = std::min_element(
        steps.begin(), steps.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
    if (first != steps.end()) return first->second;
    if (!result.exercises.empty() && !result.exercises[0].scored) {
        return whole_course ? "nothing is left to check here. Get your score from the full grader"
                            : "run ./bitlab check to see the whole course";
    }
    if (checked && result.exercises.size() == 1) {
        return Format("write tests in {0}_test.cpp, then run ./bitlab grade --only {0}",
                      result.exercises[0].name);
    }
    if (checked) return "run ./bitlab to have your tests and speed scored too";
    return whole_course ? "you have all the points. Hand in your work, or try a bonus exercise"
                        : "run ./bitlab to see the whole course";
}

}  // namespace bitlab
