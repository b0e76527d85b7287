#include <algorithm>

#include "cli/grading_flags.hpp"
#include "intake/locate.hpp"
#include "student/call_text.hpp"
#include "student/work.hpp"
#include "suite/spec.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "terminal/terminal.hpp"
#include "terminal/terminal_failure.hpp"

namespace bitlab {
namespace {

/// What the student has asked to see.
struct TraceWish {
    std::string exercise;
    /// Without this, the text is the exercise's name, or a call that only a failure can spell out.
    std::optional<std::vector<Word>> call;
};

/// Loads specs until one knows `text`, and tries first those whose name is in it.
TraceWish ReadWish(const Course& course, const Grader& grader, const std::string& text) {
    if (const Exercise* named = Contains(text, "(") ? nullptr : FindExerciseMeant(course, text))
        return {named->name};
    std::vector<std::string> names = course.Names();
    std::stable_partition(names.begin(), names.end(), [&](const std::string& name) {
        return Contains(Simplified(text), Simplified(name));
    });
    for (const std::string& name : names) {
        grader.Load({name});
        if (auto call = ParseCall(name, text)) return {name, std::move(call)};
        const Spec& spec = FindSpec(name);
        if (Contains(text, spec.symbol) &&
            (!spec.calls_with || (spec.set_class && Contains(text, "("))))
            return {name};
    }
    throw UserError(
        Format("cannot read \"{}\" as a call. Write it as a failure shows it, and put it in "
               "quotes: ./bitlab trace '{}'",
               PrintableLine(text), ExampleCall(course.exercises.front().name)));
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
    bool wants_all = false;
    app.add_option("CALL", words, "A call in quotes, or an exercise's name for its first failure")
        ->required();
    app.add_flag("--all", wants_all, "Show every turn of each loop");
    const Workplace place = ParseWorkplace(app, arguments);

    const std::string text(Trim(Join(words, " ")));
    const std::size_t steps = wants_all ? kAllSteps : kReportedSteps;
    const Tree work = LoadSubmission(place.folder);
    const Grader grader = place.MakeGrader();
    const TraceWish wish = ReadWish(place.course, grader, text);
    const auto check = [&] {
        return grader.Grade(work, {.only = {wish.exercise}, .check_only = true}).exercises.at(0);
    };
    std::optional<Failure> outcome = wish.call ? grader.Call(work, wish.exercise, *wish.call, steps)
                                               : FailureMeant(place.course, check(), text);
    const TerminalStyle style = TerminalStyle::For(kStandardOutput);
    if (!outcome) {
        PrintNow(CheckedExercise(check(), style) +
                 "\nThere is nothing to trace until the code can be run.\n");
        return kNotPassed;
    }
    if (!wish.call) grader.Trace(work, wish.exercise, *outcome, steps);
    PrintNow(TracedCallLines(*outcome, style));
    return kGraded;
}

}  // namespace bitlab
