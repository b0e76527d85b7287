#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "model/model.hpp"

// The rules of a grid. This file and the other grid_*.hpp also serve sudoku, which adds boxes.
// worker/grid_calls.hpp describes a call and its answer.

namespace bitlab::grids {

/// Row after row, with 0 for an empty cell.
using Grid = std::vector<Word>;

/// The kinds of group, each of which must hold every value once.
enum Kind : Word { kRow, kColumn, kBox };

struct Shape {
    /// The function's second argument.
    Word n;
    Word side;
    /// 2, or 3 with boxes of n x n.
    Word kinds;

    Word Cells() const { return side * side; }

    /// Groups of all kinds are numbered in one run from 0.
    Word Group(Word kind, Word cell) const {
        const Word row = cell / side;
        const Word column = cell % side;
        if (kind == kBox) return 2 * side + row / n * n + column / n;
        return kind == kRow ? row : side + column;
    }
};

using ShapeOf = Shape (*)(Word n);

inline Shape WithoutBoxes(Word n) {
    return {n, n, 2};
}

inline Shape WithBoxes(Word n) {
    return {n, n * n, 3};
}

inline Grid GivensOf(Words call) {
    return {call.begin() + 2, call.end()};
}

inline bool IsFull(const Grid& cells) {
    return std::count(cells.begin(), cells.end(), 0U) == 0;
}

/// A valid full grid: each row is the first one, shifted.
inline Grid ShiftedRows(const Shape& shape) {
    Grid cells;
    for (Word row = 0; row < shape.side; ++row) {
        const Word shift = shape.kinds > kBox ? row % shape.n * shape.n + row / shape.n : row;
        for (Word column = 0; column < shape.side; ++column)
            cells.push_back((shift + column) % shape.side + 1);
    }
    return cells;
}

/// Two cells of one group that hold the same value.
struct Clash {
    Word kind;
    Word first;
    Word second;
};

/// Groups of the kind `ignored` may hold what they like. No cell is above the side.
inline std::optional<Clash> FindClash(const Shape& shape, const Grid& cells, Word ignored = ~0U) {
    const Word none = shape.Cells();
    std::vector<Word> places(std::size_t{shape.kinds} * shape.Cells(), none);
    for (Word cell = 0; cell < shape.Cells(); ++cell) {
        for (Word kind = 0; kind < shape.kinds && cells[cell] != 0; ++kind) {
            Word& place = places[shape.Group(kind, cell) * shape.side + cells[cell] - 1];
            if (place != none && kind != ignored) return Clash{kind, place, cell};
            place = cell;
        }
    }
    return std::nullopt;
}

/// The first cell that is empty, out of range, or no longer holds its given value.
inline std::optional<Word> FindBadCell(const Shape& shape, const Grid& givens, const Grid& cells) {
    for (Word cell = 0; cell < shape.Cells(); ++cell) {
        const bool is_value = cells[cell] >= 1 && cells[cell] <= shape.side;
        if (!is_value || (givens[cell] != 0 && givens[cell] != cells[cell])) return cell;
    }
    return std::nullopt;
}

/// Whether `answer`, which is untrusted, says true and holds a valid completion.
inline bool IsCompletion(const Shape& shape, Words call, Words answer) {
    if (answer.size() != 1 + shape.Cells() || answer[0] != 1) return false;
    const Grid cells(answer.begin() + 1, answer.end());
    return !FindBadCell(shape, GivensOf(call), cells) && !FindClash(shape, cells);
}

}  // namespace bitlab::grids
