// Your tests for CompleteLatinSquare. They earn the coverage and mutant points: see README.md.
#include <gtest/gtest.h>

#include <vector>

#include "latin_square.hpp"

using Grid = std::vector<unsigned>;

// TEST(Suite, Name) defines a test. EXPECT_EQ(got, expected) fails it if the two differ.
// This test is only an example. It earns no points, because it never calls your code.
TEST(Example, WholeGridsCanBeCompared) {
    Grid cells = {1, 2, 2, 0};
    cells[3] = 1;
    EXPECT_EQ(cells, (Grid{1, 2, 2, 1}));
}

// TODO: uncomment this test, then add your own. Where a grid has several completions, check that
// the result is valid, not that it is the one your solver happens to find.
// TEST(LatinSquare, FindsTheOnlyCompletion) {
//     Grid cells = {1, 0, 0, 0};
//     EXPECT_TRUE(CompleteLatinSquare(cells, 2));
//     EXPECT_EQ(cells, (Grid{1, 2, 2, 1}));
// }
