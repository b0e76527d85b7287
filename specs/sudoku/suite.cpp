#include "../latin_square/grid_suite.hpp"

namespace bitlab::sudoku {
namespace {

using namespace grids;

const bool kRegistered =
    RegisterSpec("sudoku", GridSpec("SolveSudoku", WithBoxes, WithBoxes(3), 56));

TEST(sudoku, basics) {
    EXPECT_TRUE(AgreesOnGrids(WithBoxes, {2, 3}, 5, FewHoles));
}

TEST(sudoku, full_grids) {
    Weigh(0.5);
    EXPECT_TRUE(AgreesOnGrids(WithBoxes, Range(2, 5), 1, NoHoles));
}

TEST(sudoku, empty_grids) {
    EXPECT_TRUE(AgreesOnGrids(WithBoxes, {2, 3}, 1, NoGivens));
}

TEST(sudoku, guesses) {
    EXPECT_TRUE(AgreesOnGrids(WithBoxes, {2, 3}, 25, ManyHoles));
}

TEST(sudoku, large) {
    EXPECT_TRUE(AgreesOnGrids(WithBoxes, {4, 5}, 4, EveryValue));
}

TEST(sudoku, clashes) {
    EXPECT_TRUE(AgreesOnGrids(WithBoxes, Range(2, 5), 1, Clashes));
}

TEST(sudoku, dead_ends) {
    EXPECT_TRUE(AgreesOnGrids(WithBoxes, {2, 2, 3, 3, 4, 5}, 3, DeadEnds));
}

}  // namespace
}  // namespace bitlab::sudoku
