#pragma once

#include <vector>

#include "classroom/matching.hpp"
#include "classroom/record.hpp"

namespace bitlab {

/// A mark and its rows in the gradebook.
struct MatchedMark {
    Mark mark;
    RowMatch match;
};

/// Returns the record's marks in their order, with what the gradebook adds to each student: who
/// they are, and how late. Without a gradebook, `table` has no rows.
std::vector<MatchedMark> MatchMarks(const ClassRecord& record, const GradeTable& table);

}  // namespace bitlab
