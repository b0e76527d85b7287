#include "suite/suite.hpp"

#include <array>
#include <climits>

#include "operations.hpp"

namespace bitlab::set_n {
namespace {

/// Twelve groups make a million.
constexpr std::size_t kRandomCalls = 85'000;

/// The subsets of {1, 2, 3}; each single element and all but it; the lowest k; alternate ones.
std::vector<Word> EdgeCodes() {
    std::vector<Word> codes = Range(0, 7);
    for (unsigned bit = 3; bit < 32; ++bit) codes.push_back(1U << bit);
    codes.insert(codes.end(), {UINT_MAX, 0x80000001, 0x55555555, 0xAAAAAAAA, 0xFFFF0000});
    for (unsigned bit = 0; bit < 32; ++bit) codes.push_back(~(1U << bit));
    for (const unsigned bit : {8U, 15U, 16U, 30U}) codes.push_back((1U << bit) - 1);
    return codes;
}

/// Two random sets are almost never equal, nested or disjoint unless they are made so.
Word Partner(Random& random, Word code) {
    const Word other = random.Varied();
    const std::array partners = {
        code, code & other, code | other, ~code & other, code ^ (1U << random.Below(32)), other};
    return partners[random.Below(partners.size())];
}

void AddRandom(Word operation, Random& random, Records& calls) {
    const Word code = random.Varied();
    calls.Add(
        {operation, code, TakesElement(operation) ? 1 + random.Below(32) : Partner(random, code)});
}

std::string ShowCall(Words call) {
    const std::string a = SetValue(call[1]).text;
    const std::string b = TakesElement(call[0]) ? IntName(call[2]) : SetValue(call[2]).text;
    switch (call[0]) {
        case kEmpty:
            return "Set_N().get_n()";
        case kFromCode:
            return "Set_N(" + std::to_string(call[1]) + ").get_n()";
        case kIn:
            return a + ".in(" + b + ")";
        case kInsertLeft:
            return b + " + " + a;
        default:
            break;
    }
    constexpr std::array kSigns = {" + ", "",     " - ",  " * ",  " + ",
                                   " - ", " >= ", " <= ", " == ", " != "};
    return a + kSigns.at(call[0] - kInsert) + b;
}

std::vector<Answer> CallsWith(Words values) {
    const Word first = WordAt(values, 0);
    const Word second = WordAt(values, 1);
    std::vector<Answer> calls;
    for (Word operation = kEmpty; operation <= kUnequal; ++operation)
        calls.push_back(operation == kInsertLeft ? Answer{operation, second, first}
                                                 : Answer{operation, first, second});
    return calls;
}

Difference ShowDifference(Words call, Words expected, Words got) {
    if (HasTrueValue(got)) return TrueValueDifference(expected[0], "unsigned", got);
    if (expected[0] != WordAt(got, 0) || expected.size() == 1) {
        const auto show = call[0] == kIn || call[0] >= kSuperset ? BoolValue : SetValue;
        return {show(expected[0]), show(WordAt(got, 0))};
    }
    const std::size_t changed = expected[1] != WordAt(got, 1) ? 1 : 2;
    const bool is_left = changed == 1 && call[0] != kInsertLeft;
    return {SetValue(expected[changed]), SetValue(WordAt(got, changed)),
            is_left ? "the left operand afterwards" : "the right operand afterwards",
            "The result is right, but an operand does not keep its value."};
}

Domain AllCalls() {
    constexpr Bounds kAnyCode = {0, UINT_MAX};
    Domain domain = {{{kEmpty, kEmpty}, {0, 0}, {0, 0}},
                     {{kFromCode, kFromCode}, kAnyCode, {0, 0}}};
    for (Word operation = kIn; operation <= kUnequal; ++operation) {
        domain.push_back(
            {{operation, operation}, kAnyCode, TakesElement(operation) ? Bounds{1, 32} : kAnyCode});
    }
    return domain;
}

const bool kRegistered = RegisterSpec(
    "set_n",
    {.symbol = "Set_N",
     .declaration = "class Set_N { public: Set_N(); Set_N(unsigned code); ... };",
     .has_operations = true,
     .show_call = ShowCall,
     .show_difference = ShowDifference,
     .free_words = {1},
     .workload =
         [](Random& random, Records& calls) {
             AddRandom(kIn + random.Below(kUnequal - kIn + 1), random, calls);
         },
     .memcheck_calls = 1024,
     .calls_with = CallsWith,
     .words_are_sets = true,
     .domain = AllCalls(),
     .set_class = SetClass{.has_code = true,
                           .groups = SetClass::UsualGroups({{chain::kFromInt, "construction"},
                                                            {chain::kCode, "construction"}})}});

/// These are too many to pair with every edge code, or to leave room for the rest under memcheck.
testing::AssertionResult AgreesOnEdgeInts(Operation operation) {
    Records calls;
    static const std::vector<Word> kCodes = EdgeInts(INT_MIN, INT_MAX);
    for (const Word code : kCodes) {
        if (TakesElement(operation)) {
            for (Word k = 1; k <= 32; ++k) calls.Add({operation, code, k});
            continue;
        }
        for (const Word other : {0U, code, ~code, UINT_MAX}) {
            calls.Add({operation, code, other});
            calls.Add({operation, other, code});
        }
    }
    return AgreesOnMany(calls);
}

testing::AssertionResult AgreesOnOperation(Operation operation) {
    std::vector<Word> seconds = TakesElement(operation) ? Range(1, 32) : EdgeCodes();
    if (operation == kFromCode) seconds = {0};
    Records calls;
    for (const Word first : EdgeCodes()) {
        for (const Word second : seconds) calls.Add({operation, first, second});
    }
    if (!AgreesOn(calls) || !AgreesOnEdgeInts(operation)) return testing::AssertionFailure();
    return AgreesOnRandom(
        kRandomCalls, [=](Random& random, Records& more) { AddRandom(operation, random, more); });
}

TEST(set_n, construction) {
    Records empty;
    empty.Add({kEmpty, 0, 0});
    EXPECT_TRUE(AgreesOn(empty));
    EXPECT_TRUE(AgreesOnOperation(kFromCode));
}

TEST(set_n, membership) {
    EXPECT_TRUE(AgreesOnOperation(kIn));
}

TEST(set_n, insertion) {
    EXPECT_TRUE(AgreesOnOperation(kInsert));
}

TEST(set_n, left_insertion) {
    EXPECT_TRUE(AgreesOnOperation(kInsertLeft));
}

TEST(set_n, removal) {
    EXPECT_TRUE(AgreesOnOperation(kRemove));
}

TEST(set_n, intersection) {
    EXPECT_TRUE(AgreesOnOperation(kIntersection));
}

TEST(set_n, union) {
    EXPECT_TRUE(AgreesOnOperation(kUnion));
}

TEST(set_n, difference) {
    EXPECT_TRUE(AgreesOnOperation(kDifference));
}

TEST(set_n, superset) {
    EXPECT_TRUE(AgreesOnOperation(kSuperset));
}

TEST(set_n, subset) {
    EXPECT_TRUE(AgreesOnOperation(kSubset));
}

TEST(set_n, equality) {
    EXPECT_TRUE(AgreesOnOperation(kEqual));
}

TEST(set_n, inequality) {
    EXPECT_TRUE(AgreesOnOperation(kUnequal));
}

}  // namespace
}  // namespace bitlab::set_n
