#include <unistd.h>

#include <charconv>
#include <cstdio>

#include "cli/grading_flags.hpp"
#include "formats/hint_list.hpp"
#include "formats/rubric.hpp"
#include "reports/github.hpp"
#include "reports/own_reports.hpp"
#include "reports/reports.hpp"
#include "student/commands.hpp"
#include "student/watch.hpp"
#include "student/work.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "terminal/progress.hpp"
#include "terminal/terminal.hpp"

namespace bitlab {
namespace {

double ParseThreshold(const std::string& text) {
    double points = 0;
    const char* end = text.data() + text.size();
    if (std::from_chars(text.data(), end, points).ptr != end || !(points >= 0)) {
        throw UserError("--fail-under takes points, as in 60 or 82.5, not \"" + text + "\".");
    }
    return points;
}

}  // namespace

int RunCheck(CLI::App& app, Arguments& arguments) {
    std::string name;
    app.add_option("NAME", name, "The exercise (default: all)");
    const Workplace place = ParseWorkplace(app, arguments);

    GradeRequest request{.check_only = true, .jobs = place.flags.ChosenJobs()};
    if (!name.empty()) request.only = {ExerciseMeant(place.course, name).name};
    const Tree work = LoadSubmission(place.folder);

    Progress progress("Checking");
    request.on_progress = std::bind_front(&Progress::Update, &progress);
    const Grader grader = place.MakeGrader();
    const Result result = grader.Grade(work, request);
    progress.Erase();
    const auto trace = [&](const std::string& exercise, Failure& failure) {
        grader.Trace(work, exercise, failure, kReportedSteps);
    };
    PrintCheckReport(result, trace, TerminalStyle::For(kStandardOutput));
    return StatusOfCheck(result, !name.empty());
}

int RunWatch(CLI::App& app, Arguments& arguments) {
    const Workplace place = ParseWorkplace(app, arguments);
    Watch(place.course, place.MakeGrader(), place.folder, place.flags.ChosenJobs());
    return kGraded;
}

int RunHint(CLI::App& app, Arguments& arguments) {
    std::string typed_name;
    std::string typed_level;
    app.add_option("NAME", typed_name, "The exercise")->required();
    app.add_option("--level", typed_level, "Show the first N hints, and go on from there next time")
        ->type_name("N");
    const Kit kit = arguments.Parse(app);

    const std::string name = ExerciseMeant(LoadCourse(kit), typed_name).name;
    PrintHints(name, LoadHints(kit, name), typed_level);
    return kGraded;
}

int RunShow(CLI::App& app, Arguments& arguments) {
    std::vector<std::string> words;
    app.add_option("VALUE", words, "A decimal, hex or binary number, or a set")->required();
    arguments.Parse(app);

    PrintValue(words);
    return kGraded;
}

int RunGrade(CLI::App& app, Arguments& arguments) {
    std::string given;
    std::vector<std::string> only;
    std::string out = "results";
    std::string fail_under = "0";
    GradingFlags flags;
    app.add_option("PATH", given, "A folder, archive or header (default: exercises/)");
    app.add_option("--only", only, "Grade just this exercise; may be repeated")
        ->type_name("NAME")
        ->allow_extra_args(false);
    app.add_option("--out", out, "Where to write result.json and the reports (default: results)")
        ->type_name("DIR");
    app.add_option("--fail-under", fail_under, "Exit with 1 if the score is below N points")
        ->type_name("N");
    flags.DeclareIn(app);
    const Kit kit = arguments.Parse(app);

    const Course course = flags.ChosenCourse(kit);
    const double threshold = ParseThreshold(fail_under);
    GradeRequest request{.jobs = flags.ChosenJobs()};
    for (const std::string& name : only) request.only.push_back(ExerciseMeant(course, name).name);
    const fs::path path = WorkAt(kit, given);
    Tree submission = LoadSubmission(path);
    OutputFolder output(out, IsOwnReport);
    output.RequireRoomFor({kReportFiles.begin(), kReportFiles.end()});

    Progress progress("Grading");
    request.on_progress = std::bind_front(&Progress::Update, &progress);
    const Grader grader(kit, course, flags.ChosenOptions(IsOwnWork(kit, given), {path, out}));
    const Result result = grader.Grade(std::move(submission), request);
    WriteCoveragePages(grader.CoveragePages(result), output);
    WriteReports(kit, result, output, "", path);
    output.Finish();
    progress.Erase();
    const bool has_passed = result.score >= threshold;
    const std::string why_failed =
        has_passed ? ""
                   : Format("This run fails because the score, {}, is below the pass mark of {}.",
                            FormatPoints(result.score), fail_under);
    ReportToGitHub(result, path, why_failed);
    PrintNow(
        GradeReport(result, fs::path(out) / "report.html", TerminalStyle::For(kStandardOutput)));
    if (!has_passed) std::fprintf(stderr, "%s\n", why_failed.c_str());
    return has_passed ? kGraded : kNotPassed;
}

}  // namespace bitlab
