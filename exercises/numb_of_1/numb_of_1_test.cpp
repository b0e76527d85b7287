// Your tests for NumbOf_1. They earn the coverage and mutant points: see README.md.
#include <gtest/gtest.h>

#include <climits>  // INT_MIN and INT_MAX

#include "numb_of_1.hpp"

// TEST(Suite, Name) defines a test. EXPECT_EQ(got, expected) fails it if the two differ.
// This test is only an example. It earns no points, because it never calls your code.
TEST(Example, EachOneIsAPowerOfTwo) {
    EXPECT_EQ(0b11010, 16 + 8 + 2);
}

// TODO: uncomment this test, then add your own. Try 0, both signs, and the limits of the type.
// TEST(NumbOf1, CountsTheOnesOf26) {
//     EXPECT_EQ(NumbOf_1(26), 3);
// }
