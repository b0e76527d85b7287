#pragma once

#include <cstdint>

#include "prove/doubt.hpp"

// The prover's limits count work and not time, so that every run ends in the same way.

namespace bitlab::prove {

/// Starts BuDDy. From then on, any operation on diagrams may throw a Doubt of kTooLarge.
/// `budgets` is 1 for a student's answer.
void StartDiagrams(int variables, unsigned budgets);

/// Charges work to the `running` inputs. A step is about one instruction on known values.
void Spend(std::uint64_t steps, const Inputs& running);

}  // namespace bitlab::prove
