#include "suite/suite.hpp"

#include <algorithm>
#include <array>

#include "operations.hpp"
#include "support/text.hpp"

namespace bitlab::wide_set {
namespace {

using Elements = std::vector<Word>;

constexpr std::array<Word, 6> kSizes = {1, 31, 32, 33, 64, 1000};

/// Thirteen groups make a million.
constexpr std::size_t kProbedCalls = 77'000;
constexpr std::size_t kPlainCalls = 200;

void Add(Records& calls, Word operation, Word form, Word m, Word k, Words a, Words b = {}) {
    static Elements call;  // kept, since a million calls pass through
    call = {operation, form, m, k, static_cast<Word>(a.size()), static_cast<Word>(b.size())};
    call.insert(call.end(), a.begin(), a.end());
    call.insert(call.end(), b.begin(), b.end());
    calls.Add(call);
}

/// The ends of the set and of its words.
Elements EdgeElements(Word m) {
    Elements edges;
    for (const Word k : {1U, 2U, 31U, 32U, 33U, 64U, 65U, 992U, 993U}) {
        if (k < m) edges.push_back(k);
    }
    edges.push_back(m);
    return edges;
}

/// Pairs of these are equal, nested, disjoint or overlapping, and some differ in one word only.
std::vector<Elements> EdgeSets(Word m) {
    if (m == 1) return {{}, {1}};
    const int last = ToInt(m);
    return {{}, {1}, {2}, {m}, {1, m}, {std::min(m - 1, 500U)}, Range(1, last - 1), Range(1, last)};
}

/// Elements lie about `gap` / 2 apart. Two random sets are almost never equal, nested or disjoint
/// unless they are made so, and so k is often an element.
void AddRandom(Records& calls, Random& random, Word operation, Word form, Word m, Word gap) {
    constexpr Word kInA = 1;
    constexpr Word kInB = 2;
    constexpr Word kInBoth = kInA | kInB;
    constexpr std::array<std::array<Word, 3>, 5> kRelations = {{{kInBoth, kInBoth, kInBoth},
                                                                {kInBoth, kInBoth, kInA},
                                                                {kInBoth, kInBoth, kInB},
                                                                {kInA, kInB, 0},
                                                                {kInBoth, kInA, kInB}}};
    const auto& places = kRelations[random.Below(kRelations.size())];
    static Elements a;
    static Elements b;
    a.clear();
    b.clear();
    Word k = 1 + random.Below(m);
    for (Word element = 1 + random.Below(gap); element <= m; element += 1 + random.Below(gap)) {
        const Word place = places[random.Below(places.size())];
        if ((place & kInA) != 0) a.push_back(element);
        if ((place & kInB) != 0 && operation >= kIntersection) b.push_back(element);
        if (random.Below(4) == 0) k = element;
    }
    Add(calls, operation, form, m, k, a, b);
}

/// Writes a set as C++.
std::string Made(const std::string& type, const Word* element, const Word* end) {
    std::string text = type + "()";
    for (; element != end; ++element) text += " + " + std::to_string(*element) + "u";
    return text;
}

std::string ShowCall(Words words) {
    const Call call(words.data());
    const std::string type = "WideSet<" + std::to_string(call.m) + ">";
    if (call.operation == kEmpty) return type + "()";
    if (call.operation == kWordCount) return "sizeof(" + type + ")";
    const std::string k = std::to_string(call.k);
    std::string a = SetName({call.a, call.b});
    std::string b = TakesElement(call.operation) ? k : SetName({call.b, call.end});
    std::string statements;
    if (call.form >= kWithInt) {
        constexpr std::array kStatements = {"",
                                            "",
                                            "{0} b = a; ",
                                            "{0} b = std::move(a); ",
                                            "a = a; ",
                                            "{0} b = {1}; a = b; ",
                                            "{0} b = {1}; a = std::move(b); "};
        statements =
            Format("{} a = {}; ", type, Made(type, call.a, call.b)) +
            Format(kStatements.at(call.form - kWithInt), type, Made(type, call.b, call.end));
        a = call.form == kCopied || call.form == kMoved ? "b" : "a";
        if (call.form == kWithItself) b = "a";
    }
    if (call.form == kNotLeft) a = call.operation == kSize ? "(~" + a + ")" : "~" + a;
    if (call.form == kNotRight) b = "~" + b;

    constexpr std::array kSigns = {" + ", " + ",  " - ",  " * ",  " + ",
                                   " - ", " >= ", " <= ", " == ", " != "};
    if (call.operation == kInsertLeft) std::swap(a, b);
    std::string text = call.operation == kSize         ? a + ".size()"
                       : call.operation == kComplement ? "~" + a
                       : call.operation == kIn         ? a + ".in(" + k + ")"
                                               : a + kSigns.at(call.operation - kInsert) + b;
    if (call.form >= kProbed && GivesSet(call.operation)) text = "(" + text + ").in(" + k + ")";
    return statements.empty() ? text + " in " + type : statements + text;
}

/// At most `count` words of an untrusted answer, from `first` on.
Elements Slice(Words answer, std::size_t first, std::size_t count) {
    const Words rest = answer.subspan(std::min(first, answer.size()));
    return {rest.data(), rest.data() + std::min(count, rest.size())};
}

Difference ShowDifference(Words words, Words expected, Words got) {
    const Call call(words.data());
    if (HasTrueValue(got)) return TrueValueDifference(expected[0], "unsigned", got);
    const bool is_set = GivesSet(call.operation) && call.form < kProbed;
    if (!IsTheSame(words, expected, Slice(got, 0, expected.size())) ||
        got.size() == expected.size()) {
        const auto show = [&](Words answer) {
            const Word first = WordAt(answer, 0);
            if (is_set) return Value{SetName(Slice(answer, 1, std::min(first, call.m)))};
            if (call.operation == kWordCount)
                return Value{std::to_string(first) + (first == 1 ? " word" : " words")};
            return call.operation == kSize ? Value{std::to_string(first)} : BoolValue(first);
        };
        return {
            show(expected), show(got), "",
            call.operation == kWordCount
                ? "Keep as few 32-bit words as will hold M bits in the object, and nothing else."
                : ""};
    }
    const bool is_a = got[expected.size()] == kLeft;
    const bool is_complement = call.form == (is_a ? kNotLeft : kNotRight);
    return {{(is_complement ? "~" : "") +
             SetName(is_a ? Elements(call.a, call.b) : Elements(call.b, call.end))},
            {SetName(Slice(got, expected.size() + 1, call.m))},
            is_a && call.operation != kInsertLeft ? "the left operand afterwards"
                                                  : "the right operand afterwards",
            "The result is right, but an operand does not keep its value."};
}

const bool kRegistered = RegisterSpec(
    "wide_set",
    {.symbol = "WideSet",
     .declaration = "template <unsigned M> class WideSet { public: WideSet(); ... };",
     .has_operations = true,
     .show_call = ShowCall,
     .show_difference = ShowDifference,
     // Few elements, so that the operation is measured and not the making of its sets.
     .workload =
         [](Random& random, Records& calls) {
             const Word operation = kSize + random.Below(kUnequal - kSize + 1);
             AddRandom(calls, random, operation, kTimed, 1000, 500);
         },
     .workload_calls = 512,
     .memcheck_calls = 12,
     .set_class = SetClass{.m = kChainedSize,
                           .groups = SetClass::UsualGroups({{chain::kSize, "size"},
                                                            {chain::kComplement, "complement"},
                                                            {chain::kComplement, "spare_bits"}})}});

Records EdgeCalls(Operation operation, Form form) {
    Records calls;
    for (const Word m : kSizes) {
        for (const Elements& a : EdgeSets(m)) {
            if (operation < kIn) {
                Add(calls, operation, form, m, 0, a);
            } else if (TakesElement(operation)) {
                for (const Word k : EdgeElements(m)) Add(calls, operation, form, m, k, a);
            } else {
                for (const Elements& b : EdgeSets(m)) Add(calls, operation, form, m, 0, a, b);
            }
        }
    }
    return calls;
}

/// Returns calls that have k alone in each word in turn: in A, and then in B if there is one.
Records CallsInEachWord(Operation operation, Form form) {
    Records calls;
    for (const Word m : kSizes) {
        Elements elements = EdgeElements(m);
        for (Word k = 100; k < m; k += 31) elements.push_back(k);
        for (const Word k : elements) {
            Add(calls, operation, form, m, k, {&k, 1});
            Add(calls, operation, form, m, k, {}, {&k, form >= kAssigned ? 1U : 0U});
        }
    }
    return calls;
}

testing::AssertionResult AgreesOnOperation(Operation operation) {
    const auto plain = [=](Random& random, Records& calls) {
        const Word m = random.Below(20) == 0 ? kSizes.back() : kSizes[1 + random.Below(4)];
        AddRandom(calls, random, operation, kPlain, m, 1 + random.Below(8));
    };
    const auto probed = [=](Random& random, Records& calls) {
        const Word m = random.Below(10) == 0 ? kSizes.back() : kSizes[1 + random.Below(4)];
        AddRandom(calls, random, operation, kProbed, m, m / 2);
    };
    const Form other_way = TakesElement(operation) ? kWithInt : kWithItself;
    return testing::AssertionResult(
        AgreesOn(EdgeCalls(operation, kPlain)) && AgreesOnRandom(kPlainCalls, plain) &&
        AgreesOnRandom(kProbedCalls, probed) &&
        (operation < kIn || AgreesOn(CallsInEachWord(operation, other_way))));
}

/// For what is only worth something in a class that can hold an element.
testing::AssertionResult AgreesAtEverySize(Operation operation) {
    Records calls;
    Add(calls, kIn, kPlain, 32, 1, Elements{1});
    Add(calls, kIn, kPlain, 32, 2, Elements{1});
    for (const Word m : kSizes) Add(calls, operation, kPlain, m, 0, {});
    return AgreesOn(calls);
}

TEST(wide_set, membership) {
    // A plain call reads its operands with in(), so a crash there would blame the wrong k.
    EXPECT_TRUE(AgreesOn(EdgeCalls(kIn, kProbed)));
    EXPECT_TRUE(AgreesOnOperation(kIn));
}

TEST(wide_set, insertion) {
    EXPECT_TRUE(AgreesOnOperation(kInsert));
}

TEST(wide_set, construction) {
    EXPECT_TRUE(AgreesAtEverySize(kEmpty));
    for (const Form form : {kCopied, kAssigned, kSelfAssigned, kMoveAssigned, kMoved})
        EXPECT_TRUE(AgreesOn(CallsInEachWord(kIn, form)));
}

TEST(wide_set, word_count) {
    EXPECT_TRUE(AgreesAtEverySize(kWordCount));
}

TEST(wide_set, left_insertion) {
    EXPECT_TRUE(AgreesOnOperation(kInsertLeft));
}

TEST(wide_set, removal) {
    EXPECT_TRUE(AgreesOnOperation(kRemove));
}

TEST(wide_set, size) {
    EXPECT_TRUE(AgreesOnOperation(kSize));
}

TEST(wide_set, intersection) {
    EXPECT_TRUE(AgreesOnOperation(kIntersection));
}

TEST(wide_set, union) {
    EXPECT_TRUE(AgreesOnOperation(kUnion));
}

TEST(wide_set, difference) {
    EXPECT_TRUE(AgreesOnOperation(kDifference));
}

TEST(wide_set, complement) {
    EXPECT_TRUE(AgreesOnOperation(kComplement));
}

TEST(wide_set, superset) {
    EXPECT_TRUE(AgreesOnOperation(kSuperset));
}

TEST(wide_set, subset) {
    EXPECT_TRUE(AgreesOnOperation(kSubset));
}

TEST(wide_set, equality) {
    EXPECT_TRUE(AgreesOnOperation(kEqual));
}

TEST(wide_set, inequality) {
    EXPECT_TRUE(AgreesOnOperation(kUnequal));
}

// A class may clear its spare bits or ignore them, as long as they never show.
TEST(wide_set, spare_bits) {
    Records calls;
    for (const Word m : kSizes) {
        const Elements none;
        const Elements all = Range(1, ToInt(m));
        for (const Elements& a : {none, all}) {
            Add(calls, kSize, kNotLeft, m, 0, a);
            for (const Word operation : {kEqual, kUnequal, kSubset, kSuperset}) {
                Add(calls, operation, kNotLeft, m, 0, a, all);
                Add(calls, operation, kNotRight, m, 0, all, a);
            }
        }
    }
    EXPECT_TRUE(AgreesOn(calls));
}

}  // namespace
}  // namespace bitlab::wide_set
