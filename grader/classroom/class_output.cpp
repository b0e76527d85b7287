#include "classroom/class_output.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "classroom/class_page.hpp"
#include "classroom/feedback.hpp"
#include "classroom/gradebook.hpp"
#include "reports/reports.hpp"
#include "support/interrupt.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// The terminal may cut a list short, because the class page has it in full.
constexpr std::size_t kLinesPrinted = 10;
constexpr std::size_t kReviewsPrinted = 30;

std::string GradesHeader(const ClassRecord& record) {
    std::vector<std::string> cells = {"student", "score"};
    for (const auto& [name, points] : record.exercises) {
        cells.push_back(points == 0 ? name + " (bonus %)" : name);
    }
    cells.insert(cells.end(), {"status", "late", "id", "folder", "note", "review"});
    // Without the byte-order mark, Excel reads the names in the machine's code page.
    return "\xEF\xBB\xBF" + CsvLine(cells);
}

std::string GradesRow(const ClassRecord& record, const Mark& mark, const Result& result) {
    std::vector<std::string> cells = {AsTextCell(mark.student.name),
                                      mark.HasScore() ? FormatPoints(mark.score) : ""};
    for (const ClassRecord::Exercise& column : record.exercises) {
        std::string& cell = cells.emplace_back();
        for (const ExerciseResult& exercise : result.exercises) {
            if (exercise.name != column.name) continue;
            cell = FormatPoints(exercise.bonus ? exercise.percent : exercise.score);
        }
    }
    cells.insert(
        cells.end(),
        {mark.OutcomeName(), mark.student.late ? "yes" : "", AsTextCell(mark.student.id),
         mark.HasScore() ? mark.Folder().string() : "", AsTextCell(mark.note), mark.ReviewName()});
    return CsvLine(cells);
}

std::string ScorePhrase(const Mark& mark, bool has_gradebook) {
    if (mark.outcome == Mark::kFault)
        return "no score, because the grader failed; run the command again";
    if (!mark.HasScore()) return "no score";
    const bool is_left_out = has_gradebook && mark.review == Mark::kHold;
    return "scored " + FormatPoints(mark.score) + (is_left_out ? ", not filled in" : "");
}

/// Lists each mark that needs a look, with its score and the reason. Those on hold come first.
Attention MarksToReview(const std::vector<Mark>& marks, bool has_gradebook) {
    Attention list{"Marks that need a look"};
    for (const Mark::Review review : {Mark::kHold, Mark::kLook}) {
        for (const Mark& mark : marks) {
            if (mark.review != review) continue;
            list.lines.push_back(fmt::format("{}, {}: {}", mark.student.Label(),
                                             ScorePhrase(mark, has_gradebook), mark.note));
        }
    }
    return list;
}

/// Returns the heading and the first `most` lines, or nothing if the list is empty.
std::string AttentionLines(const Attention& list, std::size_t most, const TerminalStyle& style) {
    const std::size_t count = list.lines.size();
    if (count == 0) return "";
    std::string text = style.Paint(Tone::kWarning, fmt::format("{} ({}):", list.heading, count));
    text += "\n";
    for (std::size_t i = 0; i < std::min(count, most); ++i)
        text += style.Wrap("  - ", list.lines[i]);
    if (count <= most) return text;
    return text + fmt::format("  and {} more in {}\n", count - most, kClassPageFile);
}

std::string ScoreLines(const ClassRecord& record, const Tally& tally, const TerminalStyle& style) {
    std::string line =
        fmt::format("Graded {} of {} students", tally.scores.size(), record.marks.size());
    if (record.shard.count > 1) {
        line += fmt::format(" in shard {}/{}", record.shard.index, record.shard.count);
    }
    line += " from " + record.platform + ".";
    if (!tally.scores.empty()) {
        line += fmt::format(" Median {}, mean {}, out of {}.", FormatPoints(tally.Median()),
                            FormatPoints(tally.Mean()), FormatPoints(record.MaxScore()));
    }
    std::vector<std::string> mistakes;
    for (const Tally::Mistake& mistake : tally.CommonMistakes(3)) {
        mistakes.push_back(
            fmt::format("{} {} ({})", mistake.exercise, mistake.name, mistake.students.size()));
    }
    return style.Paint(Tone::kStrong, line) + "\n" +
           style.Wrap("Most common mistakes: ", Join(mistakes, ", "));
}

}  // namespace

