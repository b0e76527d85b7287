#include "classroom/class_output.hpp"

#include <algorithm>

#include "classroom/attention.hpp"
#include "classroom/class_page.hpp"
#include "classroom/grades_sheet.hpp"
#include "classroom/layouts.hpp"
#include "reports/github.hpp"
#include "reports/reports.hpp"
#include "support/interrupt.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// The terminal may cut a list short, because the class page has it in full.
constexpr std::size_t kLinesPrinted = 10;
constexpr std::size_t kReviewsPrinted = 30;

std::string ScoreLines(const ClassRecord& record, const Tally& tally, const TerminalStyle& style) {
    std::string line = Format("Graded {} of {} students", tally.scores.size(), record.marks.size());
    if (record.shard.count > 1) {
        line += Format(" in shard {}/{}", record.shard.index, record.shard.count);
    }
    line += " from " + record.platform + ".";
    if (!tally.scores.empty()) {
        line += Format(" Median {}, mean {}, out of {}.", FormatPoints(tally.Median()),
                       FormatPoints(tally.Mean()), FormatPoints(record.MaxScore()));
    }
    std::vector<std::string> mistakes;
    for (const Tally::Mistake& mistake : tally.CommonMistakes(3)) {
        mistakes.push_back(
            Format("{} {} ({})", mistake.exercise, mistake.name, mistake.students.size()));
    }
    return style.Paint(Tone::kStrong, line) + "\n" +
           style.Wrap("Most common mistakes: ", Join(mistakes, ", "));
}

std::string ReviewLines(const Attention& reviews, std::size_t most, const TerminalStyle& style) {
    return reviews.lines.empty() ? "No mark needs a look.\n" : reviews.Printed(most, style);
}

std::string UntouchedLines(const Attention& untouched, const TerminalStyle& style) {
    if (untouched.lines.empty()) return "";
    return untouched.Printed(kLinesPrinted, style) +
           style.Wrap("",
                      "If they belong to another lab, list this one's under only: in the rubric, "
                      "and run again before you import.") +
           "\n";
}

/// Says so if the rubric has a penalty that nobody can get.
std::string LatenessNotice(const ClassRecord& record,
                           const std::optional<GradebookFile>& gradebook) {
    const bool is_told =
        record.platform == kCanvas || (gradebook && gradebook->table().platform == kMoodle);
    if (is_told || !record.late.IsOn() || record.shard.count > 1) return "";
    return "The rubric has a penalty for lateness, but only Canvas's download and Moodle's "
           "worksheet say who was late.";
}

/// A student without a score, such as one whose repository was not fetched, is easily overlooked.
void ReportClassToGitHub(const ClassRecord& record, const Tally& tally,
                         const AttentionLists& lists) {
    std::vector<std::string> warnings;
    for (const std::string& line : lists.untouched.lines)
        warnings.push_back("Nobody handed in " + line);
    for (const Mark& mark : record.marks) {
        if (!mark.HasScore()) warnings.push_back(ReviewLine(mark, false));
    }
    ReportToGitHub("bitlab: the class",
                   ScoreLines(record, tally, {}) + "\n" + UntouchedLines(lists.untouched, {}) +
                       ReviewLines(lists.reviews, SIZE_MAX, {}),
                   warnings);
}

}  // namespace

void ClassSheets::RequireFitWith(const ClassRecord& record) const {
    if (gradebook) RequireSomeMatch(*gradebook, record);
    AppliedTo(record);
}

std::vector<MatchedMark> ClassSheets::AppliedTo(const ClassRecord& record) const {
    return AdjustedMarks(record, gradebook ? gradebook->table() : GradeTable{},
                         adjustments.value_or(std::vector<AdjustmentRow>{}));
}

ClassOutput::ClassOutput(OutputFolder& folder, const ClassSheets& sheets, const ClassRecord& record,
                         std::vector<std::string> other_names)
    : folder_(folder), sheets_(sheets) {
    const bool is_whole = record.shard.count == 1;
    std::vector<std::string> names = std::move(other_names);
    names.insert(names.end(), {kGradesFile, kClassPageFile, kClassRecordFile});
    if (is_whole) names.insert(names.end(), {kFeedbackFile, kHistoryFile});
    if (sheets.gradebook) names.emplace_back(kImportFile);
    for (const MatchedMark& each : sheets.AppliedTo(record)) {
        for (const char* name : kReportFiles) names.push_back(each.mark.Folder() / name);
    }
    folder_.RequireRoomFor(names);

    // An earlier release's import.csv and history are known from the record, which is about to go.
    folder_.Adopt(kImportFile);
    if (is_whole) {
        history_ = ReadHistory(folder_.path());
        folder_.Write(kHistoryFile, ToYaml(history_));
    }
    folder_.Remove(kClassRecordFile);
}

