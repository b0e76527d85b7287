#pragma once

#include "suite/examination.hpp"

namespace bitlab {

/// The known bug behind `finding`. It must give every answer on record for that operation in all
/// `groups`, alone or together with other known bugs. Null if none does, or if bugs with different
/// lessons do: a near match would be a guess.
const Mutant* MatchMutant(const std::string& exercise, const std::vector<GroupOutcome>& groups,
                          const Finding& finding);

/// Whether the function, or each operation of the class, has given one result to all calls on
/// record.
bool AnswersAreConstant(const std::string& exercise, const std::vector<GroupOutcome>& groups);

}  // namespace bitlab
