#include "suite/suite.hpp"

namespace bitlab::dec_to_bin {

/// Adds a number of either sign, with every length as likely as any other. Zero and INT_MIN have
/// their own groups.
void AnyLength(Random& random, Records& calls) {
    const Word magnitude = (random.Uniform() | 1U << 31U) >> (1 + random.Below(31));
    calls.Add({random.Below(2) == 0 ? magnitude : 0U - magnitude});
}

const bool kHasWorkload = RegisterSpec("dec_to_bin", {.workload = AnyLength, .memcheck_calls = 64});

TEST(dec_to_bin, basics) {
    EXPECT_TRUE(Agrees(Range(1, 255)));
}

TEST(dec_to_bin, zero) {
    Weigh(0.5);
    EXPECT_TRUE(Agrees(Values(0, 1)));
}

TEST(dec_to_bin, large) {
    EXPECT_TRUE(Agrees(EdgeInts(256, INT_MAX - 1)));
}

TEST(dec_to_bin, negatives) {
    EXPECT_TRUE(Agrees(EdgeInts(INT_MIN + 1, -1)));
}

TEST(dec_to_bin, extremes) {
    EXPECT_TRUE(Agrees(Values(INT_MAX, INT_MIN)));
}

TEST(dec_to_bin, sweep) {
    EXPECT_TRUE(AgreesOnRandom(1'000'000, AnyLength));
}

TEST(dec_to_bin, format) {
    Weigh(0.25);
    EXPECT_TRUE(AgreesOn(Singles({1, 3}), IsTheSame));
    EXPECT_TRUE(HasNoLineEndOn(Singles(EdgeInts(INT_MIN + 1, INT_MAX))));
}

}  // namespace bitlab::dec_to_bin
