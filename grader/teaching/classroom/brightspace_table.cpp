// Brightspace's gradebook has OrgDefinedId or Username, with # in front of each value, a column
// "TITLE Points Grade <Numeric MaxPoints:10 ...>" for each item, and End-of-Line Indicator.

#include "classroom/grade_table.hpp"
#include "classroom/layouts.hpp"
#include "support/text.hpp"

namespace bitlab {

std::optional<GradeTable> ReadBrightspaceTable(const HeadedSheet& sheet) {
    static const Pattern kItem(" points grade( <numeric( maxpoints:([^ >]*))?[^>]*>)?$");
    const auto number = sheet.Find("OrgDefinedId");
    const auto login = sheet.Find("Username");
    if (!(number || login) || !sheet.Find("End-of-Line Indicator")) return std::nullopt;

    GradeTable table = sheet.Choose(kBrightspace, sheet.Candidates(kItem),
                                    "Give the lab a numeric grade item in Brightspace, and export "
                                    "it with Points grade ticked.");
    sheet.ReadMaximum(kItem.Find(Lower(table.title)).value().groups[3], table);
    table.imported_columns = sheet.ColumnsWith(
        table.column,
        {"OrgDefinedId", "Username", "Last Name", "First Name", "Email", "End-of-Line Indicator"});
    const auto first_name = sheet.Find("First Name");
    const auto last_name = sheet.Find("Last Name");
    for (std::size_t index = sheet.header + 1; index < sheet.sheet.Rows(); ++index) {
        const auto without_mark = [&](std::optional<std::size_t> column) {
            const std::string cell = sheet.Cell(index, column);
            return cell.starts_with('#') ? cell.substr(1) : cell;
        };
        if (without_mark(number).empty() && without_mark(login).empty()) continue;
        GradeRow& row = sheet.AddRow(index, table);
        row.name = Trim(sheet.Cell(index, first_name) + " " + sheet.Cell(index, last_name));
        row.number = without_mark(number);
        row.login = without_mark(login);
        if (row.email.starts_with('#')) row.email.erase(0, 1);
    }
    return table;
}

}  // namespace bitlab
