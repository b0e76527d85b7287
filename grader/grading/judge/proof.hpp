#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "judge/judges.hpp"
#include "judge/memcheck.hpp"
#include "judge/prover.hpp"

namespace bitlab {

/// Finds out whether an answer that has passed all other checks is right for every input.
///
/// The prover never judges, and never takes the place of a check. It names calls: one that may
/// fail, or after a proof one for each part of the code. Those are made for real, and only a
/// failure there costs a group.
struct ProofAttempt {
    const Build& build;
    /// This is the scanner's.
    const std::string& text;
    Reference& reference;
    Memcheck& memcheck;
    std::uint64_t seed = 0;
    bool has_prover = false;
    /// Whether the optimised worker has been built.
    bool is_optimised = false;

    /// A call of the prover's that fails becomes the counterexample of one of the suite's groups.
    Proof Conclude(SuiteOutcome& suite) const;
};

}  // namespace bitlab
