// Your tests for Div2. They earn the coverage and mutant points: see README.md.
#include <gtest/gtest.h>

#include <climits>  // INT_MIN and INT_MAX

#include "div2.hpp"

// TEST(Suite, Name) defines a test. EXPECT_EQ(got, expected) fails it if the two differ.
// Tests may use / and %, which the rules forbid in the header.
// This test is only an example. It earns no points, because it never calls your code.
TEST(Example, DivisionDropsTheFraction) {
    EXPECT_EQ(26 / 4, 6);
    EXPECT_EQ(-26 / 4, -6);
}

// TODO: uncomment this test, then add your own. Think of signs, remainders and INT_MIN.
// TEST(Div2, DividesAPositiveNumber) {
//     EXPECT_EQ(Div2(26, 2), 6);
// }
