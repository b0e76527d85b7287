#pragma once

#include <functional>

#include "feedback/attempt.hpp"
#include "feedback/facts.hpp"
#include "suite/run.hpp"

namespace bitlab {

/// Ways to make a call that ended the worker once more. Each returns nothing if it is answered.
struct Replays {
    std::function<std::string(Words call)> error_output;
    /// This is empty where there is no valgrind.
    std::function<std::string(Words call)> backtrace;
};

/// Puts a counterexample into words for the student. `groups` are all of the exercise's.
Failure Describe(const Counterexample& counterexample, const std::vector<Transcript>& groups,
                 const Attempt& attempt, const SourceFacts& facts, const Replays& replays);

}  // namespace bitlab
