#include "classroom/gradebook.hpp"

#include <map>
#include <set>

#include "classroom/layouts.hpp"
#include "classroom/matching.hpp"
#include "classroom/moodle_status.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

class Filler {
public:
    Filler(GradebookFile& file, const ClassRecord& record, const std::vector<MatchedMark>& marks,
           const ResultSource& results, History& history)
        : file_(file), record_(record), marks_(marks), results_(results), history_(history) {
        for (const auto& [name, points] : record.exercises) exercises_.push_back(name);
        for (const MatchedMark& each : marks) {
            for (const std::size_t row : each.match.rows) {
                // A member's own mark comes after their team's, and takes the row from it.
                if (each.match.IsSure()) owners_[row] = &each;
                if (each.mark.outcome == Mark::kAbsent || !with_submission_.insert(row).second)
                    continue;
                ++stages_[StageOf(table_.rows[row].status)];
                ++cells_[table_.rows[row].grade];
            }
        }
    }

    FilledGradebook Run() {
        count_pending_ = history_.NoteImport(table_);
        for (const MatchedMark& each : marks_) FillRowsOf(each);
        for (std::size_t row = 0; row < table_.rows.size(); ++row) {
            if (!with_submission_.contains(row) && !owners_.contains(row))
                NoteWithoutSubmission(table_.rows[row]);
        }
        filled_.bytes = file_.Bytes();
        filled_.summary = Summary();
        return filled_;
    }

private:
    void FillRowsOf(const MatchedMark& each) {
        const RowMatch& match = each.match;
        Mark& mark = filled_.marks.emplace_back(each.mark);
        if (match.rows.empty()) mark.Note("Has no row in the gradebook.", Mark::kHold);
        if (!match.remark.empty())
            mark.Note(match.remark, match.IsSure() ? Mark::kLook : Mark::kHold);
        // A locked row holds a team's mark too, but the other members still get it.
        const bool is_held = mark.review == Mark::kHold || !mark.HasScore();
        if (match.IsSure()) NoteStatus(match, mark);
        const Work work = mark.HasResult() ? results_.work_of(mark) : UnreadWork(mark, record_);
        for (const std::size_t place : match.rows) {
            const GradeRow& row = table_.rows[place];
            if (owners_.contains(place) && owners_[place] != &each) continue;
            CellHistory& cell = HistoryOf(row, mark, work, match.IsSure());
            const bool is_filled = !is_held && !row.locked && Fill(row, cell, mark);
            if (is_filled && match.basis == RowMatch::kName) ++count_by_name_;
        }
    }

    /// Returns the row's history, brought up to `mark`'s `work` if that `is_theirs`.
    CellHistory& HistoryOf(const GradeRow& row, const Mark& mark, const Work& work,
                           bool is_theirs) {
        const bool is_known = mark.HasResult() && is_theirs;
        const auto found = ParseGrade(row.grade, table_.platform);
        // A row that earlier runs have not met had no submission then.
        CellHistory blank{is_known && !is_first_import_ ? NoWork(record_) : work};
        if (is_first_import_) blank.outdated = found;
        CellHistory& cell = history_.Of(table_, row, mark, blank);
        if (is_known) cell.Observe(work, found);
        return cell;
    }

    void NoteWithoutSubmission(const GradeRow& row) {
        const auto cell = history_.cells.find(History::KeyOf(table_, row));
        const auto found = ParseGrade(row.grade, table_.platform);
        std::string why;
        if (row.has_attempt) {
            why = "Moodle's status is \"" + StageOf(row.status) +
                  "\", and the download has no work of theirs. It leaves out the earlier attempts "
                  "of a reopened submission.";
        } else if (cell != history_.cells.end() && !cell->second.set.empty() && found &&
                   !cell->second.IsDecision(*found)) {
            why = "The gradebook has " + row.grade +
                  " from a set that this run was not given. Give it again, or clear the cell by "
                  "hand.";
        }
        if (why.empty()) return filled_.without_submission.push_back(LabelOf(row));
        filled_.rows_to_review.push_back(LabelOf(row) + ", not filled in: " + why);
    }

    void NoteStatus(const RowMatch& match, Mark& mark) const {
        std::set<std::string> unusual;
        for (const std::size_t place : match.rows) {
            const GradeRow& row = table_.rows[place];
            const std::string stage = StageOf(row.status);
            if (row.locked)
                mark.Note("The grade of " + LabelOf(row) + " is locked in Moodle.", Mark::kHold);
            if (!mark.IsSet() && mark.outcome != Mark::kAbsent &&
                (row.HasNoSubmission() || !MeansSubmitted(stage, stages_)))
                unusual.insert(stage);
        }
        for (const std::string& stage : unusual)
            mark.Note("Moodle's status is \"" + stage + "\".", Mark::kLook);
    }

    /// Blackboard exports "Needs Grading" for work that waits. In another language, that is the
    /// text which most of the students who handed in have.
    bool IsWaiting(const std::string& cell) const {
        const std::size_t count = cells_.contains(cell) ? cells_.at(cell) : 0;
        return table_.platform == kBlackboard &&
               (Lower(cell).starts_with("needs ") ||
                (table_.is_translated && count > 1 && 2 * count > with_submission_.size()));
    }

