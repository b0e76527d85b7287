#include "classroom/gradebook_file.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "classroom/layouts.hpp"
#include "classroom/pattern.hpp"
#include "support/decode.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

constexpr const char* kByteOrderMark = "\xEF\xBB\xBF";

/// The title of a Canvas assignment's column without its number: "Lab 3" of "Lab 3 (4711)".
std::optional<std::string> AssignmentTitle(const std::string& header) {
    static const Pattern kNumber(R"( \([0-9]+\)$)");
    const auto match = kNumber.Find(header);
    return match ? std::optional(match->before) : std::nullopt;
}

/// 4711 of "Participant 4711", in any language; empty if `cell` has not that form.
std::string ParticipantNumber(const std::string& cell) {
    static const Pattern kIdentifier("^[^0-9]+([0-9]+)$");
    const auto match = kIdentifier.Find(cell);
    return match ? match->groups[1] : "";
}

}  // namespace

std::optional<double> ParseGrade(const std::string& written) {
    static const Pattern kNumber("^-?[0-9]{1,9}([.,]([0-9]{1,2}|[0-9]{4,}))?$");
    if (!kNumber.Find(written)) return std::nullopt;
    return std::stod(ReplaceAll(written, ",", "."));
}

GradebookFile::GradebookFile(const fs::path& path, const std::string& column) : name_(path) {
    const auto bytes = TryReadFile(path);
    if (!bytes) throw UserError("cannot read the gradebook " + name_ + ". Check the path.");
    if (bytes->starts_with("PK\3\4") || bytes->starts_with("\xD0\xCF\x11\xE0")) {
        throw UserError(name_ + " is a workbook or an archive. Give the gradebook as a CSV file.");
    }
    const Decoded decoded = Decode(*bytes);
    legacy_encoding_ = decoded.guessed;
    if (bytes->starts_with(kByteOrderMark) || !(legacy_encoding_ || decoded.encoding == "UTF-8")) {
        byte_order_mark_ = kByteOrderMark;
    }
    for (const char separator : {',', ';', '\t'}) {
        sheet_ = Sheet(legacy_encoding_ ? *bytes : decoded.text, separator);
        if (!FindHeader()) continue;
        platform_ == kCanvas ? ReadCanvas(column) : ReadMoodle(column);
        return;
    }
    throw UserError(name_ +
                    " is neither a Canvas gradebook, which has the columns Student and ID, nor a "
                    "Moodle grading worksheet, which opens with Identifier. Export it again.");
}

std::string GradebookFile::Cell(std::size_t row, std::size_t column) const {
    return PrintableLine(Trim(ReplaceAll(Decode(sheet_.At(row, column)).text, "\u00A0", " ")));
}

std::optional<std::size_t> GradebookFile::FindColumn(const std::string& title) const {
    for (std::size_t column = 0; column < sheet_.Columns(header_); ++column) {
        if (Lower(Cell(header_, column)) == Lower(title)) return column;
    }
    return std::nullopt;
}

bool GradebookFile::FindHeader() {
    constexpr std::size_t kLeastMoodleColumns = 4;
    for (header_ = 0; header_ < sheet_.Rows(); ++header_) {
        const bool canvas = FindColumn("ID") && (FindColumn("Student") || FindColumn("LastName"));
        platform_ = canvas ? kCanvas : kMoodle;
        if (canvas || FindColumn("Identifier")) return true;
    }
    // Moodle writes its headings in the teacher's language: go by the row above the students.
    std::optional<std::size_t> above;
    for (std::size_t row = 0; row < sheet_.Rows(); ++row) {
        if (sheet_.Columns(row) < kLeastMoodleColumns || Cell(row, 0).empty()) continue;
        if (above && !ParticipantNumber(Cell(row, 0)).empty()) {
            header_ = *above;
            return true;
        }
        above = row;
    }
    return false;
}

void GradebookFile::ChooseColumn(const std::string& wanted,
                                 const std::vector<std::size_t>& candidates) {
    std::vector<std::string> titles;
    std::vector<std::size_t> chosen;
    for (const std::size_t column : candidates) {
        const std::string title = Cell(header_, column);
        titles.push_back("\"" + title + "\"");
        if (wanted.empty() || Lower(title) == Lower(wanted) ||
            Lower(AssignmentTitle(title).value_or("")) == Lower(wanted)) {
            chosen.push_back(column);
        }
    }
    if (chosen.size() == 1) {
        column_ = chosen.front();
    } else if (candidates.empty()) {
        throw UserError(name_ + " has no column for the grade. Give the assignment points in " +
                        platform_ + ", publish it, and export again.");
    } else {
        throw UserError(fmt::format(
            "{} Name one with --column: {}.",
            chosen.empty() ? fmt::format("{} has no grade column \"{}\".", name_, wanted)
                           : name_ + " has several columns that could take the grade.",
            Join(titles, ", ")));
    }
}

