// Blackboard's gradebook opens with the last name, first name, user name and student id. Each grade
// has a column "TITLE [Total Pts: 10 Score] |ID". The words are in the teacher's language.

#include "classroom/grade_table.hpp"
#include "classroom/layouts.hpp"
#include "support/text.hpp"

namespace bitlab {

std::optional<GradeTable> ReadBlackboardTable(const HeadedSheet& sheet) {
    static const Pattern kAnyGrade(R"(\] *\|[0-9]+$)");
    // A calculated total has "up to" before its number, and so does not fit. Nor does a column that
    // shows a letter or a percentage in place of a score, where points would be misread.
    static const Pattern kScore(
        R"( \[[^]:[]*: *([0-9][0-9.,]*) *(score|pontuação|punktzahl|puntuación|punteggio)?)"
        R"(\] *\|[0-9]+$)");
    std::size_t first_grade = 0;
    while (first_grade < sheet.Columns() && !kAnyGrade.Find(sheet.Heading(first_grade))) {
        ++first_grade;
    }
    const bool is_english = sheet.Find("Username").has_value();
    if (first_grade == sheet.Columns() || (!is_english && first_grade < 4)) return std::nullopt;

    GradeTable table = sheet.Choose(
        kBlackboard, sheet.Candidates(kScore),
        "In Blackboard, set the column's primary display to Score, and download it in English.");
    sheet.ReadMaximum(kScore.Find(Lower(table.title)).value().groups[1], table);
    table.is_translated = !is_english;
    // The columns for notes and feedback follow the grade that they belong to.
    bool is_ours = true;
    for (std::size_t column = 0; column < sheet.Columns(); ++column) {
        const std::string heading = sheet.Heading(column);
        if (kAnyGrade.Find(heading)) is_ours = column == table.column;
        if (!is_ours) continue;
        table.imported_columns.push_back(column);
        if (heading == "Feedback to Learner") table.comments = column;
        if (heading == "Feedback Format") table.comments_format = column;
    }
    if (!table.comments_format) table.comments.reset();

    const auto place = [&](const char* heading, std::size_t usual) {
        return is_english ? sheet.Find(heading) : usual;
    };
    const auto last_name = place("Last Name", 0);
    const auto first_name = place("First Name", 1);
    const auto login = place("Username", 2);
    const auto number = place("Student ID", 3);
    for (std::size_t index = sheet.header + 1; index < sheet.sheet.Rows(); ++index) {
        if (sheet.Cell(index, login).empty()) continue;
        GradeRow& row = sheet.AddRow(index, table);
        row.name = Trim(sheet.Cell(index, first_name) + " " + sheet.Cell(index, last_name));
        row.id = row.login = sheet.Cell(index, login);
        row.number = sheet.Cell(index, number);
    }
    return table;
}

}  // namespace bitlab