std::string ClassOutput::Finish(const Kit& kit, ClassRecord record, const TerminalStyle& style) {
    // The record keeps nothing of the sheets, so that it can be merged again with others.
    const FilledGradebook filled = SettleMarks(record);
    ClassRecord shown = record;
    shown.marks = filled.marks;
    for (std::size_t i = 0; i < record.marks.size(); ++i)
        record.marks[i].has_adjusted_reports = shown.marks[i].adjustment.has_value();

    Tally tally;
    std::string grades = GradesHeader(shown);
    for (const Mark& mark : shown.marks) {
        ThrowIfInterrupted();
        UpdateReports(kit, mark, folder_);
        const Result result = mark.HasResult() ? ResultToShow(mark, folder_.path()) : Result{};
        if (mark.HasResult()) tally.Add(mark.student.Label(), result);
        grades += GradesRow(shown, mark, result);
    }
    const bool is_whole = record.shard.count == 1;
    const FeedbackZip feedback = is_whole ? PackFeedback(shown, folder_.path()) : FeedbackZip{};
    const AttentionLists lists(shown, tally, filled, feedback);

    std::string files = Write("Scores", kGradesFile, grades);
    files += Write("Class page", kClassPageFile, ClassPage(kit, shown, tally, lists.All()));
    if (is_whole) files += Write("Feedback", kFeedbackFile, feedback.bytes, feedback.advice);
    if (sheets_.gradebook) {
        files += Write("Gradebook", kImportFile, filled.bytes,
                       "to import into " + sheets_.gradebook->table().platform);
    } else if (folder_.Owns(kImportFile)) {
        files += "import.csv is from an earlier run. Give --gradebook to bring it up to date.\n";
    }
    if (is_whole) folder_.Write(kHistoryFile, ToYaml(history_));
    folder_.Write(kClassRecordFile, ToYaml(record));
    folder_.Finish();
    if (is_whole) ReportClassToGitHub(shown, tally, lists);

    std::string text;
    for (const Attention& list : lists.others) text += list.Printed(kLinesPrinted, style);
    if (!text.empty()) text += "\n";
    text += ScoreLines(shown, tally, style) + style.Wrap("", filled.summary) +
            style.Wrap("", LatenessNotice(record, sheets_.gradebook)) + "\n" + files + "\n";
    // These lists come last, where they cannot scroll out of sight.
    return text + UntouchedLines(lists.untouched, style) +
           ReviewLines(lists.reviews, kReviewsPrinted, style);
}

FilledGradebook ClassOutput::SettleMarks(const ClassRecord& record) {
    std::vector<MatchedMark> marks = sheets_.AppliedTo(record);
    HoldWhatWasAdjusted(marks);
    if (sheets_.gradebook) {
        const ResultSource results{
            [&](const Mark& mark) { return WorkIn(ReadResultOf(mark, folder_.path())); },
            [&](const Mark& mark) { return FeedbackComment(mark, folder_.path()); }};
        return FillGradebook(*sheets_.gradebook, record, marks, results, history_);
    }
    FilledGradebook without_gradebook;
    for (const MatchedMark& each : marks) without_gradebook.marks.push_back(each.mark);
    return without_gradebook;
}

/// A run that forgets --adjustments must not import the scores from before them.
void ClassOutput::HoldWhatWasAdjusted(std::vector<MatchedMark>& marks) {
    if (sheets_.adjustments) history_.adjusted.clear();
    for (auto& [mark, match] : marks) {
        // The folder's name changes when someone with no submission hands in.
        std::vector<std::string> keys = {mark.GradedAs()};
        for (const std::size_t row : match.rows) {
            const GradeTable& table = sheets_.gradebook.value().table();
            keys.push_back(History::KeyOf(table, table.rows[row]));
        }
        const auto was_adjusted = [&](const auto& key) { return history_.adjusted.contains(key); };
        if (mark.adjustment && mark.adjustment->is_from_sheet) {
            history_.adjusted.insert(keys.begin(), keys.end());
        } else if (!sheets_.adjustments && std::ranges::any_of(keys, was_adjusted)) {
            mark.Note("An earlier run had an adjustment for this mark. Give --adjustments again.",
                      Mark::kHold);
        }
    }
}

std::string ClassOutput::Write(const std::string& what, const char* name, const std::string& bytes,
                               const std::string& advice) {
    folder_.Write(name, bytes);
    return PadRight(what + ":", 12) + PrintableLine((folder_.path() / name).string(), 4096) +
           (advice.empty() ? "\n" : " (" + advice + ")\n");
}

}  // namespace bitlab
