#include "div2.hpp"

#include <gtest/gtest.h>

// No test has a negative x, so one line and one branch stay uncovered.
TEST(Div2, HalvesAPositiveNumber) {
    EXPECT_EQ(Div2(7, 1), 3);
}
