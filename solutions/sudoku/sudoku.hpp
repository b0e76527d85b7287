#pragma once

#include <vector>

#include "latin_square.hpp"
#include "set_n.hpp"

/// The rows, the columns and the `n` x `n` boxes of an n^2 x n^2 grid that is stored row after row.
inline std::vector<CellGroup> SudokuGroups(unsigned n) {
    const unsigned side = n * n;
    std::vector<CellGroup> boxes(side);
    for (unsigned row = 0; row < side; ++row) {
        for (unsigned column = 0; column < side; ++column) {
            boxes[row / n * n + column / n].push_back(row * side + column);
        }
    }
    std::vector<CellGroup> groups = RowsAndColumns(side);
    groups.insert(groups.end(), boxes.begin(), boxes.end());
    return groups;
}

/// Fills the zeros of an n^2 x n^2 grid so that each row, column and `n` x `n` box holds 1..n^2.
/// Returns false, with the grid unchanged, if that is impossible. `n` is 2..5.
inline bool SolveSudoku(std::vector<unsigned>& cells, unsigned n) {
    // A Sudoku is a Latin square with a third kind of group, so the same search solves it.
    return GridSolver<Set_N>(SudokuGroups(n), n * n).Solve(cells);
}
