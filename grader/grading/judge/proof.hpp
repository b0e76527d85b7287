#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "judge/judges.hpp"
#include "judge/memcheck.hpp"
#include "judge/prover.hpp"

namespace bitlab {

/// An answer that has been through all other checks.
struct ProofAttempt {
    const Build& build;
    /// This is the scanner's.
    const std::string& text;
    Reference& reference;
    Memcheck& memcheck;
    std::uint64_t seed = 0;
    /// This is empty if there is a prover to be trusted.
    std::string why_no_prover;
    /// Whether the optimised worker has been built.
    bool is_optimised = false;
};

/// Finds out whether an answer that passes `suite` is right for every input.
///
/// The prover never judges, and never takes the place of a check. It names calls: one that may
/// fail, or after a proof one for each part of the code. Those are made for real, and only a
/// failure there becomes the counterexample of one of the suite's groups.
Proof RunProver(const ProofAttempt& attempt, SuiteOutcome& suite);

}  // namespace bitlab
