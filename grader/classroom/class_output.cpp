#include "classroom/class_output.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>

#include "classroom/class_page.hpp"
#include "classroom/gradebook.hpp"
#include "support/interrupt.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

constexpr const char* kImportFile = "import.csv";
constexpr const char* kClassPageFile = "class.html";

/// Of each list; the page has them all.
constexpr std::size_t kLinesPrinted = 10;

std::string GradesHeader(const ClassRecord& record) {
    std::vector<std::string> cells = {"student", "score"};
    for (const auto& [name, points] : record.exercises) {
        cells.push_back(points == 0 ? name + " (bonus %)" : name);
    }
    cells.insert(cells.end(), {"status", "late", "id", "folder", "note"});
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
    cells.insert(cells.end(),
                 {mark.OutcomeName(), mark.student.late ? "yes" : "", AsTextCell(mark.student.id),
                  mark.HasScore() ? mark.Folder().string() : "", AsTextCell(mark.note)});
    return CsvLine(cells);
}

std::vector<Attention> NeedsAttention(const ClassRecord& record, const FilledGradebook& filled) {
    std::map<Mark::Outcome, std::vector<std::string>> by_outcome;
    std::vector<std::string> late;
    for (const Mark& mark : record.marks) {
        const std::string label = mark.student.Label();
        if (!mark.note.empty()) by_outcome[mark.outcome].push_back(label + ": " + mark.note);
        if (mark.student.late) late.push_back(label);
    }
    std::vector<Attention> lists = {
        {"No score, because the grader failed; run the command again", by_outcome[Mark::kFault]},
        {"No score, because the submission cannot be read", by_outcome[Mark::kUnreadable]},
        {"Scored 0 for an empty submission", by_outcome[Mark::kEmpty]},
        {"Graded, with a note", by_outcome[Mark::kGraded]},
        {"Files that belong to no student", record.unassigned},
        {"Handed in, but with no sure row in the gradebook", filled.without_row},
        {"In the gradebook with no submission, and left as they were", filled.without_submission},
        {"Had a grade already", filled.earlier_grades},
        {"Late, with no points taken off", late},
    };
    std::erase_if(lists, [](const Attention& list) { return list.lines.empty(); });
    return lists;
}

std::string AttentionLines(const Attention& list, const TerminalStyle& style) {
    const std::size_t count = list.lines.size();
    std::string text = style.Paint(Tone::kWarning, fmt::format("{} ({}):", list.heading, count));
    text += "\n";
    for (std::size_t i = 0; i < std::min(count, kLinesPrinted); ++i) {
        text += style.Wrap("  - ", list.lines[i]);
    }
    if (count <= kLinesPrinted) return text;
    return text + fmt::format("  and {} more in {}\n", count - kLinesPrinted, kClassPageFile);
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

ClassOutput::ClassOutput(fs::path folder)
    : folder_(std::move(folder)), lock_(open(folder_.c_str(), O_RDONLY | O_CLOEXEC)) {
    // Any other error means a file system without locks, where we go on without one.
    if (flock(lock_.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        std::fputs("Waiting for another run that writes to the same folder.\n", stderr);
        while (flock(lock_.get(), LOCK_EX) != 0 && errno == EINTR) ThrowIfInterrupted();
    }
    std::error_code ignored;
    fs::remove(folder_ / kClassRecordFile, ignored);
}

std::string ClassOutput::Finish(const Kit& kit, const ClassRecord& record,
                                const std::optional<GradebookFile>& gradebook,
                                const TerminalStyle& style) const {
    Tally tally;
    std::string grades = GradesHeader(record);
    for (const Mark& mark : record.marks) {
        ThrowIfInterrupted();
        const Result result = mark.HasScore() ? ReadResultOf(mark, folder_) : Result{};
        if (mark.HasScore()) tally.Add(mark.student.Label(), result);
        grades += GradesRow(record, mark, result);
    }
    FilledGradebook filled = gradebook ? FillGradebook(*gradebook, record) : FilledGradebook{};
    const std::vector<Attention> attention = NeedsAttention(record, filled);
    WriteFile(folder_ / kGradesFile, grades);
    WriteFile(folder_ / kClassPageFile, ClassPage(kit, record, tally, attention));
    if (gradebook) WriteFile(folder_ / kImportFile, filled.bytes);
    WriteClassRecord(record, folder_);

    std::string text;
    for (const Attention& list : attention) text += AttentionLines(list, style);
    if (!text.empty()) text += "\n";
    text += ScoreLines(record, tally, style) + style.Wrap("", filled.summary) + "\n";
    const auto file_line = [&](const std::string& what, const char* name) {
        return PadRight(what + ":", 22) + PrintableLine((folder_ / name).string(), 4096) + "\n";
    };
    text += file_line("Scores", kGradesFile) + file_line("Class page", kClassPageFile);
    if (gradebook) return text + file_line("Import into " + filled.platform, kImportFile);
    std::error_code ignored;
    if (!fs::exists(folder_ / kImportFile, ignored)) return text;
    return text + "import.csv is from an earlier run. Give --gradebook to bring it up to date.\n";
}

}  // namespace bitlab
