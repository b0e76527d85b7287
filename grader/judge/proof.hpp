#pragma once

#include <optional>
#include <string>

#include "judge/prover.hpp"
#include "judge/source_facts.hpp"
#include "suite/run.hpp"

namespace bitlab {

/// Finds out whether an answer that passes its groups is right for all other inputs too.
///
/// The prover never judges. It either proves the answer, or names a call that may fail. That call
/// is made for real, and only a failure there costs a group.
class ProofAttempt {
public:
    /// `text` is the scanner's. Nothing runs until a result is asked for.
    ProofAttempt(const Build& build, const std::string& text, Reference& reference,
                 bool has_prover);

    /// Whether a proof is worth trying before all groups have run. A class is written one operation
    /// at a time, so its first group says little about the others.
    bool IsPromising();

    /// Whether the prover has shown that no input gives a wrong answer, undefined behaviour or a
    /// value that was never set.
    bool IsProved();

    /// The suite ticks off its calls here. A small domain is proved by trying all of it.
    Checklist& tried() { return tried_; }

    /// Tries the prover's call if all `groups` pass, and makes it a group's counterexample if it
    /// fails. `is_optimised` says whether the optimised worker has been built.
    Proof Conclude(std::vector<Transcript>& groups, const SourceFacts& facts, bool is_optimised);

private:
    Finding Examine();
    /// Returns a doubt if one of the calls fails for real.
    Finding Confirm(const Records& calls);
    std::optional<Counterexample> Replay(const SourceFacts& facts, bool is_optimised);

    const Build& build_;
    const std::string& text_;
    Reference& reference_;
    bool has_prover_;
    const Spec& spec_;
    Checklist tried_;
    std::optional<bool> is_promising_;
    std::optional<Finding> finding_;
};

}  // namespace bitlab
