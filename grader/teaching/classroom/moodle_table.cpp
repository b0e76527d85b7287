// Moodle writes its grading worksheet in the teacher's language, so where the headings are not
// English, a column is known by its place and its contents. These in brackets may be absent:
//
//   identifier, [name, addresses and numbers], status, [group], [marker], grade, maximum,
//   [workflow], can be changed, [submission's date, online text], grade's date, [comments]

#include <algorithm>
#include <set>

#include "classroom/grade_table.hpp"
#include "classroom/layouts.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

class Worksheet {
public:
    explicit Worksheet(const HeadedSheet& sheet) : sheet_(sheet) {
        for (std::size_t row = sheet.header + 1; row < sheet.sheet.Rows(); ++row) {
            if (Participant(row)) students_.push_back(row);
        }
    }

    std::optional<GradeTable> Read() const {
        const auto grade = sheet_.Find("Grade");
        const auto maximum = sheet_.Find("Maximum Grade");
        if (sheet_.Find("Identifier") && grade) {
            if (students_.empty())
                throw UserError(sheet_.file + " lists no participants. Export it again.");
            if (maximum) return ReadWith(*grade, *maximum);
            if (sheet_.Find("Scale"))
                sheet_.Choose(kMoodle, {},
                              "Set the assignment's grade type to Point, and download it again.");
        }
        const auto found = FindGradeByContents();
        return found ? std::optional(ReadWith(*found, *found + 1)) : std::nullopt;
    }

private:
    /// Splits an identifier such as "Participant 4711" into its word and its number.
    std::optional<Pattern::Match> Participant(std::size_t row) const {
        static const Pattern kIdentifier("^([^0-9#]{3,})([0-9]+)$");
        return kIdentifier.Find(sheet_.Cell(row, identifier_));
    }

    bool AllCells(std::size_t column, const auto& fits) const {
        return std::ranges::all_of(students_,
                                   [&](std::size_t row) { return fits(sheet_.Cell(row, column)); });
    }

    bool HoldsWords(std::size_t column) const {
        return AllCells(column, [](const std::string& cell) {
            const bool is_address = Contains(cell, "@") && !Contains(cell, " ");
            return !cell.empty() && cell != "#" && !is_address && !ParseGrade(cell, kMoodle);
        });
    }

    bool HoldsDates(std::size_t column) const {
        static const Pattern kDate("^(-|[^<]*20[0-9]{2}[^<]*)$");
        return AllCells(column,
                        [](const std::string& cell) { return kDate.Find(cell).has_value(); });
    }

    /// Whether no two students have the same in this column, and nobody has several words.
    bool TellsStudentsApart(std::size_t column) const {
        std::set<std::string> seen;
        return AllCells(column, [&](const std::string& cell) {
            return cell.empty() || (!Contains(cell, " ") && seen.insert(cell).second);
        });
    }

    /// A teacher's own sheet may open with logins such as stud01. Moodle's ends with a date, and
    /// perhaps comments.
    bool MayBeAListOfLogins() const {
        static const Pattern kLogin("^[a-z]|[^0-9]0[0-9]+$");
        const std::size_t last = sheet_.Columns() - 1;
        return kLogin.Find(sheet_.Cell(students_.front(), identifier_)) && !HoldsDates(last) &&
               !HoldsDates(last - 1);
    }

    /// Finds the last column of grades or blanks that is followed by a common maximum, then words.
    std::optional<std::size_t> FindGradeByContents() const {
        if (students_.empty() || Participant(sheet_.header)) return std::nullopt;
        // If other rows come before the first student, this row is a title and not the headings.
        for (std::size_t row = sheet_.header + 1; row < students_.front(); ++row) {
            if (!sheet_.Cell(row, identifier_).empty()) return std::nullopt;
        }
        std::set<std::string> words;
        for (const std::size_t row : students_) words.insert(Participant(row).value().groups[1]);
        if (words.size() > 1 || !HoldsWords(1) || MayBeAListOfLogins()) return std::nullopt;

        std::optional<std::size_t> found;
        for (std::size_t column = 2; column + 2 < sheet_.Columns(); ++column) {
            const auto maximum = ParseGrade(sheet_.Cell(students_.front(), column + 1), kMoodle);
            const auto is_grade = [](const auto& cell) {
                return cell.empty() || ParseGrade(cell, kMoodle);
            };
            const auto is_maximum = [&](const auto& cell) {
                return ParseGrade(cell, kMoodle) == maximum;
            };
            if (maximum && AllCells(column, is_grade) && AllCells(column + 1, is_maximum) &&
                HoldsWords(column + 2)) {
                found = column;
            }
        }
        return found;
    }

