#pragma once

#include "suite/run.hpp"

namespace bitlab {

/// Returns a sentence on what all wrong answers on record have in common, or "" if they are too few
/// or share nothing. It needs an exercise that is one function.
std::string CommonToWrongAnswers(const std::string& exercise,
                                 const std::vector<Transcript>& groups);

}  // namespace bitlab