void GradebookFile::ReadCanvas(const std::string& column) {
    std::vector<std::size_t> assignments;
    for (std::size_t i = 0; i < sheet_.Columns(header_); ++i) {
        if (AssignmentTitle(Cell(header_, i))) assignments.push_back(i);
    }
    ChooseColumn(column, assignments);
    const std::size_t id = FindColumn("ID").value_or(0);
    const auto student = FindColumn("Student");
    const std::size_t name = student.value_or(FindColumn("LastName").value_or(0));
    for (std::size_t row = header_ + 1; row < sheet_.Rows(); ++row) {
        const std::string grade = Cell(row, column_);
        if (!Cell(row, id).empty()) {
            ReadRow(row, Cell(row, id),
                    Cell(row, name) + (student ? "" : ", " + Cell(row, name + 1)));
        } else if (rows_.empty() && grade.find_first_of("0123456789") != std::string::npos) {
            ReadMaximum(grade);  // the row "Points Possible", whatever it is called
        }
    }
}

void GradebookFile::ReadMoodle(const std::string& column) {
    const std::size_t identifier = FindColumn("Identifier").value_or(0);
    std::vector<std::size_t> students;
    for (std::size_t row = header_ + 1; row < sheet_.Rows(); ++row) {
        if (!ParticipantNumber(Cell(row, identifier)).empty()) students.push_back(row);
    }
    if (students.empty()) throw UserError(name_ + " lists no participants. Export it again.");
    // In any language, the grade is followed by the maximum, which is the same for everyone.
    std::vector<std::size_t> candidates;
    for (std::size_t i = 1; i + 1 < sheet_.Columns(header_); ++i) {
        const auto maximum = ParseGrade(Cell(students.front(), i + 1));
        const auto fits = [&](std::size_t row) {
            return (Cell(row, i).empty() || ParseGrade(Cell(row, i))) &&
                   ParseGrade(Cell(row, i + 1)) == maximum;
        };
        if (maximum && std::all_of(students.begin(), students.end(), fits)) candidates.push_back(i);
    }
    const auto grade = FindColumn("Grade");
    const auto maximum = FindColumn("Maximum Grade");
    ChooseColumn(column, grade && maximum ? std::vector{*grade} : candidates);
    // Under blind marking the worksheet has no names.
    const bool blind = FindColumn("Status") == 1;
    const std::size_t name = FindColumn("Full name").value_or(blind ? identifier : 1);
    for (const std::size_t row : students) {
        if (maximum_ == 0) ReadMaximum(Cell(row, maximum.value_or(column_ + 1)));
        ReadRow(row, ParticipantNumber(Cell(row, identifier)), Cell(row, name));
    }
}

void GradebookFile::ReadRow(std::size_t index, const std::string& id, const std::string& name) {
    Row row{index, name, id};
    row.grade = Cell(index, column_);
    for (std::size_t i = 0; i < sheet_.Columns(header_); ++i) {
        const std::string title = Lower(Cell(header_, i));
        const std::string cell = Cell(index, i);
        if (title == "group") row.group = cell;
        if (title.starts_with("sis ") || title == "id number" || title == "username" ||
            (i < column_ && Contains(cell, "@"))) {
            row.aliases.push_back(cell);
        }
        if (i >= column_ && Contains(cell, ",") && ParseGrade(cell)) decimal_comma_ = true;
    }
    rows_.push_back(row);
}

void GradebookFile::ReadMaximum(const std::string& written) {
    const auto maximum = ParseGrade(written);
    if (!written.empty() && !(maximum && *maximum >= 0)) {
        throw UserError(
            fmt::format("{}: cannot read \"{}\" as the most points for {}. Write it as "
                        "in 100 or 12.5.",
                        name_, written, ColumnTitle()));
    }
    maximum_ = maximum.value_or(0);
    decimal_comma_ = decimal_comma_ || Contains(written, ",");
}

void GradebookFile::SetGrade(const Row& row, double grade) {
    sheet_.Set(row.index, column_,
               ReplaceAll(FormatPoints(grade), ".", decimal_comma_ ? "," : "."));
}

std::string GradebookFile::Bytes() const {
    const bool tabs = sheet_.separator() == '\t';
    if (platform_ != kCanvas || (!tabs && header_ == 0)) return byte_order_mark_ + sheet_.Text();
    return byte_order_mark_ + sheet_.Rewritten(header_, decimal_comma_ ? ';' : ',');
}

std::string GradebookFile::ImportAdvice() const {
    if (legacy_encoding_) {
        return "Like the file you gave, it is not in UTF-8. If " + platform_ +
               " refuses it, start from a fresh export.";
    }
    if (platform_ == kCanvas || sheet_.separator() == ',') return "";
    return fmt::format("In the upload form, choose the {} as separator.",
                       sheet_.separator() == ';' ? "semicolon" : "tab");
}

}  // namespace bitlab
