// Your tests for SolveSudoku. They earn the coverage and mutant points: see README.md.
#include <gtest/gtest.h>

#include <vector>

#include "sudoku.hpp"

using Grid = std::vector<unsigned>;

// TEST(Suite, Name) defines a test. EXPECT_EQ(got, expected) fails it if the two differ.
// This test is only an example. It earns no points, because it never calls your code.
TEST(Example, WholeGridsCanBeCompared) {
    Grid row = {1, 2, 3, 0};
    row[3] = 4;
    EXPECT_EQ(row, (Grid{1, 2, 3, 4}));
}

// TODO: uncomment this test, then add your own. Where a grid has several completions, check that
// the result is valid, not that it is the one your solver happens to find.
// TEST(Sudoku, FillsTheLastCell) {
//     Grid cells = {1, 2, 3, 4, 3, 4, 1, 2, 2, 1, 4, 3, 4, 3, 2, 0};
//     EXPECT_TRUE(SolveSudoku(cells, 2));
//     EXPECT_EQ(cells[15], 1U);
// }
