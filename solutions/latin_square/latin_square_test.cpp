#include <gtest/gtest.h>

#include <vector>

#include "latin_square.hpp"

namespace {

using Grid = std::vector<unsigned>;

/// Whether `cells` is a full Latin square that keeps the given values. Any such square is right.
bool Completes(const Grid& cells, const Grid& givens, unsigned n) {
    if (cells.size() != givens.size()) return false;
    for (unsigned a = 0; a < cells.size(); ++a) {
        if (cells[a] < 1 || cells[a] > n) return false;
        if (givens[a] != 0 && cells[a] != givens[a]) return false;
        for (unsigned b = 0; b < a; ++b) {
            if (cells[a] == cells[b] && (a / n == b / n || a % n == b % n)) return false;
        }
    }
    return true;
}

void ExpectCompleted(const Grid& givens, unsigned n) {
    Grid cells = givens;
    EXPECT_TRUE(CompleteLatinSquare(cells, n)) << testing::PrintToString(givens);
    EXPECT_TRUE(Completes(cells, givens, n)) << testing::PrintToString(cells);
}

void ExpectImpossible(const Grid& givens, unsigned n) {
    Grid cells = givens;
    EXPECT_FALSE(CompleteLatinSquare(cells, n)) << testing::PrintToString(givens);
    EXPECT_EQ(cells, givens);
}

}  // namespace

TEST(LatinSquare, FillsEmptyGrids) {
    for (unsigned n = 1; n <= 6; ++n) ExpectCompleted(Grid(std::size_t{n} * n), n);
}

TEST(LatinSquare, AcceptsAFullSquare) {
    ExpectCompleted({1}, 1);
    ExpectCompleted({2, 1, 1, 2}, 2);
}

TEST(LatinSquare, RespectsGivensThatComeLater) {
    ExpectCompleted({0, 0, 0, 2}, 2);
    ExpectCompleted({0, 0, 0, 0, 0, 0, 1, 2, 3}, 3);
}

TEST(LatinSquare, TakesBackAWrongGuess) {
    ExpectCompleted({0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 4, 3, 0, 4, 0, 1}, 4);
}

TEST(LatinSquare, UsesEveryValueUpTo32) {
    Grid givens;
    for (unsigned row = 0; row < 32; ++row) {
        for (unsigned column = 0; column < 32; ++column) {
            const bool blank = row == 0 || column == 31;
            givens.push_back(blank ? 0 : (row + column) % 32 + 1);
        }
    }
    ExpectCompleted(givens, 32);
}

TEST(LatinSquare, RejectsGivensThatClash) {
    ExpectImpossible({1, 0, 1, 0, 0, 0, 0, 0, 0}, 3);  // in a row
    ExpectImpossible({0, 0, 3, 0, 0, 0, 0, 0, 3}, 3);  // in a column
    ExpectImpossible({1, 2, 1, 2}, 2);                 // in full columns
    ExpectImpossible({1, 1, 2, 2}, 2);                 // in full rows
}

TEST(LatinSquare, LeavesNoTraceOfAFailedSearch) {
    ExpectImpossible({1, 0, 0, 2}, 2);
    ExpectImpossible({1, 0, 0, 0, 1, 0, 0, 0, 2}, 3);
    ExpectImpossible({1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 2}, 4);
    // Every cell has candidates, but the last column needs its 1 and its 3 in the same cell.
    ExpectImpossible({0, 1, 3, 0, 3, 0, 1, 0, 0, 0, 0, 0, 1, 3, 0, 0}, 4);
}
