#pragma once

#include <functional>
#include <string>
#include <vector>

#include "classroom/gradebook_file.hpp"
#include "classroom/history.hpp"
#include "classroom/matched_mark.hpp"

namespace bitlab {

/// A gradebook with the class's scores in it, and all that the instructor should look at.
struct FilledGradebook {
    /// The marks, with what the gradebook has to say about each.
    std::vector<Mark> marks;
    std::string bytes;
    /// What was filled in, and how to import it.
    std::string summary;
    /// Rows that were left as they were, because no submission is theirs.
    std::vector<std::string> without_submission;
    /// Rows without a submission that need a look all the same.
    std::vector<std::string> rows_to_review;
    /// Grades that were there already, and what became of them.
    std::vector<std::string> earlier_grades;
    /// Grades that were left as they are, because someone has changed them since the last run.
    std::vector<std::string> decisions;
};

/// What filling in a row needs from a student's result.
struct ResultSource {
    /// This is asked only for a mark that HasResult.
    std::function<Work(const Mark&)> work_of;
    /// The text for a column of comments, if there is one.
    std::function<std::string(const Mark&)> comment_on;
};

/// Throws UserError if no row of `file` could belong to any student of `record`.
void RequireSomeMatch(const GradebookFile& file, const ClassRecord& record);

/// Puts each score that is not on hold into the rows that are surely its student's, scaled to the
/// column's maximum, unless `history` shows that this would undo a decision. It adds to `history`.
FilledGradebook FillGradebook(GradebookFile file, const ClassRecord& record,
                              const std::vector<MatchedMark>& marks, const ResultSource& results,
                              History& history);

}  // namespace bitlab
