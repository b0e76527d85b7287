#pragma once

#include <functional>
#include <string>

#include "suite/chain.hpp"
#include "suite/spec.hpp"

// These are about a failing chain that has been shrunk, so that it needs every one of its steps.

namespace bitlab::chain {

/// Returns the first step that makes or changes a set in any way but from its elements. What later
/// steps get wrong, they get right on a new set. If there is no such step, a question is at fault.
std::size_t StepAtFault(const Chain& chain);

/// Tells the student where to look. `is_missing` says that the chain does not compile, and
/// `is_right` tries another chain.
std::string ExplainBlame(const Chain& chain, const Spec& spec, bool is_missing,
                         const std::function<bool(const Chain&)>& is_right);

}  // namespace bitlab::chain
