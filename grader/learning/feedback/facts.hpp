#pragma once

#include <string>
#include <vector>

#include "feedback/fact_kinds.hpp"

namespace bitlab {

/// Something that was found in one of the student's files.
struct SourceFact {
    std::string kind;
    std::size_t file = 0;
    int line = 0;
    int last_line = 0;
    std::string name;
    std::vector<long long> numbers;
};

struct SourceFacts {
    /// These are sorted by file and line.
    std::vector<SourceFact> all;
    /// If this is false, what was found is still true, but more may be there.
    bool understood = false;
    /// This says why the code was not understood, in words that can follow "because".
    std::string obstacle;

    std::vector<SourceFact> Of(const std::string& kind) const;
};

/// Returns a list such as "sum (line 3), i (line 4)", cut to a readable length.
std::string NamesAndLines(const std::vector<SourceFact>& facts);

}  // namespace bitlab
