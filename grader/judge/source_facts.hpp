#pragma once

#include <string>
#include <vector>

#include "compile/build.hpp"
#include "scan/facts.hpp"

namespace bitlab {

/// Something that bitlab-scan found in one of the student's files.
struct SourceFact {
    std::string kind;
    std::size_t file = 0;
    int line = 0;
    int last_line = 0;
    std::string name;
};

struct SourceFacts {
    /// By file and line.
    std::vector<SourceFact> all;
    /// If not, what was found is still true, but more may be there.
    bool understood = false;

    std::vector<SourceFact> Of(const std::string& kind) const;
};

/// As in "sum (line 3), i (line 4)", cut to a readable length.
std::string NamesAndLines(const std::vector<SourceFact>& facts);

/// A first look, with library headers precompiled.
SourceFacts ScanSource(const Build& build);

/// A second look without the cache, for code that compiles and was not understood. Throws Fault if
/// the scanner understands nothing at all.
SourceFacts RescanSource(const Build& build);

/// Scans code of our own, which uses no macro, as if it were file number 0.
SourceFacts ScanText(const Build& build, const std::string& text);

}  // namespace bitlab
