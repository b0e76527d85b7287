#pragma once

#include <vector>

#include "set_n.hpp"

/// Fills the zeros of an `n` x `n` grid so that each row and each column holds 1..n.
/// Returns false, with the grid unchanged, if that is impossible. `n` is 1..32.
inline bool CompleteLatinSquare([[maybe_unused]] std::vector<unsigned>& cells,
                                [[maybe_unused]] unsigned n) {
    // TODO: replace the line below. README.md explains the task.
    return false;
}
