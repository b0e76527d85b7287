#include "grid_suite.hpp"

namespace bitlab::latin_square {
namespace {

using namespace grids;

const bool kRegistered = RegisterSpec(
    "latin_square", GridSpec("CompleteLatinSquare", WithoutBoxes, WithoutBoxes(10), 58));

TEST(latin_square, basics) {
    EXPECT_TRUE(AgreesOnGrids(WithoutBoxes, Range(1, 5), 3, FewHoles));
}

TEST(latin_square, full_grids) {
    Weigh(0.5);
    EXPECT_TRUE(AgreesOnGrids(WithoutBoxes, {1, 2, 3, 8, 32}, 1, NoHoles));
}

TEST(latin_square, empty_grids) {
    EXPECT_TRUE(AgreesOnGrids(WithoutBoxes, Range(1, 6), 1, NoGivens));
}

TEST(latin_square, guesses) {
    EXPECT_TRUE(AgreesOnGrids(WithoutBoxes, Range(3, 9), 8, ManyHoles));
}

TEST(latin_square, large) {
    EXPECT_TRUE(AgreesOnGrids(WithoutBoxes, Range(10, 32), 1, EveryValue));
}

TEST(latin_square, clashes) {
    EXPECT_TRUE(AgreesOnGrids(WithoutBoxes, {2, 3, 4, 5, 9, 32}, 1, Clashes));
}

TEST(latin_square, dead_ends) {
    EXPECT_TRUE(AgreesOnGrids(WithoutBoxes, {2, 3, 4, 5, 6, 7, 8, 9, 16}, 3, DeadEnds));
}

}  // namespace
}  // namespace bitlab::latin_square
