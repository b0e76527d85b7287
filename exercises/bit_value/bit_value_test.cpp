// Your tests for BitValue. They earn the coverage and mutant points: see README.md.
#include <gtest/gtest.h>

#include "bit_value.hpp"

// TEST(Suite, Name) defines a test. EXPECT_EQ(got, expected) fails it if the two differ.
// This test is only an example. It earns no points, because it never calls your code.
TEST(Example, BinaryLiteralsAreOrdinaryNumbers) {
    EXPECT_EQ(0b11010, 26);
}

// TODO: uncomment this test, then add your own. Which bits and which signs could go wrong?
// TEST(BitValue, ReadsTheLowBitsOf26) {
//     EXPECT_EQ(BitValue(26, 0), 0);
//     EXPECT_EQ(BitValue(26, 1), 1);
// }
