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

/// What is known of one row's cell in the gradebook.
struct CellHistory {
    /// The student's work at the last run that could read it.
    Work work;
    /// The grade that we last wrote, if any, and the score that the adjustments had set for it.
    std::optional<double> grade;
    std::string set;
    /// The work has changed since that score was set.
    bool is_set_for_older_work = false;
    /// The last run changed the cell in import.csv, which may or may not have been imported.
    bool is_pending = false;
    /// A number that is no decision about the present work, since it was there before that work
    /// came, or before we wrote `grade`.
    std::optional<double> outdated;
    /// That number did not come from us.
    bool was_foreign = false;
    /// That number gave way only to a score that was set, and stands again if that is withdrawn.
    bool was_overruled = false;
    /// This run's export still has, or has again, the number that the last run replaced. The file
    /// does not keep this.
    bool is_as_before = false;

    /// Takes in the student's present work, and the number that the cell has now.
    void Observe(const Work& present, std::optional<double> found);

    /// Whether `found` is a decision that someone has made about the present work.
    bool IsDecision(double found) const;

    /// Whether `mark` has a score that was set after the decision `found`.
    bool IsOverruled(double found, const Mark& mark) const;

    /// Notes that `written`, which is `mark`'s grade, takes the place of `found`.
    void Replace(std::optional<double> found, double written, const Mark& mark);
};

/// What earlier runs into an output folder have told the gradebook. It lets a run tell its own
/// grades from those that the instructor or the platform has put there since.
struct History {
    /// These are by KeyOf the row.
    std::map<std::string, CellHistory> cells;
    /// These come from a release that kept no history. They are by the student's folder, and
    /// their grades are scores out of `older_maximum`.
    std::map<std::string, CellHistory> older_cells;
    double older_maximum = 0;
    /// The folders and the rows' keys of those whom the last sheet of adjustments has changed.
    std::set<std::string> adjusted;

    static std::string KeyOf(const GradeTable& table, const GradeRow& row);

    /// Whether no run has filled in a gradebook yet.
    bool IsEmpty() const { return cells.empty() && older_cells.empty(); }

    /// Settles the pending cells, and returns their number. A sheet is imported as a whole, so the
    /// last one counts as imported if any of them has changed in `table`.
    std::size_t NoteImport(const GradeTable& table);

    /// Returns the entry of `mark`'s row, which starts from `blank` if nothing is known of it.
    CellHistory& Of(const GradeTable& table, const GradeRow& row, const Mark& mark,
                    const CellHistory& blank);
};

/// Where the folder has no kHistoryFile, as before release 1.6, the scores of its last run are
/// taken to have been imported. Throws UserError if the file is damaged.
History ReadHistory(const fs::path& folder);

std::string ToYaml(const History& history);

}  // namespace bitlab
