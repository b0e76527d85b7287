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

Mutant Mistake(const char* name, Operation operation, Word (*result)(Word a, Word b)) {
    return {.name = name, .answer = Except(operation, result)};
}

const bool kRegistered =
    RegisterModel(
        "set_n",
        {.answer = Right,
         .in_domain =
             [](Words call) { return !TakesElement(call[0]) || (call[2] >= 1 && call[2] <= 32); },
         .mutants =
             {
                 {.name = "starts_full",
                  .answer = Except(kEmpty, [](Word, Word) { return TwoToThe(32) - 1; })},
                 {.name = "code_loses_32",
                  .answer = Except(kFromCode, [](Word a, Word) { return Without(a, Only(32)); })},
                 {.name = "in_off_by_one",
                  .answer =
                      Except(kIn, [](Word a, Word k) { return Common(a, Only(k + 1)) != 0; })},
                 {.name = "in_misses_32",
                  .answer =
                      Except(kIn, [](Word a, Word k) { return k < 32 && Result(kIn, a, k) != 0; })},
                 {.name = "insertion_off_by_one",
                  .answer = Except(kInsert, [](Word a, Word k) { return Either(a, Only(k + 1)); })},
                 {.name = "insertion_toggles",
                  .answer = Except(kInsert, [](Word a, Word k) { return OneSided(a, Only(k)); })},
                 {.name = "insertion_changes_operand", .answer = InPlace(kInsert)},
                 {.name = "element_taken_as_code", .answer = Except(kInsertLeft, Either)},
                 {.name = "removal_toggles",
                  .answer = Except(kRemove, [](Word a, Word k) { return OneSided(a, Only(k)); })},
                 {.name = "removal_keeps_only_k",
                  .answer = Except(kRemove, [](Word a, Word k) { return Common(a, Only(k)); })},
                 {.name = "intersection_is_logical",
                  .answer = Except(kIntersection, std::logical_and())},
                 {.name = "union_adds", .answer = Except(kUnion, std::plus())},
                 {.name = "union_drops_shared", .answer = Except(kUnion, OneSided)},
                 {.name = "union_changes_operand", .answer = InPlace(kUnion)},
                 {.name = "difference_is_symmetric", .answer = Except(kDifference, OneSided)},
                 {.name = "difference_subtracts", .answer = Except(kDifference, std::minus())},
                 {.name = "superset_is_proper",
                  .answer = Except(kSuperset,
                                   [](Word a, Word b) { return a != b && Without(b, a) == 0; })},
                 {.name = "superset_compares_codes",
                  .answer = Except(kSuperset, std::greater_equal())},
                 {.name = "subset_is_proper",
                  .answer =
                      Except(kSubset, [](Word a, Word b) { return a != b && Without(a, b) == 0; })},
                 {.name = "subset_compares_codes", .answer = Except(kSubset, std::less_equal())},
                 {.name = "equality_is_inclusion",
                  .answer = Except(kEqual, [](Word a, Word b) { return Without(a, b) == 0; })},
                 {.name = "inequality_is_disjointness",
                  .answer = Except(kUnequal, [](Word a, Word b) { return Common(a, b) == 0; })},
             },
         .unplanted = {
             Mistake("in_always_reads_element_1", kIn, [](Word a, Word) -> Word { return a % 2; }),
             Mistake("in_finds_only_element_1", kIn,
                     [](Word a, Word b) -> Word { return b == 1 && a % 2 == 1; }),
             Mistake("in_takes_k_as_code", kIn,
                     [](Word a, Word b) -> Word { return Common(a, b) != 0; }),
             Mistake("in_is_logical", kIn, [](Word a, Word) -> Word { return a != 0; }),
             Mistake("insertion_adds", kInsert, [](Word a, Word b) -> Word { return a + Only(b); }),
             Mistake("insertion_takes_k_as_code", kInsert,
                     [](Word a, Word b) -> Word { return Either(a, b); }),
             Mistake("insertion_keeps_only_k", kInsert,
                     [](Word a, Word b) -> Word { return Common(a, Only(b)); }),
             Mistake("left_insertion_adds", kInsertLeft,
                     [](Word a, Word b) -> Word { return a + Only(b); }),
             Mistake("left_insertion_toggles", kInsertLeft,
                     [](Word a, Word b) -> Word { return OneSided(a, Only(b)); }),
             Mistake("left_insertion_off_by_one", kInsertLeft,
                     [](Word a, Word b) -> Word { return Either(a, Only(b + 1)); }),
             Mistake("removal_empties_the_set", kRemove, [](Word, Word) -> Word { return 0; }),
             Mistake("removal_subtracts", kRemove,
                     [](Word a, Word b) -> Word { return a - Only(b); }),
             Mistake("removal_takes_k_as_code", kRemove,
                     [](Word a, Word b) -> Word { return Without(a, b); }),
             Mistake("removal_off_by_one", kRemove,
                     [](Word a, Word b) -> Word { return Without(a, Only(b + 1)); }),
             Mistake("intersection_is_union", kIntersection,
                     [](Word a, Word b) -> Word { return Either(a, b); }),
             Mistake("intersection_multiplies", kIntersection,
                     [](Word a, Word b) -> Word { return a * b; }),
             Mistake("union_is_logical", kUnion,
                     [](Word a, Word b) -> Word { return a != 0 || b != 0; }),
             Mistake("union_is_intersection", kUnion,
                     [](Word a, Word b) -> Word { return Common(a, b); }),
             Mistake("difference_uses_logical_not", kDifference,
                     [](Word a, Word b) -> Word { return b == 0 ? a % 2 : 0; }),
             Mistake("difference_is_backwards", kDifference,
                     [](Word a, Word b) -> Word { return Without(b, a); }),
             Mistake("difference_is_intersection", kDifference,
                     [](Word a, Word b) -> Word { return Common(a, b); }),
             Mistake("superset_is_backwards", kSuperset,
                     [](Word a, Word b) -> Word { return Without(a, b) == 0; }),
             Mistake("superset_is_overlap", kSuperset,
                     [](Word a, Word b) -> Word { return Common(a, b) != 0; }),
             Mistake("superset_reads_element_1", kSuperset,
                     [](Word a, Word) -> Word { return a % 2; }),
             Mistake("subset_is_backwards", kSubset,
                     [](Word a, Word b) -> Word { return Without(b, a) == 0; }),
             Mistake("subset_is_overlap", kSubset,
                     [](Word a, Word b) -> Word { return Common(a, b) != 0; }),
             Mistake("subset_compares_too_early", kSubset,
                     [](Word a, Word b) -> Word { return a == b && a % 2 == 1; }),
             Mistake("equality_is_overlap", kEqual,
                     [](Word a, Word b) -> Word { return Common(a, b) != 0; }),
             Mistake("equality_is_opposite", kEqual, [](Word a, Word b) -> Word { return a != b; }),
             Mistake("inequality_is_opposite", kUnequal,
                     [](Word a, Word b) -> Word { return a == b; }),
         }});

}  // namespace
}  // namespace bitlab::set_n
