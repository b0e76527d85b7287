#pragma once

#include <vector>

#include "classroom/adjustment_sheet.hpp"
#include "classroom/matched_mark.hpp"

namespace bitlab {

/// Returns MatchMarks with the penalty for lateness and the sheet of adjustments applied. After the
/// record's marks come those that the sheet makes: for someone with no submission, and for one
/// member of a team. Throws UserError for a row that does not name one person, or cannot hold.
std::vector<MatchedMark> AdjustedMarks(const ClassRecord& record, const GradeTable& table,
                                       const std::vector<AdjustmentRow>& sheet);

}  // namespace bitlab
