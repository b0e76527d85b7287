#include "suite/suite.hpp"

namespace bitlab::bit_value {

TEST(bit_value, basics) {
    EXPECT_TRUE(Agrees(Range(0, 255), Range(0, 7)));
}

TEST(bit_value, high_bits) {
    EXPECT_TRUE(Agrees(EdgeInts(0, INT_MAX), Range(0, 30)));
}

TEST(bit_value, negatives) {
    EXPECT_TRUE(Agrees(EdgeInts(INT_MIN, -1), Range(0, 30)));
}

TEST(bit_value, sign_bit) {
    EXPECT_TRUE(Agrees(EdgeInts(INT_MIN, INT_MAX), Values(31)));
}

TEST(bit_value, sweep) {
    EXPECT_TRUE(AgreesOnRandom(1'000'000));
}

}  // namespace bitlab::bit_value
