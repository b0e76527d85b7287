#pragma once

#include <string>
#include <vector>

#include "compile/build.hpp"
#include "feedback/facts.hpp"
#include "worker/channel.hpp"

// These read the checked worker with nm and addr2line, to learn what its source does not show.

namespace bitlab {

/// The linker drops each function that nothing can reach. So one that it keeps has a caller, even
/// if only the compiler wrote the call, as for the begin() of a range-based for loop. This returns
/// the offsets of such functions among the facts `unnamed`.
std::vector<std::string> OffsetsOfLinked(const Build& build,
                                         const std::vector<SourceFact>& unnamed);

/// Returns a fact for each of `calls` that judged code has made, with its line where that is known.
std::vector<SourceFact> FactsOf(const BinaryFormatCalls& calls, const Build& build,
                                const SourceFacts& scanned);

}  // namespace bitlab
