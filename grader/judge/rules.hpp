#pragma once

#include <vector>

#include "judge/source_facts.hpp"

namespace bitlab {

/// Each broken rule, with its line. What the scanner could not make out accuses nobody.
std::vector<Message> BrokenRules(const Exercise& exercise, const SourceFacts& facts,
                                 const Staged& staged);

/// The staged file that holds the answer: the header, unless that leaves all work to another.
std::size_t FileWithTheWork(const SourceFacts& facts);

/// Whether the code does no more than a stub does.
bool LooksLikeAStub(const SourceFacts& facts);

}  // namespace bitlab
