#pragma once

#include <optional>
#include <string>

// A worksheet's status is a list such as "Submitted for grading - 2 days 3 hours late - Graded",
// in the teacher's language.

namespace bitlab {

/// Returns the first part of the list.
std::string StageOf(const std::string& status);

/// Returns nothing unless the work is late, and then the days begun, or 0 if they cannot be read.
std::optional<long long> DaysLate(const std::string& status);

}  // namespace bitlab
