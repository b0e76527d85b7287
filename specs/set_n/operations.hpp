#pragma once

// A call is {operation, A's code, B's code or k}. Its answer is {result, A's code afterwards, B's
// code afterwards or k}. A call may also be a chain: see worker/chain_steps.hpp.

namespace bitlab::set_n {

enum Operation : unsigned {
    kEmpty,
    kFromCode,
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

constexpr bool TakesElement(unsigned operation) {
    return operation >= kIn && operation <= kRemove;
}

}  // namespace bitlab::set_n
