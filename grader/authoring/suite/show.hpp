#pragma once

#include <string>
#include <vector>

#include "suite/spec.hpp"

// These are ready-made pieces for a Spec's show_call, show_difference and accepts.

namespace bitlab {

/// Returns the word at `index`, or 0 if an untrusted answer is too short.
Word WordAt(Words answer, std::size_t index);

/// Writes an int in decimal, but INT_MIN and INT_MAX by name.
std::string IntName(Word word);

/// Writes a set as in "{1, 3, 5..9}". The elements must be in rising order.
std::string SetName(const std::vector<unsigned>& elements);

/// Shows the set that holds each k for which bit k - 1 of `code` is set.
Value SetValue(Word code);

Value BoolValue(Word word);

Difference IntDifference(Words call, Words expected, Words got);
Difference UnsignedDifference(Words call, Words expected, Words got);
Difference TextDifference(Words call, Words expected, Words got);

/// Whether a result has not fitted the interface's type: see worker/result.hpp.
bool HasTrueValue(Words got);

/// Shows such a result. `type` is the name of the interface's type.
Difference TrueValueDifference(long long expected, std::string_view type, Words got);

bool IsTheSame(Words call, Words expected, Words got);

/// Whether `got` is the expected text, apart from white space at its end.
bool SameButForLineEnd(Words call, Words expected, Words got);

}  // namespace bitlab
