#pragma once

#include <set>
#include <string_view>

#include "scan/cursor.hpp"

namespace bitlab::scan {

struct SurveyOptions {
    /// Whether to look for loops and branches, and to count operators.
    bool is_puzzle = false;
    /// Whether the exercise's answer is what it prints.
    bool prints = false;
    /// These are the offsets of unnamed functions that the linker has kept, so something calls
    /// them.
    std::set<unsigned> linked;
};

/// Prints the facts of fact_kinds.hpp about `unit`, whose main file has the text `source`.
void PrintFacts(CXTranslationUnit unit, std::string_view source, const SurveyOptions& options);

}  // namespace bitlab::scan
