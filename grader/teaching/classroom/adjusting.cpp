#include "classroom/adjusting.hpp"

#include <algorithm>
#include <map>

#include "classroom/moodle_status.hpp"
#include "classroom/people.hpp"
#include "formats/unicode.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

using Decisions = std::vector<AdjustmentRow>;

/// Points can be added up, but a score that is set leaves no room for another word.
void RequireAgreement(const Decisions& rows, double out_of) {
    for (const AdjustmentRow& row : rows) {
        if (!row.set) continue;
        if (*row.set < 0 || *row.set > out_of) {
            throw UserError(
                Format("{}: set is {} for \"{}\". Give the rubric's points, from 0 to {}.",
                       row.place, FormatPoints(*row.set), row.student, FormatPoints(out_of)));
        }
        for (const AdjustmentRow& other : rows) {
            if (other.add.value_or(0) == 0 && (!other.set || &other == &row)) continue;
            throw UserError(Format(
                "{}: the score of \"{}\" is set, and {} changes it too. Keep one of the two.",
                row.place, row.student, &other == &row ? "add" : other.place));
        }
    }
}

/// Returns the points that lateness costs, and says why in `reasons`.
double PenaltyFor(const LatePenalty& late, double extension, Mark& mark,
                  std::vector<std::string>& reasons) {
    const Student& student = mark.student;
    if (!student.late || !late.IsOn()) return 0;
    const bool is_known = student.days_late > 0;
    if (!is_known && extension > 0) return 0;
    const double days = is_known ? static_cast<double>(student.days_late) - extension : 1;
    if (days <= 0) return 0;
    if (!is_known && late.per_day > 0)
        mark.Note("It is not known by how many days the work is late, so one is counted.",
                  Mark::kLook);
    const double points = late.flat + late.per_day * days;
    const std::string how_late =
        is_known && late.per_day > 0 ? Format(" by {} day{}", days, days == 1 ? "" : "s") : "";
    reasons.push_back(Format("Late{}{}: -{}", how_late, extension > 0 ? " after the extension" : "",
                             FormatPoints(points)));
    return points;
}

void Adjust(const ClassRecord& record, const Decisions& rows, Mark& mark) {
    Adjustment adjustment{.out_of = record.MaxScore(), .is_from_sheet = !rows.empty()};
    std::vector<std::string> reasons;
    double added = 0;
    double extension = 0;
    for (const AdjustmentRow& row : rows) {
        if (row.set) adjustment.score = *row.set;
        adjustment.is_set |= row.set.has_value();
        added += row.add.value_or(0);
        extension += row.extension;
        if (!row.reason.empty()) reasons.push_back(row.reason);
    }
    if (adjustment.is_set) {
        mark.review = Mark::kNone;
    } else if (mark.HasResult()) {
        const double penalty = PenaltyFor(record.late, extension, mark, reasons);
        if (penalty == 0 && rows.empty()) return;
        const double sum = std::max(mark.score - penalty, 0.0) + added;
        adjustment.score = std::clamp(sum, 0.0, adjustment.out_of);
        if (!IsSameGrade(sum, adjustment.score)) {
            mark.Note(Format("The adjustment gives {}, and the score stops at {}.",
                             FormatPoints(sum), FormatPoints(adjustment.score)),
                      Mark::kLook);
        }
    } else {
        if (added != 0) mark.Note("There is no score to add to. Use set to give one.", Mark::kHold);
        if (rows.empty()) return;
    }
    adjustment.reason = Join(reasons, "; ");
    mark.adjustment = adjustment;
}

/// Returns the mark of one row: a copy of their team's if they have one, and otherwise a blank.
Mark MarkForRow(const GradeRow& row, const Mark* team, std::set<std::string>& folders) {
    Mark mark = team != nullptr ? *team : Mark{.outcome = Mark::kAbsent};
    mark.team_folder = mark.student.folder;
    const auto days = DaysLate(row.status);
    const bool is_late = row.status.empty() ? mark.student.late : days.has_value();
    mark.student = StudentOf(row);
    mark.student.late = is_late;
    mark.student.days_late = days.value_or(0);
    mark.student.folder = ResultFolderName(mark.student, folders);
    return mark;
}

}  // namespace

std::vector<MatchedMark> AdjustedMarks(const ClassRecord& record, const GradeTable& table,
                                       const std::vector<AdjustmentRow>& sheet) {
    std::vector<MatchedMark> marks = MatchMarks(record, table);
    const People people(marks, table);
    std::vector<Decisions> decisions(marks.size());
    std::map<const People::Person*, Decisions> without_own_mark;
    for (const AdjustmentRow& row : sheet) {
        const People::Person& person = people.Find(row.student, row.place);
        (person.mark ? decisions[*person.mark] : without_own_mark[&person]).push_back(row);
    }
    std::set<std::string> folders;
    for (const MatchedMark& each : marks) folders.insert(Folded(each.mark.student.folder));
    for (auto& [person, own] : without_own_mark) {
        const auto team = person->team;
        const std::size_t row = person->row.value();
        const auto changes_score = [](const AdjustmentRow& each) { return each.add || each.set; };
        if (!team && std::ranges::none_of(own, changes_score)) continue;
        // A member's own score stands above whatever was decided for the team.
        if (team &&
            std::ranges::none_of(own, [](const auto& each) { return each.set.has_value(); }))
            own.insert(own.begin(), decisions[*team].begin(), decisions[*team].end());
        const Mark mark = MarkForRow(table.rows[row], team ? &marks[*team].mark : nullptr, folders);
        marks.push_back({mark, {{row}}});
        decisions.push_back(own);
    }
    for (std::size_t i = 0; i < marks.size(); ++i) {
        RequireAgreement(decisions[i], record.MaxScore());
        Adjust(record, decisions[i], marks[i].mark);
    }
    return marks;
}

}  // namespace bitlab
