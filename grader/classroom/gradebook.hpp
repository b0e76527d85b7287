#pragma once

#include <functional>
#include <string>
#include <vector>

#include "classroom/gradebook_file.hpp"
#include "classroom/record.hpp"

namespace bitlab {

/// A gradebook with the class's scores in it, and all that the instructor should look at.
struct FilledGradebook {
    /// The record's marks, with what the gradebook has to say about each.
    std::vector<Mark> marks;
    std::string bytes;
    /// What was filled in, and how to import it.
    std::string summary;
    /// Rows that were left as they were, because no submission is theirs.
    std::vector<std::string> without_submission;
    /// Grades that were there already, and what became of them.
    std::vector<std::string> earlier_grades;
};

/// Throws UserError if no row of `file` could belong to any of `students`, from `platform`'s
/// download.
void RequireSomeMatch(const GradebookFile& file, const std::string& platform,
                      const std::vector<Student>& students);

/// Whether `file` is as a run with this record has filled it in.
bool HasTheScoresOf(const GradebookFile& file, const ClassRecord& record);

/// Puts each score that is not on hold into the rows that are surely its student's, scaled to the
/// column's maximum. `comment_on` gives the text for a column of comments, if there is one.
FilledGradebook FillGradebook(GradebookFile file, const ClassRecord& record,
                              const std::function<std::string(const Mark&)>& comment_on);

}  // namespace bitlab
