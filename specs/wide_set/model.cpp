#include "model/model.hpp"

#include <algorithm>
#include <iterator>

#include "operations.hpp"

namespace bitlab::wide_set {
namespace {

struct Operands {
    Word m;
    Word k;
    Words a;
    Words b;
};

/// A set's elements, or one number.
using Result = std::vector<Word>;
using Rule = Result (*)(const Operands&);

bool Holds(Words set, Word k) {
    return std::binary_search(set.begin(), set.end(), k);
}
bool Inside(Words a, Words b) {
    return std::includes(b.begin(), b.end(), a.begin(), a.end());
}
bool Same(Words a, Words b) {
    return a.size() == b.size() && Inside(a, b);
}

Result Either(Words a, Words b) {
    Result set;
    std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(set));
    return set;
}
Result Without(Words a, Words b) {
    Result set;
    std::set_difference(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(set));
    return set;
}
Result OneSided(Words a, Words b) {
    return Either(Without(a, b), Without(b, a));
}

/// {first, first + step, ...} up to `last`.
Result Run(Word first, Word last, Word step = 1) {
    Result set;
    for (Word k = first; k <= last; k += step) set.push_back(k);
    return set;
}

/// The elements from `first` to `last`.
Words Part(Words set, Word first, Word last) {
    return {std::lower_bound(set.begin(), set.end(), first),
            std::upper_bound(set.begin(), set.end(), last)};
}

Result Number(std::size_t number) {
    return {static_cast<Word>(number)};
}

/// How many words it takes to hold `m` bits.
Word WordsFor(Word m) {
    return static_cast<Word>(Run(1, m, 32).size());
}

Result Right(Word operation, const Operands& x) {
    switch (operation) {
        case kEmpty:
            return {};
        case kWordCount:
            return Number(WordsFor(x.m));
        case kSize:
            return Number(x.a.size());
        case kComplement:
            return Without(Run(1, x.m), x.a);
        case kIn:
            return Number(Holds(x.a, x.k));
        case kInsert:
        case kInsertLeft:
            return Either(x.a, {&x.k, 1});
        case kRemove:
            return Without(x.a, {&x.k, 1});
        case kIntersection:
            return Without(x.a, Without(x.a, x.b));
        case kUnion:
            return Either(x.a, x.b);
        case kDifference:
            return Without(x.a, x.b);
        case kSuperset:
            return Number(Inside(x.b, x.a));
        case kSubset:
            return Number(Inside(x.a, x.b));
        case kEqual:
            return Number(Same(x.a, x.b));
        default:
            return Number(!Same(x.a, x.b));
    }
}

/// `operation` follows `rule` if there is one, and with `in_place` it also stores its result in A.
struct Behaviour {
    Word operation = kEmpty;
    Rule rule = nullptr;
    bool in_place = false;

    Result Apply(Word asked, const Operands& x) const {
        return asked == operation && rule != nullptr ? rule(x) : Right(asked, x);
    }

    Answer operator()(Words words) const {
        const Call call(words.data());
        Operands x{call.m, call.k, {call.a, call.b}, {call.b, call.end}};
        Result complement;
        if (call.form == kNotLeft || call.form == kNotRight) {
            Words& operand = call.form == kNotLeft ? x.a : x.b;
            operand = complement = Apply(kComplement, {call.m, 0, operand});
        }
        if (call.form >= kAssigned) x.a = x.b;
        if (call.form == kWithItself) x.b = x.a;
        Result result = Apply(call.operation, x);
        if (!GivesSet(call.operation)) return result;
        if (call.form >= kProbed) return Number(Holds(result, call.k));

        Answer answer = Number(result.size());
        answer.insert(answer.end(), result.begin(), result.end());
        if (in_place && call.operation == operation && !Same(result, x.a)) {
            answer.push_back(kLeft);
            answer.insert(answer.end(), result.begin(), result.end());
        }
        return answer;
    }
};

/// Where 32 divides M there is a needless word, and the complement fills it.
Answer OneWordTooMany(Words words) {
    const Call call(words.data());
    if (call.m % 32 != 0) return Behaviour()(words);
    if (call.operation == kWordCount) return Number(WordsFor(call.m + 1));
    return Behaviour{kComplement,
                     [](const Operands& x) { return Without(Run(1, x.m + 32), x.a); }}(words);
}

Mutant Bug(const char* name, Behaviour behaviour) {
    return {.name = name, .answer = behaviour};
}

std::vector<Mutant> Mutants() {
    using X = const Operands&;
    return {
        {.name = "one_word_too_many", .answer = OneWordTooMany},
        Bug("clears_first_word_only", {kEmpty, [](X x) { return Run(33, x.m); }}),
        Bug("in_off_by_one", {kIn, [](X x) { return Number(Holds(x.a, x.k + 1)); }}),
        Bug("in_misses_32", {kIn, [](X x) { return Number(x.k % 32 != 0 && Holds(x.a, x.k)); }}),
        Bug("insertion_in_next_word",
            {kInsert, [](X x) { return Either(x.a, Number(x.k % 32 == 0 ? x.k + 32 : x.k)); }}),
        Bug("insertion_toggles", {kInsert, [](X x) { return OneSided(x.a, Number(x.k)); }}),
        Bug("insertion_changes_operand", {kInsert, nullptr, true}),
        Bug("left_insertion_forgets_the_set", {kInsertLeft, [](X x) { return Number(x.k); }}),
        Bug("removal_toggles", {kRemove, [](X x) { return OneSided(x.a, Number(x.k)); }}),
        Bug("size_skips_last_word",
            {kSize, [](X x) { return Number(Part(x.a, 0, x.m - x.m % 32).size()); }}),
        Bug("complement_sets_spare_bits",
            {kComplement, [](X x) { return Without(Run(1, 32 * WordsFor(x.m)), x.a); }}),
        Bug("complement_empties_last_word",
            {kComplement,
             [](X x) { return Without(Run(1, x.m % 32 == 0 ? x.m - 32 : x.m), x.a); }}),
        Bug("intersection_skips_last_word",
            {kIntersection,
             [](X x) { return Without(Part(x.a, 0, x.m - x.m % 32), Without(x.a, x.b)); }}),
        Bug("union_drops_shared", {kUnion, [](X x) { return OneSided(x.a, x.b); }}),
        Bug("union_changes_operand", {kUnion, nullptr, true}),
        Bug("difference_is_symmetric", {kDifference, [](X x) { return OneSided(x.a, x.b); }}),
        Bug("superset_is_proper",
            {kSuperset, [](X x) { return Number(Inside(x.b, x.a) && !Same(x.a, x.b)); }}),
        Bug("subset_is_proper",
            {kSubset, [](X x) { return Number(Inside(x.a, x.b) && !Same(x.a, x.b)); }}),
        Bug("subset_reads_first_word_only",
            {kSubset, [](X x) { return Number(Inside(Part(x.a, 1, 32), x.b)); }}),
        Bug("equality_reads_first_word_only",
            {kEqual, [](X x) { return Number(Same(Part(x.a, 1, 32), Part(x.b, 1, 32))); }}),
        Bug("inequality_needs_every_word", {kUnequal,
                                            [](X x) {
                                                for (const Word first : Run(1, x.m, 32)) {
                                                    if (Same(Part(x.a, first, first + 31),
                                                             Part(x.b, first, first + 31)))
                                                        return Number(0);
                                                }
                                                return Number(1);
                                            }}),
    };
}

const bool kRegistered = RegisterModel("wide_set", {.answer = Behaviour(), .mutants = Mutants()});

}  // namespace
}  // namespace bitlab::wide_set
