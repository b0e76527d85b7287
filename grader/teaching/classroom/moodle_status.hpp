#pragma once

#include <map>
#include <optional>
#include <string>

// A worksheet's status is a list such as "Submitted for grading - 2 days 3 hours late - Graded",
// in the teacher's language.

namespace bitlab {

/// Returns the first part of the list.
std::string StageOf(const std::string& status);

/// Whether `stage` is that of work that was handed in for good. `counts` has the number of
/// submissions at each stage, this one included.
bool MeansSubmitted(const std::string& stage, const std::map<std::string, std::size_t>& counts);

/// Returns nothing unless the work is late, and then the days begun, or 0 if they cannot be read.
std::optional<long long> DaysLate(const std::string& status);

}  // namespace bitlab
