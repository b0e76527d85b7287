// Your tests for WideSet. They earn the coverage and mutant points: see README.md.
#include <gtest/gtest.h>

#include "wide_set.hpp"

// TEST(Suite, Name) defines a test. EXPECT_EQ(got, expected) fails it if the two differ;
// EXPECT_TRUE and EXPECT_FALSE check a condition.
// This test is only an example. It earns no points, because it never calls your code.
TEST(Example, AWordHas32Bits) {
    EXPECT_EQ(~0U, 0xFFFFFFFFU);
}

// TODO: uncomment this test, then add one or more for each operation.
// Try several values of M, and the elements where one word ends and the next begins.
// TEST(WideSet, HoldsAnInsertedElement) {
//     const WideSet<64> set = WideSet<64>() + 40U;
//     EXPECT_TRUE(set.in(40));
//     EXPECT_FALSE(set.in(8));
// }
