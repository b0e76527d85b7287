#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "classroom/grade_table.hpp"
#include "classroom/student.hpp"

namespace bitlab {

/// The rows of a gradebook that are one student's, or one team's, or that might be.
struct RowMatch {
    /// These are ordered from the surest to the least sure.
    enum Basis { kId, kName, kDoubt };

    /// Places in GradeTable::rows.
    std::vector<std::size_t> rows;
    Basis basis = kId;
    /// What the instructor should check, as a sentence; always there with kDoubt.
    std::string remark;

    bool IsSure() const { return basis != kDoubt && !rows.empty(); }
};

/// Returns a match for each of `students`, who come from `platform`'s download. Two matches share a
/// row only if one of them is in doubt.
std::vector<RowMatch> MatchRows(const GradeTable& table, const std::string& platform,
                                const std::vector<Student>& students);

/// The part of MatchRows for a download and a worksheet that are both Moodle's.
std::vector<RowMatch> MatchMoodleRows(const GradeTable& table,
                                      const std::vector<Student>& students);

/// Returns the row's name and id. Where it has no name, the id stands in.
Student StudentOf(const GradeRow& row);

/// Returns a label for messages, such as "Lee, Ann (11)".
std::string LabelOf(const GradeRow& row);

/// Returns the places of the rows that have this id of the platform's.
std::vector<std::size_t> RowsWithId(const GradeTable& table, const std::string& id);

}  // namespace bitlab
