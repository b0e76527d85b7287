#include "classroom/gradebook_file.hpp"

#include "classroom/comment.hpp"
#include "classroom/layouts.hpp"
#include "classroom/sheet_file.hpp"
#include "support/decode.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {

GradebookFile::GradebookFile(const fs::path& path, const std::string& column) {
    const SheetFile file(path, "gradebook");
    if (file.is_marked()) byte_order_mark_ = kByteOrderMark;
    const auto is_gradebook = [&](const Sheet& sheet, std::size_t header) {
        // Moodle comes last, since it alone can be known without a heading.
        for (const auto read :
             {ReadCanvasTable, ReadBrightspaceTable, ReadBlackboardTable, ReadMoodleTable}) {
            auto table = read({sheet, header, path, column});
            if (!table) continue;
            sheet_ = sheet;
            header_ = header;
            table_ = std::move(*table);
            table_.legacy_encoding = file.is_legacy();
            return true;
        }
        return false;
    };
    if (file.FindHeadings(is_gradebook)) return;
    throw UserError(
        path.string() +
        " is neither a Canvas gradebook, nor Blackboard's or Brightspace's, nor a Moodle "
        "grading worksheet. Export it again with all its columns, in English if you "
        "can, or leave out --gradebook and use grades.csv.");
}

void GradebookFile::SetGrade(const GradeRow& row, double grade) {
    std::string written = FormatPoints(grade);
    // Moodle skips a grade that rounding has lifted above a maximum with three decimals.
    const double most = table_.maximum;
    if (most > 0 && std::stod(written) > most) written = Format("{}", most);
    sheet_.Set(row.index, table_.column,
               ReplaceAll(written, ".", table_.decimal_comma ? "," : "."));
    filled_rows_.insert(row.index);
}

bool GradebookFile::SetComment(const GradeRow& row, const std::string& feedback,
                               const std::vector<std::string>& exercises) {
    const std::string cell = sheet_.At(row.index, table_.comments.value());
    // A teacher's plain text would read differently as HTML.
    const auto format = table_.comments_format;
    if (format && !cell.empty() && sheet_.At(row.index, *format) != "HTML") return false;
    const auto comment = WithFeedback(cell, feedback, exercises);
    if (!comment) return false;
    if (format) sheet_.Set(row.index, *format, "HTML");
    sheet_.Set(row.index, *table_.comments, *comment);
    return true;
}

std::string GradebookFile::Bytes() const {
    Sheet sheet = sheet_;
    // Moodle rewrites the comment of every row that it gets, and its export has no formatting.
    sheet.KeepRows([&](std::size_t row) {
        return table_.platform == kMoodle ? row == header_ || filled_rows_.contains(row)
                                          : row >= header_;
    });
    if (!table_.imported_columns.empty()) sheet.KeepColumns(table_.imported_columns);
    const std::string& platform = table_.platform;
    if (platform == kMoodle) return byte_order_mark_ + sheet.Text();
    if (platform == kBlackboard) return byte_order_mark_ + sheet.Rewritten(',', Quoting::kAlways);
    const char wanted = platform == kCanvas && table_.decimal_comma ? ';' : ',';
    const bool is_taken =
        sheet.separator() == ',' || (platform == kCanvas && sheet.separator() == ';');
    return byte_order_mark_ +
           (is_taken ? sheet.Text() : sheet.Rewritten(wanted, Quoting::kWhereNeeded));
}

std::string GradebookFile::ImportAdvice() const {
    std::vector<std::string> advice;
    if (table_.legacy_encoding) {
        advice.push_back("Like the file you gave, it is not in UTF-8. If " + table_.platform +
                         " refuses it, start from a fresh export.");
    }
    if (table_.platform != kMoodle) return Join(advice, " ");
    if (sheet_.separator() != ',') {
        advice.push_back(Format("In the upload form, choose the {} as separator.",
                                sheet_.separator() == ';' ? "semicolon" : "tab"));
    }
    advice.emplace_back(
        "Import the grades before you upload the feedback files. For a second import, download "
        "the worksheet again, or else tick \"Allow updating records that have been modified more "
        "recently in Moodle than in the spreadsheet\".");
    return Join(advice, " ");
}

}  // namespace bitlab
