#pragma once

// A call is {operation, form, M, k, size of A, size of B, A's elements..., B's elements...}.
// Its answer is a number, or a set's size and its elements. If an operand has changed, kLeft or
// kRight and the operand's new elements follow. Elements rise. A call may also be a chain: see
// worker/chain_steps.hpp.

namespace bitlab::wide_set {

enum Operation : unsigned {
    kEmpty,
    kWordCount,
    kSize,
    kComplement,
    // These take an element.
    kIn,
    kInsert,
    kInsertLeft,
    kRemove,
    // These take two sets.
    kIntersection,
    kUnion,
    kDifference,
    kSuperset,
    kSubset,
    kEqual,
    kUnequal,
};

enum Form : unsigned {
    kPlain,
    /// ~A in place of A, or ~B in place of B: only a complement can switch spare bits on.
    kNotLeft,
    kNotRight,
    /// Of a resulting set, only in(k) is asked. Reading all of it costs more than the operation.
    kProbed,
    // The others are probed too. This one serves to measure speed, at M = 1000.
    kTimed,
    // These try at every size what chains try at one. Here k is an int, or B is the same object as
    // A.
    kWithInt,
    kWithItself,
    // Here A is replaced first: by a copy of itself, by a set that it was moved into, by an
    // assignment from itself, and by one from B as a variable and as a temporary.
    kCopied,
    kMoved,
    kSelfAssigned,
    kAssigned,
    kMoveAssigned,
};

/// Chains are slow to compile, so they have one size. It needs two words, and leaves spare bits.
inline constexpr unsigned kChainedSize = 33;

enum Side : unsigned { kLeft, kRight };

constexpr bool TakesElement(unsigned operation) {
    return operation >= kIn && operation <= kRemove;
}

constexpr bool GivesSet(unsigned operation) {
    return operation == kEmpty || operation == kComplement ||
           (operation >= kInsert && operation <= kDifference);
}

/// The words of a call, by name.
struct Call {
    explicit Call(const unsigned* words)
        : operation(words[0]),
          form(words[1]),
          m(words[2]),
          k(words[3]),
          a(words + 6),
          b(a + words[4]),
          end(b + words[5]) {}

    unsigned operation;
    unsigned form;
    unsigned m;
    unsigned k;
    /// A's elements end where B's begin.
    const unsigned* a;
    const unsigned* b;
    const unsigned* end;
};

}  // namespace bitlab::wide_set
