#pragma once

#include <vector>

#include "set_n.hpp"

/// Fills the zeros of an n^2 x n^2 grid so that each row, column and `n` x `n` box holds 1..n^2.
/// Returns false, with the grid unchanged, if that is impossible. `n` is 2..5.
inline bool SolveSudoku([[maybe_unused]] std::vector<unsigned>& cells,
                        [[maybe_unused]] unsigned n) {
    // TODO: replace the line below. README.md explains the task.
    return false;
}
