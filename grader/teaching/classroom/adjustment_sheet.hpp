#pragma once

#include <optional>
#include <string>
#include <vector>

#include "support/files.hpp"

namespace bitlab {

/// One decision of the instructor's. Points are the rubric's.
struct AdjustmentRow {
    /// The file and line, for messages.
    std::string place;
    /// A name or an id.
    std::string student;
    std::optional<double> add;
    std::optional<double> set;
    /// The days of lateness that are excused. It is infinite if all are.
    double extension = 0;
    std::string reason;
};

/// Reads the file behind --adjustments. Throws UserError with the line and the fix.
std::vector<AdjustmentRow> ReadAdjustments(const fs::path& path);

}  // namespace bitlab
