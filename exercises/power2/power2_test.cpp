// Your tests for Power2. They earn the coverage and mutant points: see README.md.
#include <gtest/gtest.h>

#include "power2.hpp"

// TEST(Suite, Name) defines a test. EXPECT_EQ(got, expected) fails it if the two differ.
// The suffix U makes a number unsigned; compare unsigned with unsigned to avoid a warning.
// This test is only an example. It earns no points, because it never calls your code.
TEST(Example, HexadecimalLiteralsAreOrdinaryNumbers) {
    EXPECT_EQ(0x100U, 256U);
}

// TODO: uncomment this test, then add your own. What are the smallest and largest n?
// TEST(Power2, TwoCubedIsEight) {
//     EXPECT_EQ(Power2(3), 8U);
// }
