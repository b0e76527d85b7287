#include <gtest/gtest.h>

#include "power2.hpp"

TEST(Power2, StartsAtOne) {
    EXPECT_EQ(Power2(0), 1U);
}

TEST(Power2, ReachesBeyondTheLargestInt) {
    EXPECT_EQ(Power2(31), 2147483648U);
}

// There are only 32 inputs, so this test tries them all.
TEST(Power2, DoublesAtEveryStep) {
    unsigned expected = 1;
    for (unsigned n = 0; n < 32; ++n) {
        EXPECT_EQ(Power2(n), expected) << "n = " << n;
        expected *= 2;
    }
}
