#pragma once

#include "worker/grid_calls.hpp"
#include "worker/stand_in.hpp"

inline bool bitlab_SolveSudoku(std::vector<unsigned>& cells, unsigned n) {
    return bitlab::grids::AskWith(bitlab::Ask, cells, n);
}
#define SolveSudoku bitlab_SolveSudoku
