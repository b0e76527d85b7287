
#include "cli/grading_flags.hpp"
#include "course/course_files.hpp"
#include "course/summary.hpp"
#include "formats/rubric.hpp"
#include "instructor/checkpoints.hpp"
#include "instructor/new_course.hpp"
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

void PrintNotes(const std::vector<std::string>& notes) {
    PrintNow(RunNoteLines(notes, TerminalStyle::For(kStandardOutput)));
}

/// An old summary does not make the course unsound, because every handout gets a new one.
void UpdateSummary(const Kit& kit, bool may_write) {
    if (!NeedsSummary(kit)) return;
    const std::string summary = Summarise(LoadCourse(kit));
    if (TryReadFile(kit.course / kCourseSummary) == summary) return;
    if (may_write) return WriteFile(kit.course / kCourseSummary, summary);
    PrintNotes(
        {std::string(kCourseSummary) +
         " differs from course.yaml, and the light route reads it. Run bitlab verify --fix."});
}

/// An edit at the top of the course has no effect while the same file also lies in its old place.
void NoteOldPlaces(const Kit& kit) {
    for (const char* old : {kOldCourseFile, kOldSpecsFolder}) {
        std::error_code absent;
        if (fs::is_empty(kit.course / old, absent) || absent) continue;
        PrintNotes(
            {Format("What is in {} counts before the course's other files. docs/upgrading.md says "
                    "how to move it.",
                    old)});
    }
}

/// Returns the flag that chooses this course, if ./bitlab in the working folder would not.
std::string FlagFor(const Kit& kit, const Arguments& arguments) {
    std::error_code ignored;
    if (!arguments.course || fs::equivalent(".", kit.course, ignored)) return "";
    return " --course '" + ReplaceAll(PrintableLine(*arguments.course), "'", "'\\''") + "'";
}

}  // namespace

int RunInit(CLI::App& app, Arguments& arguments) {
    std::string dir;
    app.add_option("DIR", dir, "The course's folder")->required();
    const Kit kit = arguments.Parse(app);

    WriteNewCourse(kit, dir);
    PrintNow("Started a course in " + PrintableLine(dir) + ". Its README.md describes it.\n" +
             NextStepLine("go there, and add an exercise with ./bitlab new NAME 'DECLARATION'",
                          TerminalStyle::For(kStandardOutput)));
    return kGraded;
}

int RunNew(CLI::App& app, Arguments& arguments) {
    std::string name;
    std::string declaration;
    app.add_option("NAME", name, "The exercise, in lower case")->required();
    app.add_option("DECLARATION", declaration, "The function that students write, in quotes")
        ->required();
    const Kit kit = arguments.Parse(app);

    WriteNewExercise(kit, name, declaration);
    PrintNow(Format("Wrote exercises/{0}, solutions/{0} and specs/{0}.\nAdded {0} to {1}.\n", name,
                    CourseFile(kit).lexically_relative(kit.course).string()));
    if (!LoadWholeCourse(kit).Find(name).enabled)
        PrintNotes({"Add it to the list under only: in that file too."});
    PrintNow(
        NextStepLine(Format("run ./bitlab verify --only {}{}, which lists what is left to fill in",
                            name, FlagFor(kit, arguments)),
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
    const Kit kit = arguments.Parse(app);

    kit.RequireInstructorsCopy("verify");
    const Course course = flags.ChosenCourse(kit);
    std::vector<Exercise> exercises = only.empty() ? course.exercises : std::vector<Exercise>();
    for (const std::string& name : only) exercises.push_back(course.Find(name));

    NoteOldPlaces(kit);
    UpdateSummary(kit, options.fix);

    options.jobs = exercises.size() == 1 ? flags.ChosenJobs() : 1;
    const auto verify = [&](std::size_t i) {
        return ToYaml(VerifyExercise(kit, course, exercises[i], options));
    };
    std::vector<std::string> texts(exercises.size());
    std::size_t done = 0;
    bool is_sound = true;
    Progress progress("Verifying");
    progress.Update(done, exercises.size());
    RunJobs(exercises.size(), flags.ChosenJobs(), verify,
            [&](std::size_t i, const JobOutcome& outcome) {
                const std::vector<Checkpoint> checkpoints = CheckpointsFromYaml(outcome.Value());
                is_sound = is_sound && AllHold(checkpoints);
                texts[i] = exercises[i].name + "\n" + CheckpointLines(checkpoints);
                progress.Update(++done, exercises.size());
            });
    progress.Erase();
    PrintNow(Join(texts, "") +
             (is_sound ? "The course is sound.\n" : "The course is not sound.\n"));
    return is_sound ? kGraded : kNotPassed;
}

int RunDoctor(CLI::App& app, Arguments& arguments) {
    const Kit kit = arguments.Parse(app);
    PrintNow("bitlab " + Version() + "\n");
    const std::vector<Checkpoint> checkpoints = ExamineMachine(kit, LoadWholeCourse(kit));
    PrintNow(CheckpointLines(checkpoints) + (AllHold(checkpoints)
                                                 ? "This machine can grade.\n"
                                                 : "This machine cannot grade yet.\n"));
    return AllHold(checkpoints) ? kGraded : kGraderFault;
}

}  // namespace bitlab
