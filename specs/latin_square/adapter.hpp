#pragma once

#include "worker/grid_calls.hpp"

bool bitlab::Serve(const Word* call, Reply& reply) {
    grids::ServeWith([](std::vector<Word>& cells, Word n) { return CompleteLatinSquare(cells, n); },
                     call, reply);
    return true;
}
