#pragma once

#include <optional>
#include <string>
#include <vector>

#include "classroom/adjusting.hpp"
#include "classroom/gradebook.hpp"
#include "course/kit.hpp"
#include "posix/output_folder.hpp"
#include "terminal/terminal_style.hpp"

namespace bitlab {

/// The sheets that an instructor may give to `class` and `merge`.
struct ClassSheets {
    std::optional<GradebookFile> gradebook;
    std::optional<std::vector<AdjustmentRow>> adjustments;

    /// Throws UserError if a sheet does not fit the class. Nobody need have been graded yet.
    void RequireFitWith(const ClassRecord& record) const;

    /// Returns what AdjustedMarks does.
    std::vector<MatchedMark> AppliedTo(const ClassRecord& record) const;
};

/// What `class` and `merge` write besides the students' results.
class ClassOutput {
public:
    /// Marks the folder as unfinished. Throws UserError instead if a file of the user's is in the
    /// way of the output for `record`'s students, or of `other_names`.
    ClassOutput(OutputFolder& folder, const ClassSheets& sheets, const ClassRecord& record,
                std::vector<std::string> other_names = {});

    /// Writes grades.csv, class.html, import.csv if there is a gradebook, feedback.zip unless this
    /// is a shard, and last the record. The students' results must be in place already. Returns
    /// what to tell the instructor.
    std::string Finish(const Kit& kit, ClassRecord record, const TerminalStyle& style);

private:
    /// Returns the marks as they will stand, and the gradebook with them if there is one.
    FilledGradebook SettleMarks(const ClassRecord& record);
    void HoldWhatWasAdjusted(std::vector<MatchedMark>& marks);
    /// Returns a line that tells the instructor of the file.
    std::string Write(const std::string& what, const char* name, const std::string& bytes,
                      const std::string& advice = "");

    OutputFolder& folder_;
    const ClassSheets& sheets_;
    History history_;
};

}  // namespace bitlab
