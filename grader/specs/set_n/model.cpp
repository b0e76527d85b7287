#include "model/model.hpp"

#include "operations.hpp"

namespace bitlab::set_n {
namespace {

/// The elements that two sets share, one binary digit of their codes at a time.
Word Common(Word a, Word b) {
    Word code = 0;
    for (Word worth = 1; worth != 0; worth *= 2, a /= 2, b /= 2) code += worth * (a % 2) * (b % 2);
    return code;
}

Word Either(Word a, Word b) {
    return a + b - Common(a, b);
}
Word Without(Word a, Word b) {
    return a - Common(a, b);
}
Word OneSided(Word a, Word b) {
    return Either(a, b) - Common(a, b);
}
Word Only(Word k) {
    return ToWord(TwoToThe(k - 1));
}

Word Result(Word operation, Word a, Word b) {
    switch (operation) {
        case kEmpty:
            return 0;
        case kFromCode:
            return a;
        case kIn:
            return Common(a, Only(b)) != 0;
        case kInsert:
        case kInsertLeft:
            return Either(a, Only(b));
        case kRemove:
            return Without(a, Only(b));
        case kIntersection:
            return Common(a, b);
        case kUnion:
            return Either(a, b);
        case kDifference:
            return Without(a, b);
        case kSuperset:
            return Without(b, a) == 0;
        case kSubset:
            return Without(a, b) == 0;
        case kEqual:
            return a == b;
        default:
            return a != b;
    }
}

Answer Right(Words call) {
    const Word result = Result(call[0], call[1], call[2]);
    return call[0] <= kFromCode ? Answer{result} : Answer{result, call[1], call[2]};
}

/// The model, except that `operation` gives `result(a, b)`.
template <typename Function>
Implementation Except(Operation operation, Function result) {
    return [=](Words call) {
        Answer answer = Right(call);
        if (call[0] == operation) answer[0] = static_cast<Word>(result(call[1], call[2]));
        return answer;
    };
}

/// The model, except that `operation` also stores its result in the left operand.
Implementation InPlace(Operation operation) {
    return [=](Words call) {
        Answer answer = Right(call);
        if (call[0] == operation) answer[1] = answer[0];
        return answer;
    };
}

constexpr const char* kOffByOne = "This pairs element k with bit k. Element 1 is bit 0.";
constexpr const char* kChanges = "This changes the set itself. Build a new set and return that.";
constexpr const char* kProper = "Equal sets include each other, so this must be true for them.";
constexpr const char* kNumeric =
    "This compares the codes as numbers. A larger code need not hold the other's elements.";

const bool kRegistered = RegisterModel(
    "set_n",
    {.answer = Right,
     .in_domain =
         [](Words call) { return !TakesElement(call[0]) || (call[2] >= 1 && call[2] <= 32); },
     .mutants = {
         {"starts_full", "Set_N() is the empty set, whose code is 0.",
          "Check that Set_N() is empty.",
          Except(kEmpty, [](Word, Word) { return TwoToThe(32) - 1; })},
         {"code_loses_32", "The code loses element 32. It must keep all 32 bits.",
          "Check the code of a set that holds 32, such as the full set.",
          Except(kFromCode, [](Word a, Word) { return Without(a, Only(32)); })},
         {"in_off_by_one", kOffByOne, "Ask in() about an element whose neighbours are absent.",
          Except(kIn, [](Word a, Word k) { return Common(a, Only(k + 1)) != 0; })},
         {"in_misses_32",
          "Element 32 is never found. Check that k = 32 is allowed. Also, its bit alone makes an "
          "int negative, so a test for > 0 would miss it.",
          "Ask in() about element 32.",
          Except(kIn, [](Word a, Word k) { return k < 32 && Result(kIn, a, k) != 0; })},
         {"insertion_off_by_one", kOffByOne, "Check the code of A + k.",
          Except(kInsert, [](Word a, Word k) { return Either(a, Only(k + 1)); })},
         {"insertion_toggles", "This flips the element, so it removes one that is already there.",
          "Insert, with A + k, an element that is already there.",
          Except(kInsert, [](Word a, Word k) { return OneSided(a, Only(k)); })},
         {"insertion_changes_operand", kChanges, "Check that A is as before after A + k.",
          InPlace(kInsert)},
         {"element_taken_as_code",
          "Here k is taken as the code of a set. k + A needs an operator of its own, outside the "
          "class.",
          "Insert an element above 2 with k + A.", Except(kInsertLeft, Either)},
         {"removal_toggles", "This flips the element, so it inserts one that is absent.",
          "Remove an element that is absent.",
          Except(kRemove, [](Word a, Word k) { return OneSided(a, Only(k)); })},
         {"removal_keeps_only_k", "This keeps k and removes all else. Invert the mask.",
          "Remove one of several elements.",
          Except(kRemove, [](Word a, Word k) { return Common(a, Only(k)); })},
         {"intersection_is_logical",
          "&& gives one truth value for the two codes. The bitwise operator has a single &.",
          "Intersect two sets that share an element above 1.",
          Except(kIntersection, std::logical_and())},
         {"union_adds", "Adding the codes carries a shared element into the next one.",
          "Check the code of a union of overlapping sets.", Except(kUnion, std::plus())},
         {"union_drops_shared", "Exclusive or drops the elements that are in both sets.",
          "Check that a union keeps a shared element.", Except(kUnion, OneSided)},
         {"union_changes_operand", kChanges, "Check that A is as before after A + B.",
          InPlace(kUnion)},
         {"difference_is_symmetric", "Exclusive or also brings in what only B has.",
          "Subtract a set that has an element outside A.", Except(kDifference, OneSided)},
         {"difference_subtracts",
          "Subtracting the codes works only if B lies inside A; otherwise it borrows from other "
          "elements.",
          "Subtract a set that only partly overlaps A.", Except(kDifference, std::minus())},
         {"superset_is_proper", kProper, "Try >= on equal sets.",
          Except(kSuperset, [](Word a, Word b) { return a != b && Without(b, a) == 0; })},
         {"superset_compares_codes", kNumeric,
          "Try >= both ways on sets of which neither holds the other.",
          Except(kSuperset, std::greater_equal())},
         {"subset_is_proper", kProper, "Try <= on equal sets.",
          Except(kSubset, [](Word a, Word b) { return a != b && Without(a, b) == 0; })},
         {"subset_compares_codes", kNumeric,
          "Try <= both ways on sets of which neither holds the other.",
          Except(kSubset, std::less_equal())},
         {"equality_is_inclusion", "This checks only that A lies inside B. B may have more.",
          "Try == both ways on a set and a larger one that holds it.",
          Except(kEqual, [](Word a, Word b) { return Without(a, b) == 0; })},
         {"inequality_is_disjointness", "Sets that share an element can still differ.",
          "Try != on different sets that overlap.",
          Except(kUnequal, [](Word a, Word b) { return Common(a, b) == 0; })},
     }});

}  // namespace
}  // namespace bitlab::set_n
