#pragma once

#include <optional>
#include <string_view>

#include "scan/cursor.hpp"

namespace bitlab::scan {

struct Fact {
    std::string kind;
    unsigned line = 0;
    std::string name;
    std::vector<long long> numbers;
};

/// Returns whether `expression` is constant, even in a template where it has no value yet.
bool IsConstant(CXCursor expression);

/// Returns the facts (see facts.hpp) about one syntax tree node. `source` is the scanned text.
std::vector<Fact> Classify(CXCursor cursor, std::string_view source);

/// Finds the usual causes of a failure, so that advice names one only where the code has it: an
/// unset variable, state between calls, and loops that cannot end.
std::optional<Fact> ClassifyLikelyBug(CXCursor cursor, std::string_view source);

}  // namespace bitlab::scan
