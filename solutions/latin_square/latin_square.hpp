#pragma once

#include <bit>
#include <cstddef>
#include <utility>
#include <vector>

#include "set_n.hpp"

/// The indices of cells that must hold each value exactly once, such as a row.
using CellGroup = std::vector<unsigned>;

/// The rows and the columns of a `side` x `side` grid that is stored row after row.
inline std::vector<CellGroup> RowsAndColumns(unsigned side) {
    std::vector<CellGroup> groups(side + side);
    for (unsigned cell = 0; cell < side * side; ++cell) {
        groups[cell / side].push_back(cell);
        groups[side + cell % side].push_back(cell);
    }
    return groups;
}

/// The number of elements of `set`.
inline unsigned SizeOf(const Set_N& set) {
    return static_cast<unsigned>(std::popcount(set.get_n()));
}

/// Fills a grid by backtracking so that every group holds each of 1..side once.
///
/// Each group keeps the set of values it still lacks, so a cell's candidates are an intersection.
/// The search always continues where there are the fewest choices, so it finds a wrong guess early.
/// `Set` is any type with Set_N's operators and a SizeOf overload.
template <class Set>
class GridSolver {
public:
    GridSolver(std::vector<CellGroup> groups, unsigned side)
        : groups_(std::move(groups)), side_(side), groups_of_(std::size_t{side} * side) {
        for (unsigned value = 1; value <= side; ++value) all_ = all_ + value;
        for (unsigned group = 0; group < groups_.size(); ++group) {
            for (const unsigned cell : groups_[group]) groups_of_[cell].push_back(group);
        }
    }

    /// Fills the zeros of `cells`. Returns false, with `cells` unchanged, if that is impossible.
    bool Solve(std::vector<unsigned>& cells) {
        lacking_.assign(groups_.size(), all_);
        cells_.assign(cells.size(), 0);
        for (unsigned cell = 0; cell < cells.size(); ++cell) {
            if (cells[cell] == 0) continue;
            if (!Candidates(cell).in(cells[cell])) return false;  // two given values clash
            Place(cell, cells[cell]);
        }
        if (!Search()) return false;
        cells = cells_;
        return true;
    }

private:
    /// An empty cell and the values to try in it.
    struct Choice {
        unsigned cell;
        Set values;
    };

    bool Search() {
        Choice choice = MostConstrainedCell();
        if (choice.cell == cells_.size()) return true;  // no cell is empty
        if (SizeOf(choice.values) > 1) choice = ForcedChoiceOr(choice);

        for (unsigned value = 1; value <= side_; ++value) {
            if (!choice.values.in(value)) continue;
            Place(choice.cell, value);
            if (Search()) return true;
            Erase(choice.cell);
        }
        return false;
    }

    /// The empty cell with the fewest candidates, or one past the last cell if the grid is full.
    Choice MostConstrainedCell() const {
        Choice best{side_ * side_, Set()};
        unsigned fewest = side_ + 1;
        for (unsigned cell = 0; cell < cells_.size() && fewest > 1; ++cell) {
            if (cells_[cell] != 0) continue;
            const Set values = Candidates(cell);
            const unsigned count = SizeOf(values);
            if (count < fewest) {
                best = {cell, values};
                fewest = count;
            }
        }
        return best;
    }

    /// Looks for a value that has one place left in some group, and so needs no guess. A value
    /// with no place left gives a choice with nothing to try. Returns `guess` if there is neither.
    Choice ForcedChoiceOr(const Choice& guess) const {
        for (unsigned group = 0; group < groups_.size(); ++group) {
            Set once;   // values that fit in at least one cell of the group
            Set twice;  // values that fit in at least two
            for (const unsigned cell : groups_[group]) {
                if (cells_[cell] != 0) continue;
                const Set values = Candidates(cell);
                twice = twice + once * values;
                once = once + values;
            }
            if (once != lacking_[group]) return {guess.cell, Set()};

            for (const unsigned cell : groups_[group]) {
                if (cells_[cell] != 0) continue;
                const Set forced = Candidates(cell) - twice;
                if (forced != Set()) return {cell, forced};
            }
        }
        return guess;
    }

    Set Candidates(unsigned cell) const {
        Set values = all_;
        for (const unsigned group : groups_of_[cell]) values = values * lacking_[group];
        return values;
    }

    void Place(unsigned cell, unsigned value) {
        for (const unsigned group : groups_of_[cell]) lacking_[group] = lacking_[group] - value;
        cells_[cell] = value;
    }

    void Erase(unsigned cell) {
        const unsigned value = cells_[cell];
        for (const unsigned group : groups_of_[cell]) lacking_[group] = lacking_[group] + value;
        cells_[cell] = 0;
    }

    std::vector<CellGroup> groups_;
    unsigned side_;
    std::vector<std::vector<unsigned>> groups_of_;  // by cell: the groups it lies in
    Set all_;                                       // {1, ..., side}
    std::vector<Set> lacking_;                      // by group: the values not yet placed
    std::vector<unsigned> cells_;                   // a working copy of the caller's grid
};

/// Fills the zeros of an `n` x `n` grid so that each row and each column holds 1..n.
/// Returns false, with the grid unchanged, if that is impossible. `n` is 1..32.
inline bool CompleteLatinSquare(std::vector<unsigned>& cells, unsigned n) {
    return GridSolver<Set_N>(RowsAndColumns(n), n).Solve(cells);
}
