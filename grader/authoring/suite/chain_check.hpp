#pragma once

#include <cstdint>
#include <vector>

#include "suite/run.hpp"

namespace bitlab {

struct ChainPlan {
    static constexpr std::size_t kAll = 8000;
    /// These are for a second look with another tool, and are among the others.
    static constexpr std::size_t kSome = 2000;

    std::uint64_t seed = 0;
    std::size_t count = kAll;
    /// If there are any, chains are drawn around these calls of one operation each.
    Records favoured;
};

/// Runs chains on `subject` if the exercise is a set class. They use only the operations whose
/// `groups` pass. One that fails is shrunk, and becomes the counterexample of the group whose
/// operation is at fault.
void CheckChains(const Spec& spec, Subject& subject, const ChainPlan& plan,
                 std::vector<Transcript>& groups);

}  // namespace bitlab
