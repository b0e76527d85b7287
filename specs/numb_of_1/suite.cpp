#include "suite/suite.hpp"

namespace bitlab::numb_of_1 {

// Speed is measured on numbers that are half ones, so that no loop gets to stop early.
const bool kHasWorkload = RegisterSpec(
    "numb_of_1",
    {.workload = [](Random& random, Records& calls) { calls.Add({random.Uniform()}); }});

TEST(numb_of_1, basics) {
    EXPECT_TRUE(Agrees(Range(0, 255)));
}

TEST(numb_of_1, large) {
    EXPECT_TRUE(Agrees(EdgeInts(256, INT_MAX - 1)));
}

TEST(numb_of_1, negatives) {
    EXPECT_TRUE(Agrees(EdgeInts(INT_MIN + 1, -1)));
}

TEST(numb_of_1, extremes) {
    EXPECT_TRUE(Agrees(Values(INT_MAX, INT_MIN)));
}

TEST(numb_of_1, sweep) {
    EXPECT_TRUE(AgreesOnRandom(1'000'000));
}

}  // namespace bitlab::numb_of_1
