
#include <algorithm>

#include "classroom/class_output.hpp"
#include "classroom/marking.hpp"
#include "classroom/merge.hpp"
#include "classroom/own_output.hpp"
#include "cli/grading_flags.hpp"
#include "instructor/readiness.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "terminal/progress.hpp"

namespace bitlab {
namespace {

struct OutputFlags {
    std::string out;
    std::string gradebook;
    std::string column;
    std::string adjustments;

    void DeclareIn(CLI::App& app) {
        app.add_option("--out", out,
                       "Where to write the scores, the class page and each student's feedback")
            ->type_name("DIR")
            ->required();
        app.add_option("--gradebook", gradebook,
                       "The LMS's exported gradebook or worksheet, to fill in as DIR/import.csv")
            ->type_name("FILE");
        app.add_option("--column", column, "The gradebook's column for this lab, if it has several")
            ->type_name("NAME");
        app.add_option("--adjustments", adjustments,
                       "A CSV sheet with the columns student, add, set, extension and reason")
            ->type_name("FILE");
    }

    ClassSheets ChosenSheets() const {
        if (gradebook.empty() && !column.empty()) {
            throw UserError(
                "--column names a column of a gradebook. Give that with --gradebook FILE.");
        }
        ClassSheets sheets;
        if (!gradebook.empty()) sheets.gradebook.emplace(gradebook, column);
        if (!adjustments.empty()) sheets.adjustments = ReadAdjustments(adjustments);
        return sheets;
    }

    OutputFolder ChosenFolder() const {
        return {out, std::bind_front(IsOwnClassOutput, gradebook, column)};
    }
};

Shard ParseShard(const std::string& text) {
    constexpr std::uint64_t kMostShards = 10'000;
    const std::size_t slash = text.find('/');
    if (slash == std::string::npos) {
        throw UserError("--shard takes I/N, as in 2/8 for the second of eight, not \"" + text +
                        "\".");
    }
    const auto count = ParseWholeNumber("N of --shard I/N", text.substr(slash + 1), 1, kMostShards);
    return {ParseWholeNumber("I of --shard I/N", text.substr(0, slash), 1, count), count};
}

/// Whether `folder` has what a student would hand in, and no output of an earlier run.
bool HoldsWork(const fs::path& folder) {
    std::error_code ignored;
    for (const char* sign : {kHistoryFile, kClassRecordFile, kStudentsFolder}) {
        if (fs::exists(folder / sign, ignored)) return false;
    }
    if (!fs::is_directory(folder, ignored)) return false;
    const Tree files = LoadSubmission(folder);
    return !files.sources().empty() || std::ranges::any_of(files.others(), IsDocumentName);
}

/// `out` may lie directly inside `submissions`, because that one folder is left out of the class.
void RequireApart(const fs::path& out, const fs::path& submissions) {
    const auto real = [](const fs::path& path) {
        std::error_code ignored;
        return (fs::weakly_canonical(fs::absolute(path), ignored) / "").parent_path();
    };
    const fs::path input = real(submissions);
    const bool is_beside_work = real(out).parent_path() == input && !HoldsWork(out);
    const fs::path reports = real(out / kStudentsFolder);
    if (IsInside(input, reports) || input == real(out / kFeedbackFile) ||
        (IsInside(reports, input) && !is_beside_work)) {
        throw UserError(
            Format("--out {} would mix the results with the submissions in {}. Choose a "
                   "folder beside them.",
                   out.string(), submissions.string()));
    }
}

}  // namespace

int RunClass(CLI::App& app, Arguments& arguments) {
    std::string path;
    std::string shard = "1/1";
    OutputFlags given;
    GradingFlags flags;
    app.add_option("PATH", path, "A folder or archive with every student's work")->required();
    app.add_option("--shard", shard, "Grade only the Ith of N parts, for bitlab merge")
        ->type_name("I/N");
    given.DeclareIn(app);
    flags.DeclareIn(app);
    const Kit kit = arguments.Parse(app);

    const Course course = flags.ChosenCourse(kit);
    MarkingRequest request{ParseShard(shard), flags.ChosenJobs()};
    const ClassSheets sheets = given.ChosenSheets();
    RequireApart(given.out, path);
    if (request.shard.count > 1 && (sheets.gradebook || sheets.adjustments)) {
        throw UserError(Format("a shard has only part of the class. Give {} to bitlab merge.",
                               sheets.gradebook ? "--gradebook" : "--adjustments"));
    }
    const Roster roster = ReadRoster(path, course, given.out);
    const ClassRecord blank = BlankRecord(course, roster, request.shard);
    sheets.RequireFitWith(blank);
    std::vector<fs::path> private_paths = {path, given.out, given.gradebook, given.adjustments};
    std::erase(private_paths, "");
    OutputFolder folder = given.ChosenFolder();
    const Grader grader(kit, course, flags.ChosenOptions(false, private_paths));
    RequireReadyForStudents(kit, course, request.jobs);
    ClassOutput output(folder, sheets, blank);

    Progress progress("Grading the class");
    request.on_progress = std::bind_front(&Progress::Update, &progress);
    const auto [record, unchanged] = MarkClass(kit, course, grader, roster, request, folder);
    progress.Erase();
    if (unchanged > 0)
        PrintNow(
            Format("Unchanged since the last run: {} of {}.\n", unchanged, record.marks.size()));
    PrintNow(output.Finish(kit, record, TerminalStyle::For(kStandardOutput)));
    return record.HasFault() ? kGraderFault : kGraded;
}

int RunMerge(CLI::App& app, Arguments& arguments) {
    std::vector<std::string> paths;
    OutputFlags given;
    app.add_option("SHARDS", paths, "Each shard's folder, or one folder around them all")
        ->required();
    given.DeclareIn(app);
    const Kit kit = arguments.Parse(app);

    const ClassSheets sheets = given.ChosenSheets();
    const Shards shards({paths.begin(), paths.end()}, given.out);
    const ClassRecord record = shards.Merged();
    sheets.RequireFitWith(record);
    OutputFolder folder = given.ChosenFolder();
    const std::map<std::string, fs::path> reports = shards.ReportsToCopyInto(folder.path());
    ClassOutput output(folder, sheets, record, NamesOf(reports));
    for (const auto& [name, path] : reports) folder.Write(name, ReadFile(path));
    PrintNow(output.Finish(kit, record, TerminalStyle::For(kStandardOutput)));
    return record.HasFault() ? kGraderFault : kGraded;
}

}  // namespace bitlab
