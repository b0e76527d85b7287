#include "classroom/matched_mark.hpp"

#include <algorithm>
#include <set>

#include "classroom/layouts.hpp"
#include "classroom/moodle_status.hpp"

namespace bitlab {

std::vector<MatchedMark> MatchMarks(const ClassRecord& record, const GradeTable& table) {
    const std::vector<RowMatch> matches = MatchRows(table, record.platform, record.Students());
    std::vector<MatchedMark> matched;
    for (std::size_t i = 0; i < matches.size(); ++i) {
        auto& [mark, match] = matched.emplace_back(MatchedMark{record.marks[i], matches[i]});
        Student& student = mark.student;
        if (record.platform == kMoodle && student.id.empty()) {
            mark.Note(
                "This is Moodle's default group, so everyone without a group shares its mark.",
                Mark::kLook);
        }
        if (!match.IsSure()) continue;
        if (table.platform == kCanvas && table.rows[match.rows.front()].id == student.other_id)
            student = OtherCanvasReading(student);
        std::set<std::optional<long long>> lateness;
        for (const std::size_t row : match.rows) {
            const auto days = DaysLate(table.rows[row].status);
            lateness.insert(days);
            student.late |= days.has_value();
            student.days_late = std::max(student.days_late, days.value_or(0));
        }
        if (record.late.IsOn() && lateness.size() > 1)
            mark.Note("The members are not all equally late, and the latest counts for the team.",
                      Mark::kLook);
    }
    return matched;
}

}  // namespace bitlab
