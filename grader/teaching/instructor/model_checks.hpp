#pragma once

#include "compile/build.hpp"
#include "instructor/checkpoints.hpp"
#include "suite/run.hpp"

// These compare an exercise's reference, model and suite. Its spec must be loaded.

namespace bitlab {

/// Runs the model and each known bug on the suite's calls, in a process of their own.
Checkpoint CheckThatSpecRuns(const std::string& exercise, std::uint64_t seed);

/// `build` has the reference. With `exhaustive`, a function of one word is tried on all of them.
Checkpoint CheckModel(const Build& build, BuildMode mode, std::uint64_t seed, bool exhaustive);

enum class Proving { kReferenceOnly, kMutantsToo };

/// `build` has the reference. What the prover cannot decide is said, but is no problem: the suite
/// has tested it. There are no checkpoints for an exercise or a machine that has no proofs.
std::vector<Checkpoint> CheckProofs(const Build& build, Proving proving);

/// Runs the suite on `answer` up to its first failure, with few random calls.
std::vector<Transcript> RunBriefly(const std::string& exercise, const Implementation& answer,
                                   std::uint64_t seed);

}  // namespace bitlab
