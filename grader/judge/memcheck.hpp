#pragma once

#include <vector>

#include "judge/setups.hpp"
#include "judge/source_facts.hpp"
#include "suite/examination.hpp"

namespace bitlab {

WorkerSetup UnderMemcheck(const Workshop& workshop, const WorkerSetup& setup);

/// Whether memcheck could find that to be the true cause of a wrong answer or of a sudden end.
bool MayComeFromAnUnsetValue(const Finding& finding, const SourceFacts& facts);

/// Repeats calls under valgrind's memcheck, which sees what UBSan cannot: a value that was never
/// set, or freed memory. Such a call becomes its group's finding, also where the answer was right.
void RepeatUnderMemcheck(const Build& build, const SourceFacts& facts,
                         std::vector<GroupOutcome>& groups);

}  // namespace bitlab
