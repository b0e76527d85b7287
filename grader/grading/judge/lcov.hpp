#pragma once

#include <cstdint>
#include <map>
#include <string>

#include "compile/build.hpp"

namespace bitlab {

/// What lcov counted on one line.
struct CountedLine {
    std::uint64_t hits = 0;
    /// Whether each branch was taken, by its number on the line.
    std::map<long long, bool> branches;
};

/// The counts for one staged file, by line number.
using LineCounts = std::map<int, CountedLine>;

/// What a tracefile of any version of lcov says about `file`.
LineCounts ParseCounts(const std::string& text, const std::string& file);

struct Captured {
    /// Empty if the counters are absent or damaged, or if lcov failed.
    LineCounts counts;
    std::string log;
};

/// Has lcov read the counters that the last run of the tests left for `file`.
Captured CaptureCounts(const Build& build, const std::string& file);

/// Runs geninfo or genhtml in a fresh `folder` of `scratch`, with the flags that its version needs.
ToolRun::Outcome RunLcov(const Machine& machine, const Scratch& scratch, const std::string& folder,
                         const Flags& command);

/// The flags that switch branches on, and keep this version of lcov from giving up on trifles.
Flags LcovFlags(const std::string& version_line);

}  // namespace bitlab