void ClassOutput::Begin(const ClassRecord& record, std::vector<std::string> other_names) {
    std::vector<std::string> names = std::move(other_names);
    names.insert(names.end(), {kGradesFile, kClassPageFile, kClassRecordFile});
    if (record.shard.count == 1) names.emplace_back(kFeedbackFile);
    if (gradebook_) names.emplace_back(kImportFile);
    for (const Mark& mark : record.marks) {
        for (const char* name : kReportFiles) names.push_back(mark.Folder() / name);
    }
    folder_.RequireRoomFor(names);
    // An earlier release's import.csv is known by the record, so it must be listed while that
    // lasts.
    folder_.Owns(kImportFile);
    folder_.Remove(kClassRecordFile);
}

std::string ClassOutput::Finish(const Kit& kit, const ClassRecord& record,
                                const TerminalStyle& style) {
    // The record keeps nothing of the gradebook, so that it can be merged again with another.
    const auto comment_on = [&](const Mark& mark) {
        return FeedbackComment(ReadResultOf(mark, folder_.path()));
    };
    const FilledGradebook filled =
        gradebook_ ? FillGradebook(*gradebook_, record, comment_on) : FilledGradebook{record.marks};
    ClassRecord shown = record;
    shown.marks = filled.marks;

    Tally tally;
    std::string grades = GradesHeader(shown);
    Attention noted{"Graded, with a note"};
    Attention late{"Late, with no points taken off"};
    for (const Mark& mark : shown.marks) {
        ThrowIfInterrupted();
        const Result result = mark.HasScore() ? ReadResultOf(mark, folder_.path()) : Result{};
        if (mark.HasScore()) tally.Add(mark.student.Label(), result);
        grades += GradesRow(shown, mark, result);
        if (mark.review == Mark::kNone && !mark.note.empty())
            noted.lines.push_back(mark.student.Label() + ": " + mark.note);
        if (mark.student.late) late.lines.push_back(mark.student.Label());
    }
    const bool is_whole = record.shard.count == 1;
    const FeedbackZip feedback = is_whole ? PackFeedback(shown, folder_.path()) : FeedbackZip{};
    const std::vector<Attention> lists = {
        MarksToReview(shown.marks, gradebook_.has_value()),
        noted,
        {"Files that belong to no student", record.unassigned},
        {"In the gradebook with no submission, and left as they were", filled.without_submission},
        {"Had a grade already", filled.earlier_grades},
        {"Feedback that " + record.platform + " cannot take, to send by hand", feedback.by_hand},
        late,
    };

    std::string files;
    const auto write = [&](const std::string& what, const char* name, const std::string& bytes,
                           const std::string& advice = "") {
        folder_.Write(name, bytes);
        files += PadRight(what + ":", 12) + PrintableLine((folder_.path() / name).string(), 4096) +
                 (advice.empty() ? "\n" : " (" + advice + ")\n");
    };
    write("Scores", kGradesFile, grades);
    write("Class page", kClassPageFile, ClassPage(kit, shown, tally, lists));
    if (is_whole) write("Feedback", kFeedbackFile, feedback.bytes, feedback.advice);
    if (gradebook_) {
        write("Gradebook", kImportFile, filled.bytes,
              "to import into " + gradebook_->table().platform);
    } else if (folder_.Owns(kImportFile)) {
        files += "import.csv is from an earlier run. Give --gradebook to bring it up to date.\n";
    }
    folder_.Write(kClassRecordFile, ToYaml(record));
    folder_.Finish();

    std::string text;
    for (std::size_t i = 1; i < lists.size(); ++i)
        text += AttentionLines(lists[i], kLinesPrinted, style);
    if (!text.empty()) text += "\n";
    text += ScoreLines(record, tally, style) + style.Wrap("", filled.summary) + "\n" + files + "\n";
    // This list comes last, where it cannot scroll out of sight.
    const std::string reviews = AttentionLines(lists.front(), kReviewsPrinted, style);
    return text + (reviews.empty() ? "No mark needs a look.\n" : reviews);
}

}  // namespace bitlab
