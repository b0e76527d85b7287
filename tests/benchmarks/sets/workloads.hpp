// The inputs and the small adapters that the benchmark and its test share.
#pragma once

#include <numeric>
#include <random>
#include <utility>
#include <vector>

#include "library_sets.hpp"
#include "set_n.hpp"
#include "sudoku.hpp"
#include "wide_set.hpp"

using Grid = std::vector<unsigned>;

/// What GridSolver needs of every set but Set_N, which has an overload of its own.
template <class Set>
unsigned SizeOf(const Set& set) {
    return set.size();
}

/// Inserts `k` in the cheapest way the type offers, so that a library set is not copied.
template <class Set>
void Insert(Set& set, unsigned k) {
    if constexpr (ChangesInPlace<Set>) {
        set.Insert(k);
    } else {
        set = set + k;
    }
}

/// Removes `k` in the cheapest way the type offers.
template <class Set>
void Remove(Set& set, unsigned k) {
    if constexpr (ChangesInPlace<Set>) {
        set.Remove(k);
    } else {
        set = set - k;
    }
}

/// A number below `limit`. Unlike the standard distributions, it is the same in every library.
inline unsigned Below(unsigned limit, std::mt19937& random) {
    return static_cast<unsigned>(random() % limit);
}

/// `count` subsets of {1, ..., m}, about half full, and the same for every `Set`.
template <class Set>
std::vector<Set> RandomSets(unsigned m, unsigned count) {
    std::mt19937 random(m);
    std::vector<Set> sets(count);
    for (Set& set : sets) {
        for (unsigned k = 1; k <= m; ++k) {
            if (Below(2, random) == 1) Insert(set, k);
        }
    }
    return sets;
}

/// `count` solvable n^2 x n^2 Sudokus, each a solved grid with some of its cells blanked.
inline std::vector<Grid> RandomSudokus(unsigned n, unsigned count) {
    // The search on a 25 x 25 grid can take very long once half of it is blank.
    const unsigned percent_blank = n == 5 ? 40 : 60;
    const unsigned side = n * n;
    std::mt19937 random(n);
    std::vector<Grid> grids(count);
    for (Grid& grid : grids) {
        std::vector<unsigned> values(side);
        std::iota(values.begin(), values.end(), 1U);
        for (unsigned i = 1; i < side; ++i) std::swap(values[i], values[Below(i + 1, random)]);

        for (unsigned row = 0; row < side; ++row) {
            for (unsigned column = 0; column < side; ++column) {
                const unsigned value = values[(row % n * n + row / n + column) % side];
                grid.push_back(Below(100, random) < percent_blank ? 0 : value);
            }
        }
    }
    return grids;
}
