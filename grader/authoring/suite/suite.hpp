#pragma once

#include <gtest/gtest.h>

#include <climits>

#include "suite/show.hpp"
#include "suite/spec.hpp"

// An exercise's suite is written with these. Each TEST(exercise, group) is one group of cases. It
// earns its points if GoogleTest passes it, and it must fail for every constant answer.

namespace bitlab {

/// Checks that the student's code answers `calls` as the oracle does, first in their order and then
/// shuffled. List the simplest calls first. `accepts` overrides the Spec's.
testing::AssertionResult AgreesOn(const Records& calls, const Acceptance& accepts = {});

/// Checks a function on every combination of values. It takes one list for each parameter, as in
/// Agrees(Range(0, 9), Values(1)).
testing::AssertionResult Agrees(const auto&... lists) {
    return AgreesOn(Combinations({lists...}));
}

/// Checks a function on the edges of its domain.
testing::AssertionResult AgreesOnEdges();

/// Checks `count` seeded calls, some of which come twice. A function needs no `generate`.
testing::AssertionResult AgreesOnRandom(std::size_t count, const Generator& generate = {},
                                        const Acceptance& accepts = {});

/// Checks a list that is too long to repeat under memcheck, by treating it like random calls.
testing::AssertionResult AgreesOnMany(const Records& calls);

/// Checks that no white space follows an otherwise right text. A wrong text passes this check.
testing::AssertionResult HasNoLineEndOn(const Records& calls);

/// Makes this group worth `weight` times an ordinary one. Call it first.
void Weigh(double weight);

/// Returns the running group's random numbers, which follow from the seed and the group's name.
Random& GroupRandom();

}  // namespace bitlab
