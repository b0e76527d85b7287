#include "support/verdicts.hpp"

// A result of a wider type is compared by its value, and one of the same width by its bits.

namespace bitlab::test {
namespace {

struct Returning {
    const char* name;
    const char* code;
    /// This is what is shown for Power2(31), or "" if the answer is right.
    const char* got;
};

class ResultType : public testing::TestWithParam<Returning> {};

TEST_P(ResultType, IsComparedAsTheContractSays) {
    const ExerciseResult result = GradeCode("power2", GetParam().code);
    if (*GetParam().got == 0) {
        EXPECT_EQ(result.status, Status::kPassed);
        return;
    }
    EXPECT_EQ(FirstFailure(result).call, "Power2(31)");
    EXPECT_EQ(FirstFailure(result).got.value().text, GetParam().got);
}

INSTANTIATE_TEST_SUITE_P(
    Power2, ResultType,
    testing::Values(
        Returning{"SameWidth", "int Power2(unsigned n) { return 1 << n; }", ""},
        Returning{"WiderAndRight", "long long Power2(unsigned n) { return 1LL << n; }", ""},
        Returning{"Negative", "long long Power2(unsigned n) { return 1 << n; }", "-2147483648"},
        Returning{"Fraction", "double Power2(unsigned n) { return (1U << n) + (n == 31) * 0.5; }",
                  "2147483648.5"},
        Returning{
            "BehindAConversion",
            "struct Big { unsigned long long v; operator unsigned long long() { return v; } };\n"
            "Big Power2(unsigned n) { return {0ULL + (1 << n)}; }",
            "18446744071562067968"}),
    kByName);

TEST(WideResult, TheProverSeesTheHighBitsToo) {
    const ExerciseResult result = GradeCode("bit_value",
                                            "long long BitValue(int x, unsigned i) { return (x >> "
                                            "i & 1) + (x == 1357924680 ? 1LL << 32 : 0); }");
    EXPECT_EQ(FirstFailure(result).call, "BitValue(1357924680, 0)");
    EXPECT_EQ(FirstFailure(result).got.value().text, "4294967296");
}

}  // namespace
}  // namespace bitlab::test
