#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "sudoku.hpp"

namespace {

using Grid = std::vector<unsigned>;

/// Reads digits, with a dot for an empty cell. Spaces only separate the rows.
Grid Parse(const std::string& text) {
    Grid cells;
    for (const char c : text) {
        if (c != ' ') cells.push_back(c == '.' ? 0 : static_cast<unsigned>(c - '0'));
    }
    return cells;
}

bool ShareAGroup(unsigned a, unsigned b, unsigned n) {
    const unsigned side = n * n;
    const bool same_box = a / side / n == b / side / n && a % side / n == b % side / n;
    return a / side == b / side || a % side == b % side || same_box;
}

/// Whether `cells` is a solved Sudoku that keeps the given values. Any such grid is right.
bool Completes(const Grid& cells, const Grid& givens, unsigned n) {
    if (cells.size() != givens.size()) return false;
    for (unsigned a = 0; a < cells.size(); ++a) {
        if (cells[a] < 1 || cells[a] > n * n) return false;
        if (givens[a] != 0 && cells[a] != givens[a]) return false;
        for (unsigned b = 0; b < a; ++b) {
            if (cells[a] == cells[b] && ShareAGroup(a, b, n)) return false;
        }
    }
    return true;
}

void ExpectSolved(const Grid& givens, unsigned n) {
    Grid cells = givens;
    EXPECT_TRUE(SolveSudoku(cells, n)) << testing::PrintToString(givens);
    EXPECT_TRUE(Completes(cells, givens, n)) << testing::PrintToString(cells);
}

void ExpectImpossible(const Grid& givens, unsigned n) {
    Grid cells = givens;
    EXPECT_FALSE(SolveSudoku(cells, n)) << testing::PrintToString(givens);
    EXPECT_EQ(cells, givens);
}

}  // namespace

TEST(Sudoku, FillsEmptyGrids) {
    ExpectSolved(Grid(16), 2);
    ExpectSolved(Grid(81), 3);
}

TEST(Sudoku, AcceptsASolvedGrid) {
    ExpectSolved(Parse("1234 3412 2143 4321"), 2);
}

TEST(Sudoku, TakesBackAWrongGuess) {
    ExpectSolved(Parse("........9 ...8..6.. .65....2. ....38... ..8.54.9. ..3.69... ..43..9.. "
                       "5...9..6. ...5.2.34"),
                 3);
}

TEST(Sudoku, SolvesEverySize) {
    for (unsigned n = 2; n <= 5; ++n) {
        const unsigned side = n * n;
        Grid givens;
        for (unsigned row = 0; row < side; ++row) {
            for (unsigned column = 0; column < side; ++column) {
                // Shifting each row by n, and each band of rows by one more, gives a solved grid.
                const unsigned value = (row % n * n + row / n + column) % side + 1;
                const bool blank = row == 0 || row == column;
                givens.push_back(blank ? 0 : value);
            }
        }
        ExpectSolved(givens, n);
    }
}

TEST(Sudoku, RejectsGivensThatClash) {
    ExpectImpossible(Parse("1..1 .... .... ...."), 2);  // in a row
    ExpectImpossible(Parse("...4 .... .... ...4"), 2);  // in a column
    ExpectImpossible(Parse(".... .... ..2. ...2"), 2);  // in a box
    ExpectImpossible(Parse("1234 2341 3412 4123"), 2);  // full, and Latin, but not a Sudoku
}

TEST(Sudoku, LeavesNoTraceOfAFailedSearch) {
    ExpectImpossible(Parse("12.. ..3. .... ...."), 2);
    ExpectImpossible(Parse(".... .... 12.. ..3."), 2);
}
