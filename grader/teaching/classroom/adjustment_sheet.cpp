#include "classroom/adjustment_sheet.hpp"

#include <algorithm>
#include <limits>

#include "classroom/grade_table.hpp"
#include "classroom/layouts.hpp"
#include "classroom/sheet_file.hpp"
#include "formats/unicode.hpp"
#include "support/decode.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

const std::vector<std::string> kAdjustmentHeadings = {"student", "add", "set", "extension",
                                                      "reason"};

/// Returns the heading of ours that `heading` is, misspells or begins with, as in "extension
/// (days)".
std::optional<std::string> HeadingMeantBy(const std::string& heading) {
    const std::string word = Lower(heading.substr(0, heading.find_first_of(" _(:")));
    const auto closest = Closest(word, kAdjustmentHeadings);
    return closest && word.starts_with(closest->substr(0, 2)) ? closest : std::nullopt;
}

class AdjustmentSheet {
public:
    explicit AdjustmentSheet(const HeadedSheet& sheet) : sheet_(sheet) {}

    std::vector<AdjustmentRow> Read() const {
        CheckHeadings();
        std::vector<AdjustmentRow> rows;
        for (std::size_t index = sheet_.header + 1; index < sheet_.sheet.Rows(); ++index) {
            CheckShape(index);
            const AdjustmentRow row{PlaceOf(index),       Cell(index, "student"),
                                    Points(index, "add"), Points(index, "set"),
                                    Extension(index),     Reason(index)};
            // The sheet may list the whole class, with nothing beside most names.
            const bool decides = row.add || row.set || row.extension > 0;
            if (!decides && (row.reason.empty() || !Cell(index, "extension").empty())) continue;
            if (!decides)
                Fail(index,
                     "there is a reason, but nothing under add, set or extension. Fill one in; add "
                     "may be 0.");
            if (row.student.empty()) Fail(index, "no student is named. Write a name or an id.");
            rows.push_back(row);
        }
        return rows;
    }

private:
    std::string PlaceOf(std::size_t index) const {
        return Format("{}:{}", sheet_.file, sheet_.sheet.LineOf(index));
    }

    [[noreturn]] void Fail(std::size_t index, const std::string& message) const {
        throw UserError(PlaceOf(index) + ": " + message);
    }

    /// An apostrophe in front keeps a spreadsheet from taking +5 for a formula.
    std::string Cell(std::size_t index, const char* heading) const {
        const std::string cell = sheet_.Cell(index, sheet_.Find(heading));
        return cell.starts_with('\'') ? cell.substr(1) : cell;
    }

    /// Other columns are the instructor's own, unless they look like one of ours that is missing.
    void CheckHeadings() const {
        for (std::size_t column = 0; column < sheet_.Columns(); ++column) {
            const std::string heading = sheet_.Heading(column);
            const auto meant = HeadingMeantBy(heading);
            if (meant && !sheet_.Find(*meant))
                Fail(sheet_.header,
                     Format("unknown column \"{}\". Did you mean {}? If not, rename it.", heading,
                            *meant));
            if (meant == Lower(heading) && sheet_.Find(heading) != column)
                Fail(sheet_.header, "the column " + heading + " is there twice. Remove one.");
        }
        if (!sheet_.Find("reason"))
            Fail(sheet_.header,
                 "there is no column reason. Add it; the student will see what it says.");
        if (!sheet_.Find("add") && !sheet_.Find("set") && !sheet_.Find("extension"))
            Fail(sheet_.header, "there is no column add, set or extension. Add one of them.");
    }

    void CheckShape(std::size_t index) const {
        if (sheet_.sheet.HasOpenQuote(index))
            Fail(index, "a quotation mark is not closed. Close it.");
        if (sheet_.sheet.separator() == ',' && ParseInteger(Cell(index, "reason")))
            Fail(index,
                 "the reason is a number. If that is half of a number such as 2,5, write 2.5.");
        std::size_t end = sheet_.Columns();
        while (sheet_.Heading(end - 1).empty()) --end;
        for (std::size_t column = end; column < sheet_.sheet.Columns(index); ++column) {
            if (sheet_.Cell(index, column).empty()) continue;
            Fail(index, Format("\"{}\" is under no heading. If a cell has the separator in "
                               "it, put that cell in quotation marks.",
                               sheet_.Cell(index, column)));
        }
    }

    std::optional<double> Points(std::size_t index, const char* heading) const {
        static const Pattern kSigned("^(\\+|(-|−|–))? ?([.,]?)([0-9].*)$");
        const std::string cell = Cell(index, heading);
        if (cell.empty() || cell == "-") return std::nullopt;
        const auto match = kSigned.Find(cell);
        // As in Canvas's sheets, 1,000 is unclear.
        const auto points =
            match ? ParseGrade((match->groups[3].empty() ? "" : "0.") + match->groups[4], kCanvas)
                  : std::nullopt;
        if (!points) {
            Fail(index, Format("cannot read \"{}\" under {} as points. Write them as in 5 or -2.5.",
                               cell, heading));
        }
        return match->groups[2].empty() ? *points : -*points;
    }

    double Extension(std::size_t index) const {
        static const Pattern kNone("^(|-|n|false|falsch|faux|falso|onwaar)$");
        static const Pattern kYes(
            "^(yes|y|x|true|ja|wahr|waar|oui|vrai|s[iíì]|sim|verdad.*|vero|✓|✔)$");
        static const Pattern kDays("^\\+?([0-9]{1,3})([.,]00?)? ?(d|days?)?$");
        static const Pattern kDate(
            "^(until )?([0-9]{1,4}[-./ ]+[[:alnum:]]{1,9}|[a-z]{3,9}\\.? [0-9]{1,2})[-./, ]+"
            "(20[0-9]{2}|[0-9]{1,2})([ t,]+[0-9]{1,2}:[0-9:]+( ?[ap]m)?)?$");
        const std::string cell = Folded(Cell(index, "extension"));
        if (kNone.Find(cell) || SaysNo(cell)) return 0;
        if (const auto days = kDays.Find(cell)) return std::stod(days->groups[1]);
        if (kYes.Find(cell) || kDate.Find(cell)) return std::numeric_limits<double>::infinity();
        Fail(index,
             Format("cannot read \"{}\" as an extension. Write yes, or a whole number of days.",
                    Cell(index, "extension")));
    }

    /// A reason may be longer than other cells, and have several lines.
    std::string Reason(std::size_t index) const {
        constexpr std::size_t kMostBytes = 2000;
        std::string text = DecodeSource(sheet_.sheet.At(index, sheet_.Find("reason").value()));
        for (const char* space : {"\n", "\t", "\u00A0"}) text = ReplaceAll(text, space, " ");
        return Printable(Trim(text), kMostBytes);
    }

    const HeadedSheet& sheet_;
};

}  // namespace

std::vector<AdjustmentRow> ReadAdjustments(const fs::path& path) {
    std::vector<AdjustmentRow> rows;
    const auto is_headed = [&](const Sheet& sheet, std::size_t header) {
        const HeadedSheet headed{sheet, header, path};
        if (!headed.Find("student")) return false;
        rows = AdjustmentSheet(headed).Read();
        return true;
    };
    if (SheetFile(path, "sheet of adjustments").FindHeadings(is_headed)) return rows;
    throw UserError(path.string() + " has no column student. Start it with the line " +
                    Join(kAdjustmentHeadings, ",") + ".");
}

}  // namespace bitlab
