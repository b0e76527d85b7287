#pragma once

#include <string>
#include <vector>

#include "suite/chain.hpp"
#include "suite/spec.hpp"

// A student sees a chain as C++, which they can paste into a test.

namespace bitlab::chain {

/// Returns for each step the expression or statement that it ends, with no semicolon.
std::vector<std::string> TextsOf(const Chain& chain, const Spec& spec);

/// Extends the spec's show_call and show_difference to chains.
void ShowChainsToo(Spec& spec);

}  // namespace bitlab::chain
