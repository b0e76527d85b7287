#pragma once

#include <bitset>
#include <optional>
#include <vector>

#include "suite/records.hpp"
#include "worker/chain_steps.hpp"

// A suite tries each operation of a set class alone, on new sets. That misses what a program would
// meet at once: a copy that is empty, or a result with a stale member. So the class also runs
// chains, which are a few statements and a question. This file says what a chain means.

namespace bitlab::chain {

/// Place k - 1 says whether k is an element.
using Elements = std::bitset<64>;

using Steps = std::vector<Step>;

constexpr bool IsStatement(Action action) {
    return !GivesSet(action) && !IsQuestion(action);
}

struct Chain {
    /// This is the largest element that a set can have.
    Word m = 0;
    Steps steps;

    static Chain FromCall(Words call);
    std::vector<Word> ToCall() const;

    /// Returns the first step of the expression or statement that step number `last` ends.
    std::size_t StartOf(std::size_t last) const;
    /// Returns the last step of each operand of step number `index`, the left one first.
    std::vector<std::size_t> OperandsOf(std::size_t index) const;
    /// Whether the step only makes a new set from its elements, or names a set without copying it.
    bool IsPlain(std::size_t index) const;
    /// Returns a chain that has `other` in place of all that step number `last` ends.
    Chain With(std::size_t last, const Steps& other) const;
};

Step NewSet(const Elements& elements);
Elements ElementsOf(const Step& new_set);

/// Returns the set that an operation gives. It ignores the operands that it does not have.
Elements Apply(const Step& step, const Elements& left, const Elements& right, Word m);

struct Meaning {
    /// The set that each step gives or stores.
    std::vector<Elements> sets;
    Word answer = 0;
};

/// Returns nothing if the chain uses a variable that it lacks, or does not end in a question.
std::optional<Meaning> MeaningOf(const Chain& chain);

}  // namespace bitlab::chain
