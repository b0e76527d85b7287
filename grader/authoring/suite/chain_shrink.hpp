#pragma once

#include <vector>

#include "suite/chain.hpp"

namespace bitlab::chain {

/// Returns chains that are one change simpler than `chain`, the boldest changes first. Some of them
/// may have no meaning. Above all, each set is replaced by a new one with the same elements, so
/// every operation that is left in the end is needed for the failure.
std::vector<Chain> SimplerInForm(const Chain& chain, const Meaning& meaning);

/// Returns chains of the same form that have fewer or smaller elements.
std::vector<Chain> SimplerInValues(const Chain& chain);

}  // namespace bitlab::chain
