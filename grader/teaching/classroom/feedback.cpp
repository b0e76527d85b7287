#include "classroom/feedback.hpp"

#include <algorithm>
#include <map>

#include "classroom/comment.hpp"
#include "classroom/layouts.hpp"
#include "formats/zip.hpp"
#include "reports/reports.hpp"
#include "support/error.hpp"
#include "support/interrupt.hpp"
#include "support/text.hpp"
#include "terminal/phrases.hpp"
#include "terminal/terminal.hpp"

namespace bitlab {
namespace {

std::string PlainReport(const Result& result) {
    return GradeReport(result, "", {.width = 80});
}

/// Canvas shows feedback under the name of the student's own upload, so it must be such a file.
std::string FeedbackFile(const std::string& name, const Mark& mark, const fs::path& folder) {
    if (IsSourceName(name)) {
        std::string text =
            "// This file is the feedback on your work. It has none of your code.\n//\n";
        for (const std::string& line : Split(PlainReport(ResultToShow(mark, folder)), '\n')) {
            text += line.empty() ? "//\n" : "// " + line + "\n";
        }
        return text;
    }
    const fs::path path = folder / mark.Folder() / "report.html";
    const auto page = TryReadFile(path);
    if (!page) throw UserError(path.string() + " is missing. Run bitlab class again: it resumes.");
    if (!IsArchiveName(name)) return *page;
    ZipWriter zip;
    zip.Add("report.html", *page);
    return zip.Finish();
}

std::string AdjustmentPhrase(const Mark& mark) {
    const Adjustment& adjustment = mark.adjustment.value();
    const std::string total =
        FormatPoints(adjustment.score) + " / " + FormatPoints(adjustment.out_of);
    const std::string reason = adjustment.reason.empty() ? "" : " Reason: " + adjustment.reason;
    if (!mark.HasResult()) return "Your teacher has set your score to " + total + "." + reason;
    const double change = adjustment.score - mark.score;
    return Format("Your work earned {} points. The adjustment is {}{}, so your score is {}.{}",
                  FormatPoints(mark.score), change > 0 ? "+" : "", FormatPoints(change), total,
                  reason);
}

}  // namespace

Result ResultToShow(const Mark& mark, const fs::path& folder) {
    Result result =
        mark.HasResult() ? ReadResultOf(mark, folder) : Result{.kit_version = Version()};
    if (!mark.adjustment) return result;
    result.score = mark.adjustment->score;
    result.max_score = mark.adjustment->out_of;
    result.notes.insert(result.notes.begin(), AdjustmentPhrase(mark));
    return result;
}

void UpdateReports(const Kit& kit, const Mark& mark, OutputFolder& out) {
    const fs::path folder = mark.Folder();
    if (!mark.HasResult()) {
        for (const char* name : kReportFiles) out.Remove(folder / name);
    }
    if (mark.HasScore() && (mark.adjustment || mark.has_adjusted_reports))
        WriteFeedback(kit, ResultToShow(mark, out.path()), out, folder);
}

FeedbackZip PackFeedback(const ClassRecord& record, const fs::path& folder) {
    static const std::map<std::string, std::string> kUploadForms = {
        {kBrightspace, "Add Feedback Files"},
        {kCanvas, "Re-Upload Submissions"},
        {kMoodle, "Upload multiple feedback files in a zip"}};
    FeedbackZip feedback{"", "a report for each student, to hand out"};
    const auto form = kUploadForms.find(record.platform);
    const auto has_path = [](const Mark& mark) { return !mark.student.feedback_path.empty(); };
    const bool is_taken = form != kUploadForms.end() && std::ranges::any_of(record.marks, has_path);
    if (is_taken) feedback.advice = "for " + record.platform + "'s \"" + form->second + "\"";

    ZipWriter zip;
    for (const Mark& mark : record.marks) {
        ThrowIfInterrupted();
        if (!mark.HasScore()) continue;
        std::string name = mark.student.feedback_path;
        if (name.empty()) {
            name = mark.student.folder + ".html";
            if (is_taken) feedback.by_hand.push_back(mark.student.Label() + ": " + name);
        }
        zip.Add(name, FeedbackFile(name, mark, folder));
    }
    feedback.bytes = zip.Finish();
    return feedback;
}

std::string FeedbackComment(const Mark& mark, const fs::path& folder) {
    Result result = ResultToShow(mark, folder);
    // Times differ from run to run, and a comment that is up to date is not imported again.
    for (ExerciseResult& exercise : result.exercises)
        exercise.speed.nanoseconds = exercise.speed.reference_nanoseconds = 0;
    std::string text = TotalPhrase(result) + "\n\n";
    // The end of the report may be cut off, so the adjustment moves to the top.
    if (mark.adjustment) {
        text += RunNoteLines({result.notes.front()}, {.width = 80});
        result.notes.erase(result.notes.begin());
    }
    return Printable(text + (mark.HasResult() ? PlainReport(result) : ""), kMostCommentBytes);
}

}  // namespace bitlab
