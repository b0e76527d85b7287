#pragma once

// A chain is a short program that uses a set class. It travels as one call:
//
//     {kChain, the largest element, the number of steps, three words for each step...}
//
// The steps are in postfix order, so `Set_N a = Set_N(1) + 5; a.in(5)` is kNew, kInsert, kDeclare,
// kVariable, kIn. The answer is that of the last question. It is empty if the class cannot be used
// in this way and need not be, as when its members are not const.

namespace bitlab::chain {

/// No operation of an exercise has this number.
inline constexpr unsigned kChain = 1000;

/// No chain makes more sets than this.
inline constexpr unsigned kMostSets = 32;

enum Action : unsigned {
    // These give a set.
    kNew,      // `number` and `detail` are the low and the high word of its code.
    kFromInt,  // `number` is its code, which is passed as an int.
    kDefault,
    kVariable,  // `number` says which.
    kMove,
    kComplement,
    kInsert,  // `number` is k. It is an int, unless `detail` is 1.
    kInsertLeft,
    kRemove,
    kIntersection,
    kUnion,
    kDifference,
    // These are statements about variable `number`.
    kDeclareDefault,
    kDeclare,  // The variable is const if `detail` is 1.
    kAssign,
    kAssignTwice,  // The value passes through variable `detail`, as in a = b = c.
    kReassign,     // It is moved from first, by an assignment if `detail` is 1.
    // These are questions.
    kCode,
    kSize,
    kIn,
    kSuperset,
    kSubset,
    kEqual,
    kUnequal,
};

struct Step {
    Action action = kNew;
    unsigned number = 0;
    unsigned detail = 0;
};

/// Returns step number `index` of a call.
constexpr Step StepOf(const unsigned* call, unsigned index) {
    const unsigned* const words = call + 3 + 3 * static_cast<unsigned long long>(index);
    return {static_cast<Action>(words[0]), words[1], words[2]};
}

constexpr bool GivesSet(Action action) {
    return action <= kDifference;
}

constexpr bool IsQuestion(Action action) {
    return action >= kCode;
}

constexpr bool Assigns(Action action) {
    return action >= kAssign && action <= kReassign;
}

constexpr bool TakesElement(Action action) {
    return (action >= kInsert && action <= kRemove) || action == kIn;
}

/// Returns how many sets the action takes from the steps before it.
constexpr unsigned OperandCount(Action action) {
    if (action <= kVariable || action == kDeclareDefault) return 0;
    return (action >= kIntersection && action <= kDifference) || action >= kSuperset ? 2 : 1;
}

}  // namespace bitlab::chain
