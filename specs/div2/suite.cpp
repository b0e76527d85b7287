#include "suite/suite.hpp"

namespace bitlab::div2 {

TEST(div2, basics) {
    EXPECT_TRUE(Agrees(EdgeInts(0, INT_MAX - 1), Range(0, 30)));
}

TEST(div2, negatives) {
    EXPECT_TRUE(Agrees(EdgeInts(INT_MIN + 1, -1), Range(0, 30)));
}

TEST(div2, extremes) {
    Records calls = Pairs(Values(INT_MAX, INT_MIN), Range(0, 31));
    calls.Append(Pairs(EdgeInts(INT_MIN, INT_MAX), Values(31)));
    EXPECT_TRUE(AgreesOn(calls));
}

TEST(div2, sweep) {
    EXPECT_TRUE(AgreesOnRandom(1'000'000));
}

}  // namespace bitlab::div2
