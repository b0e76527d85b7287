#pragma once

#include <string>

#include "feedback/facts.hpp"
#include "result/result.hpp"

namespace bitlab {

/// Returns a compiler's warning in a beginner's words, or as it is if it is not a known one.
std::string WarningInPlainWords(const std::string& warning);

/// Some warnings nearly always mean a wrong answer. This moves the first such note of a function's
/// exercise into its wrong answers, where it is read first. A class has many operations, and there
/// the warning could be about another one.
void MoveLikelyCauseUp(ExerciseResult& result, const SourceFacts& facts);

}  // namespace bitlab
