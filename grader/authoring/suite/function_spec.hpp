#pragma once

#include "model/contract.hpp"
#include "suite/spec.hpp"

// For an exercise that is one function, these derive the Spec and the inputs from its signature.

namespace bitlab {

/// Fills in `spec`, but keeps a workload that the exercise has chosen itself.
void CompleteSpec(const Signature& signature, Spec& spec);

/// Returns a generator of calls from all over the domain.
Generator RandomCalls(const Signature& signature);

/// Combines the edges of each parameter's range, and puts the simplest calls first.
Records EdgeCalls(const Signature& signature);

}  // namespace bitlab
