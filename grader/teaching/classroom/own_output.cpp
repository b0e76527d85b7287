#include "classroom/own_output.hpp"

#include <algorithm>

#include "classroom/gradebook_file.hpp"
#include "classroom/matched_mark.hpp"
#include "formats/zip.hpp"
#include "reports/own_reports.hpp"
#include "support/decode.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// Whether `bytes` have the headings of grades.csv, and the scores of the run's record.
bool IsOwnGrades(const std::string& bytes, const std::optional<ClassRecord>& record) {
    const std::string text = Decode(bytes).text;
    const std::string headings = text.substr(0, text.find('\n'));
    const std::string fixed = ",status,late,id,folder,note";
    const auto ends_with = [&](const char* added) {
        return headings.ends_with(fixed + added + "\r");
    };
    const bool has_headings =
        headings.starts_with("student,score,") &&
        (ends_with("") || ends_with(",review") || ends_with(",review,earned,adjustment,reason"));
    if (!has_headings || !record) return has_headings;
    const Sheet sheet(text, ',');
    if (sheet.Rows() != record->marks.size() + 1) return false;
    std::size_t row = 0;
    return std::ranges::all_of(record->marks, [&](const Mark& mark) {
        return sheet.At(++row, 1) == (mark.HasResult() ? FormatPoints(mark.score) : "");
    });
}

bool HasTheScoresOf(const GradebookFile& file, const ClassRecord& record) {
    const GradeTable& table = file.table();
    std::size_t filled = 0;
    std::size_t blank = 0;
    for (const auto& [mark, match] : MatchMarks(record, table)) {
        if (!match.IsSure() || mark.review == Mark::kHold) continue;
        for (const std::size_t place : match.rows) {
            const GradeRow& row = table.rows[place];
            if (row.locked) continue;
            const auto cell = ParseGrade(row.grade, table.platform);
            if (cell && !IsSameGrade(*cell, table.Scaled(mark.score, record.MaxScore())))
                return false;
            ++(cell ? filled : blank);
        }
    }
    // The release that wrote it may have found the rows of fewer students.
    return filled > 0 || blank == 0;
}

/// import.csv looks like any gradebook, but ours has the record's scores.
bool IsOwnImport(const fs::path& path, const std::string& column, const ClassRecord& record) {
    try {
        return HasTheScoresOf(GradebookFile(path, column), record);
    } catch (const UserError&) {
        return false;
    }
}

}  // namespace

bool IsOwnClassOutput(const fs::path& gradebook, const std::string& column,
                      const OutputFolder::Unknown& file) {
    if (file.name.has_parent_path()) return IsOwnReport(file);
    const std::optional<ClassRecord> record = TryReadClassRecord(file.folder);
    if (file.name == kClassRecordFile) {
        const bool has_no_end = file.bytes.starts_with("platform: ") &&
                                Contains(file.bytes, "\nshard: ") &&
                                !Contains(file.bytes, "\nformat:");
        return file.has_changed ? file.bytes.empty() || has_no_end : record.has_value();
    }
    if (file.name == kHistoryFile)
        return !file.has_changed && file.bytes.starts_with("format: 1\nadjusted:");
    // A run that was stopped has removed the record, but the class page still shows that one ended.
    const fs::path page = file.folder / kClassPageFile;
    const bool has_page = Contains(TryReadFile(page).value_or(""), "<h1>bitlab class report");
    const fs::path path = file.folder / file.name;
    std::error_code ignored;
    if (file.has_changed || !(record || has_page) ||
        WasSavedAfter(file, record ? file.folder / kClassRecordFile : page) ||
        fs::equivalent(path, gradebook, ignored))
        return false;
    if (file.name == kGradesFile) return IsOwnGrades(file.bytes, record);
    if (file.name == kClassPageFile) return has_page;
    if (file.name == kFeedbackFile) return IsOwnZip(path);
    return file.name == kImportFile && record && IsOwnImport(path, column, *record);
}

}  // namespace bitlab
