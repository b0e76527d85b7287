#include <fmt/format.h>

#include "cli/grading_flags.hpp"
#include "course/summary.hpp"
#include "formats/rubric.hpp"
#include "instructor/checkpoints.hpp"
#include "instructor/new_exercise.hpp"
#include "posix/jobs.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "terminal/progress.hpp"
#include "terminal/terminal.hpp"

namespace bitlab {
namespace {

std::string CheckpointLines(const std::vector<Checkpoint>& checkpoints) {
    const TerminalStyle style = TerminalStyle::For(kStandardOutput);
    std::string lines;
    for (const auto& [text, problem] : checkpoints) {
        const std::string verdict =
            problem.empty() ? style.Paint(Tone::kGood, "ok  ") : style.Paint(Tone::kBad, "FAIL");
        lines += "  " + verdict + "  " + std::string(Trim(text)) + "\n";
        for (const std::string& line : Split(problem, '\n')) lines += "          " + line + "\n";
    }
    return lines;
}

bool AllHold(const std::vector<Checkpoint>& checkpoints) {
    return std::ranges::all_of(checkpoints, [](const auto& one) { return one.problem.empty(); });
}

/// An old summary does not make the course unsound, because every handout gets a new one.
void UpdateSummary(const Kit& kit, bool may_write) {
    const std::string summary = Summarise(LoadCourse(kit));
    if (TryReadFile(kit.root / kCourseSummary) == summary) return;
    if (may_write) return WriteFile(kit.root / kCourseSummary, summary);
    PrintNow(RunNoteLines(
        {std::string(kCourseSummary) +
         " differs from course.yaml, and the light route reads it. Run bitlab verify --fix."},
        TerminalStyle::For(kStandardOutput)));
}

}  // namespace

int RunNew(CLI::App& app, Arguments& arguments) {
    std::string name;
    std::string declaration;
    app.add_option("NAME", name, "The exercise, in lower case")->required();
    app.add_option("DECLARATION", declaration, "The function that students write, in quotes")
        ->required();
    app.parse(arguments);

    WriteNewExercise(Kit::Locate(), name, declaration);
    PrintNow(
        fmt::format("Wrote exercises/{0}, solutions/{0} and grader/specs/{0}.\nAdded {0} to "
                    "grader/course.yaml.\n",
                    name) +
        NextStepLine("run ./bitlab verify --only " + name + ", which lists what is left to fill in",
                     TerminalStyle::For(kStandardOutput)));
    return kGraded;
}

int RunVerify(CLI::App& app, Arguments& arguments) {
    std::vector<std::string> only;
    VerifyOptions options;
    GradingFlags flags;
    app.add_option("--only", only, "Verify just this exercise; may be repeated")
        ->type_name("NAME")
        ->allow_extra_args(false);
    app.add_flag("--exhaustive", options.exhaustive,
                 "Try all 2^32 inputs where there is one argument; takes minutes");
    app.add_flag("--fix", options.fix,
                 "Write the rules and points of course.yaml into the statements and the summary");
    flags.DeclareIn(app, false);
    app.parse(arguments);

    const Kit kit = Kit::Locate();
    if (!kit.HasSolutions())
        throw UserError(
            "verify needs solutions/, which a handout lacks. Run it in the instructor's kit.");
    const Course course = flags.ChosenCourse(kit);
    std::vector<Exercise> exercises = only.empty() ? course.exercises : std::vector<Exercise>();
    for (const std::string& name : only) exercises.push_back(course.Find(name));

    UpdateSummary(kit, options.fix);

    // A job can only return text, so a + or - in front of its lines carries the verdict.
    const auto verify = [&](std::size_t i) {
        const std::vector<Checkpoint> checkpoints =
            VerifyExercise(kit, course, exercises[i], options);
        return (AllHold(checkpoints) ? "+" : "-") + exercises[i].name + "\n" +
               CheckpointLines(checkpoints);
    };
    std::vector<std::string> texts(exercises.size());
    std::size_t done = 0;
    bool is_sound = true;
    Progress progress("Verifying");
    progress.Update(done, exercises.size());
    RunJobs(exercises.size(), flags.ChosenJobs(), verify,
            [&](std::size_t i, const JobOutcome& outcome) {
                is_sound &= outcome.Value().starts_with('+');
                texts[i] = outcome.Value().substr(1);
                progress.Update(++done, exercises.size());
            });
    progress.Erase();
    PrintNow(Join(texts, "") +
             (is_sound ? "The course is sound.\n" : "The course is not sound.\n"));
    return is_sound ? kGraded : kNotPassed;
}

int RunDoctor(CLI::App& app, Arguments& arguments) {
    app.parse(arguments);
    const Kit kit = Kit::Locate();
    PrintNow("bitlab " + Version() + "\n");
    const std::vector<Checkpoint> checkpoints = ExamineMachine(kit, LoadCourse(kit));
    PrintNow(CheckpointLines(checkpoints) + (AllHold(checkpoints)
                                                 ? "This machine can grade.\n"
                                                 : "This machine cannot grade yet.\n"));
    return AllHold(checkpoints) ? kGraded : kGraderFault;
}

}  // namespace bitlab