    std::optional<std::size_t> FindStatus(std::size_t grade) const {
        static const Pattern kHeading("^(status|statut|stato|estado|Статус|状态)$");
        for (std::size_t column = 0; column < sheet_.Columns(); ++column) {
            if (kHeading.Find(Lower(sheet_.Heading(column)))) return column;
        }
        if (sheet_.Find("Grade")) return std::nullopt;
        for (std::size_t column = 2; column < grade; ++column) {
            if (HoldsWords(column)) return column;
        }
        return std::nullopt;
    }

    std::optional<std::size_t> FindComments(std::size_t maximum) const {
        if (sheet_.Find("Grade")) return sheet_.Find("Feedback comments");
        const std::size_t last = sheet_.Columns() - 1;
        const bool follows_date = last > maximum + 2 && HoldsDates(last - 1) && !HoldsDates(last);
        return follows_date ? std::optional(last) : std::nullopt;
    }

    /// Of two columns of dates, the first is the submission's.
    std::optional<std::size_t> FindSubmissionDate(std::size_t maximum) const {
        std::vector<std::size_t> dates;
        for (std::size_t column = maximum + 1; column < sheet_.Columns(); ++column) {
            if (HoldsDates(column)) dates.push_back(column);
        }
        return dates.size() > 1 ? std::optional(dates.front()) : std::nullopt;
    }

    bool IsLocked(std::size_t row, std::size_t maximum) const {
        const auto says_no = [&](std::size_t column) { return SaysNo(sheet_.Cell(row, column)); };
        return can_change_ ? says_no(*can_change_) : says_no(maximum + 1) || says_no(maximum + 2);
    }

    GradeTable ReadWith(std::size_t grade, std::size_t maximum) const {
        GradeTable table = sheet_.Choose(kMoodle, {{grade}}, "");
        table.comments = FindComments(maximum);
        const auto status = FindStatus(grade);
        const auto handed_in = FindSubmissionDate(maximum);
        const auto number = sheet_.Find("ID number");
        const auto login = sheet_.Find("Username");
        // Under blind marking the worksheet has no names.
        const std::size_t name = sheet_.Find("Full name").value_or(status == 1U ? identifier_ : 1);
        const std::set<std::optional<std::size_t>> known = {identifier_, name,  status, number,
                                                            login,       grade, maximum};
        std::vector<std::size_t> team_columns;
        std::vector<std::size_t> alias_columns;
        for (std::size_t column = 0; column < sheet_.Columns(); ++column) {
            if (known.contains(column) || sheet_.Heading(column) == "Marker") continue;
            if (column < grade || sheet_.Heading(column) == "Group") team_columns.push_back(column);
            if (column < status && TellsStudentsApart(column)) alias_columns.push_back(column);
        }
        for (const std::size_t index : students_) {
            if (table.maximum == 0) sheet_.ReadMaximum(sheet_.Cell(index, maximum), table);
            GradeRow& row = sheet_.AddRow(index, table);
            row.id = Participant(index).value().groups[2];
            row.identifier = sheet_.Cell(index, identifier_);
            row.name = sheet_.Cell(index, name);
            row.number = sheet_.Cell(index, number);
            row.login = sheet_.Cell(index, login);
            row.status = sheet_.Cell(index, status);
            row.locked = IsLocked(index, maximum);
            row.has_attempt =
                row.status.starts_with("Reopened") ||
                (handed_in && sheet_.Cell(index, handed_in) != "-" && !row.HasNoSubmission());
            for (const std::size_t column : team_columns)
                row.team_cells.push_back(sheet_.Cell(index, column));
            for (const std::size_t column : alias_columns)
                row.aliases.push_back(sheet_.Cell(index, column));
        }
        return table;
    }

    const HeadedSheet& sheet_;
    std::size_t identifier_ = sheet_.Find("Identifier").value_or(0);
    std::optional<std::size_t> can_change_ = sheet_.Find("Grade can be changed");
    /// The rows that hold a participant.
    std::vector<std::size_t> students_;
};

}  // namespace

std::optional<GradeTable> ReadMoodleTable(const HeadedSheet& sheet) {
    return Worksheet(sheet).Read();
}

}  // namespace bitlab
