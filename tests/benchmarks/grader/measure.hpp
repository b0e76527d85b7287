#pragma once

#include "support/harness.hpp"

namespace bitlab::test {

struct Measured {
    double seconds = 0;
    /// The time of the command and all its children on all cores, until the command ended.
    double cpu_seconds = 0;
    /// The most that they held at once, with shared pages counted once; 0 if it was not watched.
    double megabytes = 0;
};

/// Throws unless the command exits with 0 or 1.
Measured Measure(const std::vector<std::string>& command, const Setting& setting);

/// Works like Measure, but stops the clock at the first output.
Measured MeasureUntilOutput(const std::vector<std::string>& command, const Setting& setting);

/// Works like Measure, and watches the memory, which costs a little time.
Measured MeasureWithMemory(const std::vector<std::string>& command, const Setting& setting);

/// Returns the median of each figure by itself.
Measured Median(std::vector<Measured> runs);

}  // namespace bitlab::test
