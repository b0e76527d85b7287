#pragma once

#include <vector>

#include "judge/setups.hpp"
#include "suite/examination.hpp"

namespace bitlab {

WorkerSetup UnderMemcheck(const Workshop& workshop, const WorkerSetup& setup);

/// Repeats calls under valgrind's memcheck, which sees what UBSan cannot: a value that was never
/// set, or freed memory. Such a call becomes its group's finding, also where the answer was right.
void RepeatUnderMemcheck(const Build& build, std::vector<GroupOutcome>& groups);

}  // namespace bitlab
