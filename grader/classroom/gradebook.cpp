#include "classroom/gradebook.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "classroom/layouts.hpp"
#include "classroom/matching.hpp"
#include "classroom/pattern.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// Returns "Submitted for grading" for Moodle's status "Submitted for grading - 2 days late".
std::string StageOf(const GradeRow& row) {
    return row.status.substr(0, row.status.find(" - "));
}

/// In every language, a late status has a further part with a number in it that is not a year.
bool IsLate(const GradeRow& row) {
    static const Pattern kYear("[0-9]{4}");
    const std::vector<std::string> parts = Split(ReplaceAll(row.status, " - ", "\n"), '\n');
    return parts.size() > 1 &&
           std::any_of(parts.begin() + 1, parts.end(), [](const std::string& part) {
               return part.find_first_of("0123456789") != std::string::npos && !kYear.Find(part);
           });
}

class Filler {
public:
    Filler(GradebookFile& file, const ClassRecord& record) : file_(file), record_(record) {
        for (const RowMatch& match : matches_) {
            for (const std::size_t row : match.rows) {
                if (!with_submission_.insert(row).second) continue;
                ++stages_[StageOf(table_.rows[row])];
                ++cells_[table_.rows[row].grade];
            }
        }
    }

    FilledGradebook Run(const std::function<std::string(const Mark&)>& comment_on) {
        for (std::size_t i = 0; i < matches_.size(); ++i) {
            const RowMatch& match = matches_[i];
            Mark& mark = filled_.marks[i];
            if (match.rows.empty()) mark.Note("Has no row in the gradebook.", Mark::kHold);
            if (!match.remark.empty())
                mark.Note(match.remark,
                          match.basis == RowMatch::kDoubt ? Mark::kHold : Mark::kLook);
            if (match.basis == RowMatch::kDoubt) continue;
            const bool is_held = mark.review == Mark::kHold || !mark.HasScore();
            NoteStatus(match, mark);
            if (!match.rows.empty() && !mark.student.other_id.empty() &&
                table_.platform == kCanvas &&
                table_.rows[match.rows.front()].id == mark.student.other_id) {
                mark.student = OtherCanvasReading(mark.student);
            }
            for (const std::size_t place : match.rows) {
                const GradeRow& row = table_.rows[place];
                if (is_held || row.locked || !SetGrade(row, mark.score)) continue;
                if (table_.comments) file_.SetComment(row, comment_on(mark));
                ++count_;
                if (match.basis == RowMatch::kName) ++count_by_name_;
            }
        }
        for (std::size_t row = 0; row < table_.rows.size(); ++row) {
            if (!with_submission_.contains(row))
                filled_.without_submission.push_back(LabelOf(table_.rows[row]));
        }
        filled_.bytes = file_.Bytes();
        filled_.summary = Summary();
        return filled_;
    }

private:
    void NoteStatus(const RowMatch& match, Mark& mark) const {
        std::set<std::string> unusual;
        for (const std::size_t place : match.rows) {
            const GradeRow& row = table_.rows[place];
            mark.student.late |= IsLate(row);
            if (row.locked)
                mark.Note("The grade of " + LabelOf(row) + " is locked in Moodle.", Mark::kHold);
            if (row.HasNoSubmission() || !IsSubmitted(StageOf(row))) unusual.insert(StageOf(row));
        }
        for (const std::string& stage : unusual)
            mark.Note("Moodle's status is \"" + stage + "\".", Mark::kLook);
    }

    /// Translations of "Draft (not submitted)" keep its brackets. For the rest, go by the majority.
    bool IsSubmitted(const std::string& stage) const {
        const auto has_brackets = [](const std::string& text) {
            return Contains(text, "(") || Contains(text, "（");
        };
        if (stage.empty() || stage.starts_with("Submitted")) return true;
        return !has_brackets(stage) && std::ranges::none_of(stages_, [&](const auto& other) {
            return other.first.starts_with("Submitted") ||
                   (other.first != stage && !has_brackets(other.first) &&
                    other.second >= stages_.at(stage));
        });
    }

