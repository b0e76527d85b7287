#pragma once

#include "suite/prose.hpp"
#include "suite/run.hpp"

namespace bitlab {

/// Returns the known bug behind `counterexample`. Alone or with other known bugs, it must give
/// every answer on record for that operation in all `groups`. Returns null if no bug fits, or if
/// bugs with different lessons do, because naming one would then be a guess.
const Mutant* MatchMutant(const std::string& exercise, const Prose& prose,
                          const std::vector<Transcript>& groups,
                          const Counterexample& counterexample);

/// Whether the function, or each operation of the class, has given one result to all calls on
/// record.
bool AnswersAreConstant(const std::string& exercise, const std::vector<Transcript>& groups);

}  // namespace bitlab
