#pragma once

#include <numeric>

#include "grid.hpp"
#include "suite/inputs.hpp"

// Seeded grids. Each is tried out before it is used, so that no seed gives a hard one.

namespace bitlab::grids {

/// What plain backtracking goes through, which takes the empty cells in a fixed order.
class Trial {
public:
    enum Order { kByRows, kByColumns, kBackwards };

    /// Stops after `most_steps` values placed, or `most_completions`. `givens` have no clash.
    Trial(const Shape& shape, const Grid& givens, Order order, Word most_steps,
          Word most_completions = ~0U)
        : side_(shape.side),
          most_steps_(most_steps),
          most_completions_(most_completions),
          taken_(std::size_t{shape.kinds} * shape.Cells()) {
        for (Word i = 0; i < shape.Cells(); ++i) {
            const Word cell = order == kByRows      ? i
                              : order == kByColumns ? i % side_ * side_ + i / side_
                                                    : shape.Cells() - 1 - i;
            const auto group = [&](Word kind) { return shape.Group(kind, cell) * side_; };
            const Place place = {group(kRow), group(kColumn), group(shape.kinds - 1)};
            if (givens[cell] == 0) {
                empty_.push_back(place);
            } else {
                Mark(place, givens[cell] - 1, 1);
            }
        }
        Explore(0);
    }

    Word steps = 0;
    Word completions = 0;

private:
    /// Where a cell's groups begin in `taken_`. Without boxes, the column stands in twice.
    struct Place {
        Word row;
        Word column;
        Word box;
    };

    void Mark(const Place& place, Word value, char taken) {
        taken_[place.row + value] = taken_[place.column + value] = taken_[place.box + value] =
            taken;
    }

    void Explore(std::size_t depth) {
        if (depth == empty_.size()) {
            ++completions;
            return;
        }
        const Place place = empty_[depth];
        for (Word value = 0; value < side_; ++value) {
            if (taken_[place.row + value] + taken_[place.column + value] +
                    taken_[place.box + value] >
                0)
                continue;
            if (steps == most_steps_ || completions == most_completions_) return;
            ++steps;
            Mark(place, value, 1);
            Explore(depth + 1);
            Mark(place, value, 0);
        }
    }

    Word side_;
    Word most_steps_;
    Word most_completions_;
    std::vector<char> taken_;
    std::vector<Place> empty_;
};

/// The whole search tree is small, so the order in which values are tried cannot matter.
inline bool IsEasy(const Shape& shape, const Grid& givens) {
    constexpr Word kMostSteps = 1000;
    for (const auto order : {Trial::kByRows, Trial::kByColumns, Trial::kBackwards}) {
        if (Trial(shape, givens, order, kMostSteps).steps == kMostSteps) return false;
    }
    return true;
}

/// 0 to `count` - 1 in a random order.
inline std::vector<Word> Shuffled(Word count, Random& random) {
    std::vector<Word> numbers(count);
    std::iota(numbers.begin(), numbers.end(), 0U);
    random.Shuffle(numbers);
    return numbers;
}

/// An order of the rows, or of the columns, that keeps the boxes together.
inline std::vector<Word> ShuffledLines(const Shape& shape, Random& random) {
    const Word band = shape.kinds > kBox ? shape.n : shape.side;
    std::vector<Word> lines;
    for (const Word outer : Shuffled(shape.side / band, random)) {
        for (const Word inner : Shuffled(band, random)) lines.push_back(outer * band + inner);
    }
    return lines;
}

inline Grid FullGrid(const Shape& shape, Random& random) {
    const Grid pattern = ShiftedRows(shape);
    const std::vector<Word> values = Shuffled(shape.side, random);
    const std::vector<Word> columns = ShuffledLines(shape, random);
    Grid cells;
    for (const Word row : ShuffledLines(shape, random)) {
        for (const Word column : columns)
            cells.push_back(values[pattern[row * shape.side + column] - 1] + 1);
    }
    return cells;
}

inline Grid WithHoles(Grid cells, Word holes, Random& random) {
    const std::vector<Word> order = Shuffled(static_cast<Word>(cells.size()), random);
    for (Word i = 0; i < holes; ++i) cells[order[i]] = 0;
    return cells;
}

/// An easy grid that can be completed, with `holes` empty cells or as near that as is easy.
inline Grid Puzzle(const Shape& shape, Word holes, Random& random) {
    const Grid full = FullGrid(shape, random);
    for (;; holes -= holes / 10 + 1) {
        Grid givens = WithHoles(full, holes, random);
        if (IsEasy(shape, givens)) return givens;
    }
}

/// The same, with about as many empty cells as can be easy.
inline Grid OpenPuzzle(const Shape& shape, Random& random) {
    return Puzzle(shape, std::min(shape.Cells() * 3 / 4, 9 * shape.side), random);
}

/// An easy grid with no clash and no completion. The side is at least 2.
inline Grid DeadEnd(const Shape& shape, Random& random) {
    while (true) {
        Grid givens = OpenPuzzle(shape, random);
        for (const Word cell : Shuffled(shape.Cells(), random)) {
            if (givens[cell] != 0) continue;
            // One more given can only make the search tree smaller.
            givens[cell] = 1 + random.Below(shape.side);
            if (!FindClash(shape, givens) &&
                Trial(shape, givens, Trial::kByRows, ~0U, 1).completions == 0) {
                return givens;
            }
            givens[cell] = 0;
        }
    }
}

/// A full grid in which only groups of this kind are wrong. The side is at least 2.
inline Grid FullWithClash(const Shape& shape, Word kind, Random& random) {
    if (kind == kBox) return ShiftedRows(WithoutBoxes(shape.side));
    Grid cells = FullGrid(shape, random);
    // The last cell and its neighbour share their box, and their column or their row.
    std::swap(cells.back(), cells[cells.size() - 1 - (kind == kRow ? shape.side : 1)]);
    return cells;
}

/// An easy grid with empty cells, whose givens clash in a group of this kind only.
inline Grid OpenWithClash(const Shape& shape, Word kind, Random& random) {
    while (true) {
        Grid givens = OpenPuzzle(shape, random);
        for (const Word cell : Shuffled(shape.Cells(), random)) {
            if (givens[cell] != 0) continue;
            givens[cell] = 1 + random.Below(shape.side);
            if (FindClash(shape, givens) && !FindClash(shape, givens, kind)) return givens;
            givens[cell] = 0;
        }
    }
}

/// For measuring speed: a grid on which a fixed order of cells costs tens of thousands of steps,
/// whichever end the values are tried from.
inline Grid TrapForAFixedOrder(const Shape& shape, Word holes, Random& random) {
    constexpr Word kLeastSteps = 20'000;
    constexpr Word kMostSteps = 100'000;
    const auto is_trap = [&](const Grid& givens) {
        const Word steps = Trial(shape, givens, Trial::kByRows, kMostSteps, 1).steps;
        return steps >= kLeastSteps && steps < kMostSteps;
    };
    while (true) {
        Grid givens = WithHoles(FullGrid(shape, random), holes, random);
        if (!is_trap(givens)) continue;
        for (Word& value : givens) value = value == 0 ? 0 : shape.side + 1 - value;
        if (is_trap(givens)) return givens;
    }
}

}  // namespace bitlab::grids
