// Canvas's gradebook opens with Student and ID, and has a column "TITLE (ID)" for each assignment.

#include "classroom/grade_table.hpp"
#include "classroom/layouts.hpp"

namespace bitlab {

std::optional<GradeTable> ReadCanvasTable(const HeadedSheet& sheet) {
    static const Pattern kAssignment(R"( \([0-9]+\)$)");
    const auto id = sheet.Find("ID");
    const auto student = sheet.Find("Student");
    const auto last_name = sheet.Find("LastName");
    if (!id || !(student || last_name)) return std::nullopt;

    GradeTable table =
        sheet.Choose(kCanvas, sheet.Candidates(kAssignment),
                     "Give the assignment points in Canvas, publish it, and export again.");
    table.imported_columns = sheet.ColumnsWith(
        table.column, {"Student", "LastName", "FirstName", "ID", "SIS User ID", "SIS Login ID",
                       "Integration ID", "Root Account", "Section"});
    const auto first_name = sheet.Find("FirstName");
    const auto number = sheet.Find("SIS User ID");
    const auto login = sheet.Find("SIS Login ID");
    for (std::size_t index = sheet.header + 1; index < sheet.sheet.Rows(); ++index) {
        if (sheet.Cell(index, id).empty()) {
            // The row "Points Possible", whatever it is called, stands above the students.
            const std::string points = sheet.Cell(index, table.column);
            if (table.rows.empty() && points.find_first_of("0123456789") != std::string::npos) {
                sheet.ReadMaximum(points, table);
            }
            continue;
        }
        GradeRow& row = sheet.AddRow(index, table);
        row.id = sheet.Cell(index, id);
        row.name = student ? sheet.Cell(index, student)
                           : sheet.Cell(index, last_name) + ", " + sheet.Cell(index, first_name);
        row.number = sheet.Cell(index, number);
        row.login = sheet.Cell(index, login);
    }
    return table;
}

}  // namespace bitlab
