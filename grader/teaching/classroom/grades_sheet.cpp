#include "classroom/grades_sheet.hpp"

#include "classroom/sheet.hpp"
#include "support/decode.hpp"
#include "support/text.hpp"

namespace bitlab {

std::string GradesHeader(const ClassRecord& record) {
    std::vector<std::string> cells = {"student", "score"};
    for (const auto& [name, points] : record.exercises) {
        cells.push_back(points == 0 ? name + " (bonus %)" : name);
    }
    cells.insert(cells.end(), {"status", "late", "id", "folder", "note", "review", "earned",
                               "adjustment", "reason"});
    // Without the byte-order mark, Excel reads the names in the machine's code page.
    return std::string(kByteOrderMark) + CsvLine(cells);
}

std::string GradesRow(const ClassRecord& record, const Mark& mark, const Result& result) {
    std::vector<std::string> cells = {AsTextCell(mark.student.name),
                                      mark.HasScore() ? FormatPoints(mark.FinalScore()) : ""};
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
    const bool is_adjusted = mark.adjustment && mark.HasScore();
    cells.insert(cells.end(), {mark.HasResult() ? FormatPoints(mark.score) : "",
                               is_adjusted ? FormatPoints(mark.FinalScore() - mark.score) : "",
                               mark.adjustment ? AsTextCell(mark.adjustment->reason) : ""});
    return CsvLine(cells);
}

}  // namespace bitlab
