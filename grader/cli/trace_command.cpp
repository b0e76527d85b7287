#include "cli/grading_flags.hpp"
#include "student/call_text.hpp"
#include "student/work.hpp"
#include "suite/spec.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "terminal/terminal.hpp"
#include "terminal/terminal_failure.hpp"

namespace bitlab {
namespace {

/// Returns the exercise that `text` names, or whose calls only a failure can spell out.
const Exercise* ExerciseOfFailure(const Course& course, const std::string& text) {
    for (const Exercise& exercise : course.exercises) {
        const Spec& spec = FindSpec(exercise.name);
        if (!Contains(text, spec.symbol)) continue;
        if (!spec.calls_with || (spec.set_class && Contains(text, "(") && !ParseCall(course, text)))
            return &exercise;
    }
    return Contains(text, "(") ? nullptr : FindExerciseMeant(course, text);
}

/// A terminal may have wrapped a long call.
std::string WithoutSpaces(const std::string& text) {
    return ReplaceAll(ReplaceAll(text, " ", ""), "\n", "");
}

/// Returns the failure whose call is `text`, or the first one if `text` is the exercise's name.
std::optional<Failure> FailureMeant(const Course& course, ExerciseResult checked,
                                    const std::string& text) {
    const bool is_name = FindExerciseMeant(course, text) != nullptr;
    if (const Failure* first = checked.correctness.FailureToTrace(); is_name && first != nullptr)
        return *first;
    for (const Group& group : checked.correctness.groups) {
        if (group.failure && (is_name || WithoutSpaces(group.failure->call) == WithoutSpaces(text)))
            return group.failure;
    }
    if (checked.correctness.groups.empty()) return std::nullopt;
    if (checked.status == Status::kPassed)
        throw UserError(checked.name + " passes, so there is no failure to trace.");
    throw UserError(checked.name +
                    " has no such failure to trace. Give a call, just as ./bitlab check shows it.");
}

}  // namespace

int RunTrace(CLI::App& app, Arguments& arguments) {
    std::vector<std::string> words;
    std::string dir;
    bool wants_all = false;
    GradingFlags flags;
    app.add_option("CALL", words, "A call in quotes, or an exercise's name for its first failure")
        ->required();
    app.add_flag("--all", wants_all, "Show every turn of each loop");
    app.add_option("--dir", dir, "Where the work is (default: exercises/)")->type_name("DIR");
    flags.DeclareIn(app);
    app.parse(arguments);

    const Kit kit = Kit::Locate();
    const Course course = flags.ChosenCourse(kit);
    const std::string text(Trim(Join(words, " ")));
    const Exercise* failing = ExerciseOfFailure(course, text);
    const std::optional<TypedCall> call =
        failing != nullptr ? std::nullopt : ParseCall(course, text);
    if (failing == nullptr && !call) {
        throw UserError(
            Format("cannot read \"{}\" as a call. Write it as a failure shows it, and put it in "
                   "quotes: ./bitlab trace '{}'",
                   PrintableLine(text), ExampleCall(course.exercises.front().name)));
    }
    const std::string& name = call ? call->exercise : failing->name;
    const fs::path path = WorkAt(kit, dir);
    const Tree work = LoadSubmission(path);
    const Grader grader(kit, course, flags.ChosenOptions(IsOwnWork(kit, dir), {path}));
    const auto check = [&] {
        return grader.Grade(work, {.only = {name}, .check_only = true}).exercises.at(0);
    };
    std::optional<Failure> outcome =
        call ? grader.Call(work, name, call->words) : FailureMeant(course, check(), text);
    const TerminalStyle style = TerminalStyle::For(kStandardOutput);
    if (!outcome) {
        PrintNow(CheckedExercise(check(), style) +
                 "\nThere is nothing to trace until the code can be run.\n");
        return kNotPassed;
    }
    grader.Trace(work, name, *outcome, wants_all ? kAllSteps : kReportedSteps);
    PrintNow(TracedCallLines(*outcome, style));
    return kGraded;
}

}  // namespace bitlab
