#pragma once

#include <vector>

#include "suite/chain.hpp"
#include "suite/inputs.hpp"

namespace bitlab::chain {

/// What a random chain is made of.
struct Ingredients {
    Word m = 0;
    /// These may be used, and at least one of them is a question. kDeclare stands for copying.
    std::vector<Action> actions;
    /// Whether an operand may be a temporary: see MayMove.
    bool has_temporaries = false;
    /// The chain's first action.
    Action first = kNew;
    /// So many actions follow it, before the last question.
    unsigned further = 0;
    /// If there are two, the chain mostly starts from these codes or elements.
    Words favoured;
};

Chain Draw(const Ingredients& ingredients, Random& random);

/// Whether a temporary is an operand. The worker holds one in a variable of its own, so a parameter
/// that C++ would make in place is moved there. That is the same only if moving works.
bool MayMove(const Chain& chain);

}  // namespace bitlab::chain
