#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "classroom/pattern.hpp"
#include "classroom/sheet.hpp"

namespace bitlab {

/// One student of a gradebook. What the sheet does not say is empty.
struct GradeRow {
    /// The number of the row in the sheet.
    std::size_t index = 0;
    std::string name;
    /// The id that the same platform puts into the file names of its download.
    std::string id;
    std::string number;
    std::string login;
    std::string email;
    /// Other cells that may tell who this is, under headings that we cannot read.
    std::vector<std::string> aliases;
    std::string grade;

    // Only Moodle's worksheet has the remaining fields.

    /// "Participant 11", which is also the name of their folder under blind marking.
    std::string identifier;
    /// One of these cells may name the student's team. Every row has them in the same order.
    std::vector<std::string> team_cells;
    /// "Submitted for grading - 2 days late", in the teacher's language.
    std::string status;
    bool locked = false;
    /// They have handed something in, at least in an earlier attempt.
    bool has_attempt = false;

    /// Every platform's rows have one of these three.
    const std::string& AnyId() const { return !id.empty() ? id : !login.empty() ? login : number; }

    bool HasNoSubmission() const { return status.starts_with("No submission"); }
};

/// What a platform's sheet means: who is in it, and where their grades go.
struct GradeTable {
    std::string platform;
    /// The column for the grade, and its heading.
    std::size_t column = 0;
    std::string title;
    /// The most that the platform gives in this column; 0 if the sheet does not say.
    double maximum = 0;
    bool decimal_comma = false;
    /// The file is in some code page that we cannot name, so letters beyond ASCII are a guess.
    bool legacy_encoding = false;
    /// Only the reader for Blackboard sets this, where the headings are not English.
    bool is_translated = false;
    /// The columns for feedback to the student, and for the name of its format.
    std::optional<std::size_t> comments;
    std::optional<std::size_t> comments_format;
    /// Only these columns are imported, because old grades of another assignment would overwrite
    /// newer ones. If this is empty, all columns are.
    std::vector<std::size_t> imported_columns;
    std::vector<GradeRow> rows;

    /// Returns a score out of `out_of` as a grade in this column.
    double Scaled(double score, double out_of) const {
        return maximum > 0 && out_of > 0 ? score * maximum / out_of : score;
    }
};

/// A sheet with one of its rows taken as the headings. Cells come as one line of UTF-8.
struct HeadedSheet {
    const Sheet& sheet;
    std::size_t header = 0;
    /// The file's name, for messages.
    std::string file;
    /// The title that the user gave for the grade's column, if any.
    std::string wanted;

    std::size_t Columns() const { return sheet.Columns(header); }
    std::string Cell(std::size_t row, std::optional<std::size_t> column) const;
    std::string Heading(std::size_t column) const { return Cell(header, column); }

    /// Returns the first column with this heading, ignoring case.
    std::optional<std::size_t> Find(const std::string& heading) const;

    /// The grade's column and those with one of `headings`, from left to right.
    std::vector<std::size_t> ColumnsWith(std::size_t grade,
                                         const std::vector<std::string>& headings) const;

    /// A column that could take the grade, and its heading without the platform's additions.
    struct Candidate {
        std::size_t column = 0;
        std::string title;
    };

    /// Returns the columns whose heading, in lower case, ends in the platform's `additions`.
    std::vector<Candidate> Candidates(const Pattern& additions) const;

    /// Starts a table for the wanted candidate, or the only one. Throws UserError, which ends with
    /// `how_to_get_one` if there are no candidates.
    GradeTable Choose(const std::string& platform, const std::vector<Candidate>& candidates,
                      const std::string& how_to_get_one) const;

    /// Sets the maximum of `table` from text. Throws UserError if that is no number.
    void ReadMaximum(const std::string& written, GradeTable& table) const;

    /// Adds a row with its grade and its address, and notes its decimal mark.
    GradeRow& AddRow(std::size_t row, GradeTable& table) const;
};

/// Each gives nothing unless the sheet is surely that platform's, and throws UserError if it is but
/// cannot be filled in.
std::optional<GradeTable> ReadBlackboardTable(const HeadedSheet& sheet);
std::optional<GradeTable> ReadBrightspaceTable(const HeadedSheet& sheet);
std::optional<GradeTable> ReadCanvasTable(const HeadedSheet& sheet);
std::optional<GradeTable> ReadMoodleTable(const HeadedSheet& sheet);

/// Reads a number with a decimal point or comma. Canvas and Blackboard also group thousands, so in
/// their sheets "1,000" and "1.000" are ambiguous and are refused.
std::optional<double> ParseGrade(const std::string& written, const std::string& platform);

/// Whether `cell` is the word for no in one of about twenty languages.
bool SaysNo(const std::string& cell);

/// Whether two grades are equal in the two decimals that we write.
bool IsSameGrade(double first, double second);

}  // namespace bitlab