    /// Returns whether the row may get `grade`, and lists what it has now. Text, such as EX for
    /// excused, is kept.
    bool MayReplace(const GradeRow& row, double grade, const CellHistory& cell, Mark& mark) {
        const auto found = ParseGrade(row.grade, table_.platform);
        const bool says_nothing =
            row.grade.empty() || row.grade == "-" || Lower(row.grade) == "needs grading";
        if (says_nothing || (found && IsSameGrade(*found, grade))) return true;
        const std::string kept =
            Format("{}: kept {}, scored {}", LabelOf(row), row.grade, FormatPoints(grade));
        if (!found && !IsWaiting(row.grade)) {
            filled_.earlier_grades.push_back(kept);
            return false;
        }
        if (found && cell.IsDecision(*found) && !cell.IsOverruled(*found, mark)) {
            filled_.decisions.push_back(kept);
            if (cell.is_as_before && !cell.was_overruled) {
                mark.Note(Format("{} keeps {}, which the last run replaced. If you did not "
                                 "put that back on purpose, replace it with set.",
                                 LabelOf(row), row.grade),
                          Mark::kLook);
            }
            return false;
        }
        if (found && cell.outdated) NoteReplacement(row, cell, mark);
        filled_.earlier_grades.push_back(
            Format("{}: replaced {} with {}", LabelOf(row), row.grade, FormatPoints(grade)));
        return true;
    }

    void NoteReplacement(const GradeRow& row, const CellHistory& cell, Mark& mark) const {
        if (cell.was_foreign) {
            mark.Note(Format("The work has changed, so the grade of {} replaces {}, which did "
                             "not come from bitlab.",
                             LabelOf(row), row.grade),
                      Mark::kLook);
        } else if (cell.is_as_before && count_pending_ == 1 && !mark.IsSet()) {
            // No other row shows whether the last import was skipped or undone.
            mark.Note(Format("The grade of {} replaces {} once more. If you put that back on "
                             "purpose, keep it with set.",
                             LabelOf(row), row.grade),
                      Mark::kLook);
        }
    }

    /// Returns whether the row was filled in.
    bool Fill(const GradeRow& row, CellHistory& cell, Mark& mark) {
        const double grade = table_.Scaled(mark.FinalScore(), record_.MaxScore());
        if (!MayReplace(row, grade, cell, mark)) return false;
        cell.Replace(ParseGrade(row.grade, table_.platform), grade, mark);
        if (cell.is_set_for_older_work)
            mark.Note("The work has changed since this score was set.", Mark::kLook);
        const bool has_same_comment =
            table_.comments && !file_.SetComment(row, results_.comment_on(mark), exercises_);
        if (has_same_comment && !cell.is_pending) {
            ++count_up_to_date_;
            return false;
        }
        file_.SetGrade(row, grade);
        ++count_;
        return true;
    }

    std::string Summary() const {
        std::string text = Format("Filled in {} of {} rows of the column \"{}\".", count_,
                                  table_.rows.size(), table_.title);
        if (count_up_to_date_ > 0) text += Format(" Up to date already: {}.", count_up_to_date_);
        if (count_by_name_ > 0) {
            text += Format(" Found by name alone: {}.", count_by_name_);
        }
        const std::string out_of = FormatPoints(record_.MaxScore());
        if (table_.maximum == 0) {
            text += " The file names no maximum, so scores are out of " + out_of + ".";
        } else if (table_.maximum != record_.MaxScore()) {
            text += Format(" Scores are scaled from {} to its {} points.", out_of, table_.maximum);
        }
        return std::string(Trim(text + " " + file_.ImportAdvice()));
    }

    GradebookFile& file_;
    const GradeTable& table_ = file_.table();
    const ClassRecord& record_;
    const std::vector<MatchedMark>& marks_;
    const ResultSource& results_;
    History& history_;
    bool is_first_import_ = history_.IsEmpty();
    std::size_t count_pending_ = 0;
    std::vector<std::string> exercises_;
    std::map<std::size_t, const MatchedMark*> owners_;
    std::set<std::size_t> with_submission_;
    /// These count the rows with a submission by their status, and by the text in the grade's cell.
    std::map<std::string, std::size_t> stages_;
    std::map<std::string, std::size_t> cells_;
    std::size_t count_ = 0;
    std::size_t count_by_name_ = 0;
    std::size_t count_up_to_date_ = 0;
    FilledGradebook filled_;
};

}  // namespace

void RequireSomeMatch(const GradebookFile& file, const ClassRecord& record) {
    for (const RowMatch& match : MatchRows(file.table(), record.platform, record.Students())) {
        if (!match.rows.empty()) return;
    }
    throw UserError(
        "none of the students who handed in work is in the gradebook. Export both from the same "
        "assignment, with anonymous grading off, or name each student's folder by their login.");
}

FilledGradebook FillGradebook(GradebookFile file, const ClassRecord& record,
                              const std::vector<MatchedMark>& marks, const ResultSource& results,
                              History& history) {
    return Filler(file, record, marks, results, history).Run();
}

}  // namespace bitlab
