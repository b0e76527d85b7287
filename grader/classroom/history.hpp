#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>

#include "classroom/grade_table.hpp"
#include "classroom/record.hpp"

namespace bitlab {

/// A fingerprint of the files that were graded, for each exercise that carries points.
using Work = std::map<std::string, std::string>;

Work WorkIn(const Result& result);

/// The work of someone who has handed in nothing.
Work NoWork(const ClassRecord& record);

/// The work of a mark that has no result. After a fault of ours it is not known, and then counts
/// as the same as any other.
Work UnreadWork(const Mark& mark, const ClassRecord& record);

/// An exercise that only one of the two has does not count, since the rubric has changed there.
bool IsSameWork(const Work& first, const Work& second);

/// What earlier runs into an output folder have told the gradebook. It lets a run tell its own
/// grades from those that the instructor or the platform has put there since.
struct History {
    struct Cell {
        /// The student's work at the last run that could read it.
        Work work;
        /// The grade that we last wrote, if any.
        std::optional<double> grade;
        /// If this is not 0, `grade` is a score out of so many points that is yet to be scaled.
        double out_of = 0;
        /// The fingerprint of the export that we wrote it into.
        std::string sheet;
        /// The score that the sheet of adjustments had set then, if any.
        std::string set;

        /// Whether the number `found`, in the export `found_in`, is a decision that someone has
        /// made since, and that `mark` does not answer with a later one.
        bool IsOverruledBy(double found, const std::string& found_in, const Mark& mark) const;
    };

    std::map<std::string, Cell> cells;
    /// The folders of the students whom the last sheet of adjustments has changed.
    std::set<std::string> adjusted;

    /// Returns what is known of the row, which is `student`'s.
    std::optional<Cell> Recall(const GradeTable& table, const GradeRow& row,
                               const Student& student) const;
    void Remember(const GradeTable& table, const GradeRow& row, const Cell& cell);
};

/// Where the folder has no kHistoryFile, as before release 1.6, the scores of its last run are
/// taken to have been imported. Throws UserError if the file is damaged.
History ReadHistory(const fs::path& folder);

std::string ToYaml(const History& history);

}  // namespace bitlab