    /// Blackboard exports "Needs Grading" for work that waits. In another language, that is the
    /// text which most of the students who handed in have.
    bool IsWaiting(const std::string& cell) const {
        if (cell.empty() || cell == "-") return true;
        return table_.platform == kBlackboard && (Lower(cell).starts_with("needs ") ||
                                                  (table_.is_translated && cells_.at(cell) > 1 &&
                                                   2 * cells_.at(cell) > with_submission_.size()));
    }

    /// Text in the cell, such as EX for excused, is kept.
    bool SetGrade(const GradeRow& row, double score) {
        const double grade = table_.Scaled(score, record_.MaxScore());
        const auto earlier = ParseGrade(row.grade, table_.platform);
        if (!earlier && !IsWaiting(row.grade)) {
            filled_.earlier_grades.push_back(fmt::format("{}: kept {}, scored {}", LabelOf(row),
                                                         row.grade, FormatPoints(grade)));
            return false;
        }
        const bool says_nothing =
            row.grade.empty() || row.grade == "-" || Lower(row.grade) == "needs grading";
        if (earlier ? !IsSameGrade(*earlier, grade) : !says_nothing) {
            filled_.earlier_grades.push_back(fmt::format("{}: replaced {} with {}", LabelOf(row),
                                                         row.grade, FormatPoints(grade)));
        }
        file_.SetGrade(row, grade);
        return true;
    }

    std::string Summary() const {
        std::string text = fmt::format("Filled in {} of {} rows of the column \"{}\".", count_,
                                       table_.rows.size(), table_.title);
        if (count_by_name_ > 0) {
            text += fmt::format(" Found by name alone: {}.", count_by_name_);
        }
        const std::string out_of = FormatPoints(record_.MaxScore());
        if (table_.maximum == 0) {
            text += " The file names no maximum, so scores are out of " + out_of + ".";
        } else if (table_.maximum != record_.MaxScore()) {
            text +=
                fmt::format(" Scores are scaled from {} to its {} points.", out_of, table_.maximum);
        }
        return std::string(Trim(text + " " + file_.ImportAdvice()));
    }

    GradebookFile& file_;
    const GradeTable& table_ = file_.table();
    const ClassRecord& record_;
    std::vector<RowMatch> matches_ = MatchRows(table_, record_.platform, record_.Students());
    std::set<std::size_t> with_submission_;
    /// These count the rows with a submission by their status, and by the text in the grade's cell.
    std::map<std::string, std::size_t> stages_;
    std::map<std::string, std::size_t> cells_;
    std::size_t count_ = 0;
    std::size_t count_by_name_ = 0;
    FilledGradebook filled_{record_.marks};
};

}  // namespace

void RequireSomeMatch(const GradebookFile& file, const std::string& platform,
                      const std::vector<Student>& students) {
    for (const RowMatch& match : MatchRows(file.table(), platform, students)) {
        if (!match.rows.empty()) return;
    }
    throw UserError(
        "none of the students who handed in work is in the gradebook. Export both from the same "
        "assignment, with anonymous grading off, or name each student's folder by their login.");
}

bool HasTheScoresOf(const GradebookFile& file, const ClassRecord& record) {
    const GradeTable& table = file.table();
    const std::vector<RowMatch> matches = MatchRows(table, record.platform, record.Students());
    std::size_t filled = 0;
    std::size_t blank = 0;
    for (std::size_t i = 0; i < matches.size(); ++i) {
        const Mark& mark = record.marks[i];
        if (matches[i].basis == RowMatch::kDoubt || mark.review == Mark::kHold) continue;
        for (const std::size_t place : matches[i].rows) {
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

FilledGradebook FillGradebook(GradebookFile file, const ClassRecord& record,
                              const std::function<std::string(const Mark&)>& comment_on) {
    return Filler(file, record).Run(comment_on);
}

}  // namespace bitlab
