#pragma once

#include <set>
#include <string>
#include <vector>

#include "classroom/grade_table.hpp"
#include "support/files.hpp"

namespace bitlab {

/// A platform's gradebook, as it came or as a spreadsheet saved it again, seen as a list of
/// students with one grade each.
class GradebookFile {
public:
    /// `column` names the grade's column, and may be empty where there is no choice.
    /// Throws UserError if the file is not surely a platform's, or the column is not clear.
    GradebookFile(const fs::path& path, const std::string& column);

    const GradeTable& table() const { return table_; }

    /// Writes the grade with the decimal mark that the file uses.
    void SetGrade(const GradeRow& row, double grade);

    /// Puts plain `feedback` into the row's comment as WithFeedback does. Returns whether that
    /// changed it.
    bool SetComment(const GradeRow& row, const std::string& feedback,
                    const std::vector<std::string>& exercises);

    /// The file to import: as it was read, but for the cells that were set and the columns that
    /// must not go back. What the platform would refuse is fixed: UTF-16 becomes UTF-8, a title
    /// line is removed, and a separator that it does not take is replaced. Moodle gets only the
    /// rows whose grade was set.
    std::string Bytes() const;

    /// What to choose in the platform's import form, or to know about it; often empty.
    std::string ImportAdvice() const;

private:
    std::string byte_order_mark_;
    Sheet sheet_{"", ','};
    std::size_t header_ = 0;
    GradeTable table_;
    std::set<std::size_t> filled_rows_;
};

}  // namespace bitlab
