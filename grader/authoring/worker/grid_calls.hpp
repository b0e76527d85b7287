#pragma once

#include <vector>

#include "worker/prelude.hpp"

// These serve adapters and stand-ins of `bool Function(std::vector<unsigned>& cells, unsigned n)`.
// A call is {n, number of cells, cells...}, and its answer is {result, cells afterwards...}.

namespace bitlab::grids {

void ServeWith(const auto& function, const Word* call, Reply& reply) {
    std::vector<Word> cells(call + 2, call + 2 + call[1]);
    reply.Put(function(cells, call[0]) ? 1 : 0);
    const Word* const end = cells.data() + cells.size();
    for (const Word* cell = cells.data(); cell != end; ++cell) reply.Put(*cell);
}

bool AskWith(const auto& ask, std::vector<Word>& cells, Word n) {
    std::vector<Word> call = {n, static_cast<Word>(cells.size())};
    call.insert(call.end(), cells.begin(), cells.end());
    const std::vector<Word> answer = ask(call);
    cells.assign(answer.begin() + 1, answer.end());
    return answer[0] != 0;
}

}  // namespace bitlab::grids
