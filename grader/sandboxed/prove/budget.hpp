#pragma once

#include <cstdint>

#include "prove/doubt.hpp"

// The prover's limits count work and not time, so that every run ends in the same way.

namespace bitlab::prove {

/// Starts BuDDy. From then on, any operation on diagrams may throw a Doubt of kTooLarge.
void StartDiagrams(int variables);

/// Allows more work. A student's answer starts with one budget.
void Grant(unsigned budgets);

/// Charges work to the `running` inputs. A step is about one instruction on known values.
void Spend(std::uint64_t steps, const Inputs& running);

}  // namespace bitlab::prove
