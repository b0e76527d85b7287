// The grid model and the generated grids, without the sandbox.

#include <gtest/gtest.h>

#include <string>

#include "../../specs/latin_square/grid_model.hpp"
#include "../../specs/latin_square/grid_puzzles.hpp"
#include "../../specs/latin_square/grid_show.hpp"

namespace bitlab::grids {
namespace {

std::vector<Shape> ShapesFrom(Word least_side) {
    std::vector<Shape> shapes;
    for (Word n = least_side; n <= 32; ++n) shapes.push_back(WithoutBoxes(n));
    for (Word n = 2; n <= 5; ++n) shapes.push_back(WithBoxes(n));
    return shapes;
}

std::vector<Word> CallFor(const Shape& shape, Grid givens) {
    givens.insert(givens.begin(), {shape.n, shape.Cells()});
    return givens;
}

bool ModelCompletes(const Shape& shape, const Grid& givens) {
    return IsCompletion(shape, CallFor(shape, givens), Solved(shape, givens));
}

TEST(GridRules, TakeEveryCompletionAndNothingElse) {
    // There are 12 Latin squares of order 3, and a given corner leaves a third of them.
    const Shape shape = WithoutBoxes(3);
    const std::vector<Word> call = CallFor(shape, {2, 0, 0, 0, 0, 0, 0, 0, 0});
    int accepted = 0;
    for (Word code = 0; code < 19683; ++code) {
        Answer answer = {1};
        for (Word rest = code; answer.size() < 10; rest /= 3) answer.push_back(rest % 3 + 1);
        accepted += IsCompletion(shape, call, answer) ? 1 : 0;
    }
    EXPECT_EQ(accepted, 4);
    EXPECT_FALSE(IsCompletion(shape, call, Answer{0, 2, 1, 3, 1, 3, 2, 3, 2, 1}));
    EXPECT_FALSE(IsCompletion(shape, call, Answer{1, 2, 1, 3, 1, 3, 2, 3, 2, 4'000'000'000}));
    EXPECT_FALSE(IsCompletion(shape, call, Answer{1}));
}

TEST(Trial, CountsTheKnownNumbersOfGrids) {
    for (const auto order : {Trial::kByRows, Trial::kByColumns, Trial::kBackwards}) {
        EXPECT_EQ(Trial(WithoutBoxes(4), Grid(16), order, ~0U).completions, 576U);
        EXPECT_EQ(Trial(WithBoxes(2), Grid(16), order, ~0U).completions, 288U);
    }
}

TEST(GridModel, FillsTheEmptyGridOfEveryShape) {
    for (const Shape& shape : ShapesFrom(1))
        EXPECT_TRUE(ModelCompletes(shape, Grid(shape.Cells()))) << shape.side;
}

TEST(GridModel, SolvesGridsThatAreHardForPlainBacktracking) {
    Random random(1);
    for (int i = 0; i < 3; ++i)
        EXPECT_TRUE(ModelCompletes(WithBoxes(3), TrapForAFixedOrder(WithBoxes(3), 56, random)));
}

TEST(GeneratedGrids, AreWhatTheirNamesSayAndEasy) {
    for (std::uint64_t seed = 0; seed < 3; ++seed) {
        Random random(seed);
        for (const Shape& shape : ShapesFrom(2)) {
            SCOPED_TRACE("seed " + std::to_string(seed) + ", side " + std::to_string(shape.side));
            const Grid open = OpenPuzzle(shape, random);
            EXPECT_GE(std::count(open.begin(), open.end(), 0U), shape.side);
            EXPECT_TRUE(ModelCompletes(shape, open));

            const Grid dead_end = DeadEnd(shape, random);
            EXPECT_FALSE(FindClash(shape, dead_end));
            EXPECT_EQ(Solved(shape, dead_end), Returning(false, dead_end));
            EXPECT_TRUE(IsEasy(shape, dead_end));

            for (Word kind = 0; kind < shape.kinds; ++kind) {
                for (const Grid& cells :
                     {FullWithClash(shape, kind, random), OpenWithClash(shape, kind, random)}) {
                    EXPECT_TRUE(FindClash(shape, cells));
                    EXPECT_FALSE(FindClash(shape, cells, kind));
                }
            }
        }
    }
}

TEST(GridFeedback, NamesTheCellToBlame) {
    const auto remark = [](const Answer& got) {
        return ShowDifference(WithoutBoxes(2), {1, 0, 0, 0}, Answer{1, 1, 2, 2, 1}, got).remark;
    };
    EXPECT_TRUE(remark({1, 2, 1, 1, 2}).starts_with("cells[0] was given"));
    EXPECT_TRUE(remark({1, 1, 2, 2, 0}).starts_with("cells[3] is still empty"));
    EXPECT_TRUE(remark({1, 1, 2, 7, 1}).starts_with("cells[2] is out of range"));
    EXPECT_TRUE(remark({1, 1, 2, 1, 2}).starts_with("cells[0] and cells[2] share a column"));
    EXPECT_EQ(remark({}), "This grid can be completed.");
    EXPECT_EQ(ShowDifference(WithoutBoxes(1), {0}, Answer{1, 1}, Answer{1}).subject,
              "cells.size() afterwards");
}

}  // namespace
}  // namespace bitlab::grids
