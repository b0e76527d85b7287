#pragma once

#include <string>
#include <vector>

#include "light/tokens.hpp"

// These guess from tokens at the rules of a puzzle. They follow neither calls nor macros.

namespace bitlab {

/// Returns the rule loops or branches if token number `i` seems to fall under it, and otherwise "".
/// There must be a token before and after it. `is_own_name` says that the student declares it.
std::string ControlFlowAt(const std::vector<Token>& tokens, std::size_t i, bool is_own_name);

struct OperatorGuess {
    /// The function's body starts on this line.
    int line = 0;
    int operators = 0;
};

/// Returns a count for each function that errs on the low side. It takes in only the operators that
/// are next to a value that comes from a parameter, since the others may be between constants.
std::vector<OperatorGuess> GuessOperators(const std::vector<Token>& tokens);

}  // namespace bitlab
