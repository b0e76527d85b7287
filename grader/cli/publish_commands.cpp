#include "cli/grading_flags.hpp"
#include "publish/bundle.hpp"
#include "publish/handout.hpp"
#include "publish/platform_results.hpp"
#include "reports/own_reports.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "terminal/terminal.hpp"

namespace bitlab {

int RunHandout(CLI::App& app, Arguments& arguments) {
    std::string dir;
    GradingFlags flags;
    app.add_option("DIR", dir, "A new or empty folder")->required();
    app.add_option("--rubric", flags.rubric,
                   "Points, shares or rules to hand out; its seed stays private")
        ->type_name("FILE");
    const Kit kit = arguments.Parse(app);

    kit.RequireInstructorsCopy("handout");
    PrintNow(RunNoteLines(WriteHandout(kit, flags.ChosenCourse(kit), dir),
                          TerminalStyle::For(kStandardOutput)));
    PrintNow("Wrote the students' copy to " + PrintableLine(dir) + "\n" +
             NextStepLine("run git init there, commit everything, and publish that repository",
                          TerminalStyle::For(kStandardOutput)));
    return kGraded;
}

int RunExport(CLI::App& app, Arguments& arguments) {
    std::string platform;
    std::string file;
    GradingFlags flags;
    app.add_option("PLATFORM", platform, "gradescope or classroom50")->required();
    app.add_option("FILE", file, "The zip to write")->required();
    app.add_option("--rubric", flags.rubric,
                   "Points, shares, rules or seed that differ from the defaults")
        ->type_name("FILE");
    app.add_option("--seed", flags.seed, "Seed of Gradescope's random inputs")->type_name("N");
    app.add_flag("--allow-weak-isolation", flags.allow_weak_isolation,
                 "Let Gradescope grade even without a full sandbox");
    const Kit kit = arguments.Parse(app);

    const Course course = flags.ChosenCourse(kit);
    const bool gradescope = ParsePlatform(platform) == Platform::kGradescope;
    if (!gradescope && !flags.seed.empty()) {
        throw UserError(
            "anyone can read a Classroom 50 bundle, so it has the public seed. Leave out --seed.");
    }
    kit.RequireInstructorsCopy("export");
    RequireRoomForBundle(file);
    WriteBundle(gradescope ? GradescopeBundle(kit, course, flags.allow_weak_isolation)
                           : Classroom50Bundle(kit, course),
                file);
    const char* remark = gradescope ? "It holds the solutions, so keep it from students."
                                    : "It holds no solutions, and has the public seed.";
    const char* step = gradescope ? "upload it under Configure Autograder."
                                  : "unzip it into CLASSROOM/autograders/ASSIGNMENT/ of your "
                                    "classroom50 repository, and push.";
    PrintNow("Wrote " + PrintableLine(file) + ". " + remark + "\n" + NextStepLine(step, {}));
    return kGraded;
}

int RunAutograde(CLI::App& app, Arguments& arguments) {
    std::string typed_platform;
    std::string path;
    std::string out;
    GradingFlags flags;
    app.add_option("PLATFORM", typed_platform, "gradescope or classroom50")->required();
    app.add_option("PATH", path, "The student's folder")->required();
    app.add_option("--out", out, "Where the platform looks for the result")
        ->type_name("DIR")
        ->required();
    flags.DeclareIn(app);
    const Kit kit = arguments.Parse(app);

    const Course course = flags.ChosenCourse(kit);
    const Platform platform = ParsePlatform(typed_platform);
    std::error_code ignored;
    if (!fs::is_directory(path, ignored))
        throw UserError("there is no folder " + path + ". Give the student's folder.");
    OutputFolder output(out, IsOwnReport);
    output.RequireRoomFor(ResultFilesOf(platform));
    const Grader grader(kit, course, flags.ChosenOptions(false, {path, out}));

    // Only the student can fix a submission that is past the limits, so their result says so.
    Tree submission;
    std::string refusal;
    try {
        submission = LoadSubmission(path);
    } catch (const UserError& error) {
        refusal = "Nothing was graded: " + Printable(error.what());
    }
    Result result = grader.Grade(std::move(submission), {.jobs = flags.ChosenJobs()});
    if (!refusal.empty()) result.next_step = refusal;
    WritePlatformResults(platform, result, output);
    output.Finish();
    PrintNow(GradeReport(result, "", {}));
    return kGraded;
}

}  // namespace bitlab
