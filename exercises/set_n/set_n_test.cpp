// Your tests for Set_N. They earn the coverage and mutant points: see README.md.
#include <gtest/gtest.h>

#include "set_n.hpp"

// TEST(Suite, Name) defines a test. EXPECT_EQ(got, expected) fails it if the two differ;
// EXPECT_TRUE and EXPECT_FALSE check a condition.
// This test is only an example. It earns no points, because it never calls your code.
TEST(Example, ACodeIsAnOrdinaryNumber) {
    const unsigned code = 0b0101U;  // {1, 3}
    EXPECT_EQ(code, 5U);
    EXPECT_TRUE(code != 0U);
}

// TODO: uncomment this test, then add one or more for each operation.
// Compare codes, not sets, so that a test of + does not depend on your ==.
// TEST(SetN, UnionOfDisjointSets) {
//     const Set_N a(0b0101U);  // {1, 3}
//     const Set_N b(0b0010U);  // {2}
//     EXPECT_EQ((a + b).get_n(), 0b0111U);
// }
