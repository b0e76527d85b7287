#pragma once

#include "grid_puzzles.hpp"
#include "grid_show.hpp"
#include "suite/suite.hpp"

namespace bitlab::grids {

inline void Add(Records& calls, const Shape& shape, const Grid& givens) {
    std::vector<Word> call = {shape.n, shape.Cells()};
    call.insert(call.end(), givens.begin(), givens.end());
    calls.Add(call);
}

/// Speed is measured on grids of the shape `timed` with `holes` empty cells.
inline Spec GridSpec(const std::string& function, ShapeOf shape_of, Shape timed, Word holes) {
    return {.symbol = function,
            .declaration = "bool " + function + "(std::vector<unsigned>& cells, unsigned n)",
            .show_call =
                [=](Words call) { return ShowCall(function, shape_of(call[0]), GivensOf(call)); },
            .show_difference =
                [=](Words call, Words expected, Words got) {
                    return ShowDifference(shape_of(call[0]), GivensOf(call), expected, got);
                },
            .accepts = [=](Words call, Words,
                           Words got) { return IsCompletion(shape_of(call[0]), call, got); },
            .workload =
                [=](Random& random, Records& calls) {
                    Add(calls, timed, TrapForAFixedOrder(timed, holes, random));
                },
            .workload_calls = 6,
            .memcheck_calls = 3};
}

/// Adds some calls of one shape.
using Cases = void (*)(Records& calls, const Shape& shape, Random& random);

/// `cases`, `times` over for each of `sizes`.
inline testing::AssertionResult AgreesOnGrids(ShapeOf shape_of, const std::vector<Word>& sizes,
                                              Word times, Cases cases) {
    Records calls;
    for (const Word n : sizes) {
        for (Word i = 0; i < times; ++i) cases(calls, shape_of(n), GroupRandom());
    }
    // Returning false, or true, whatever is asked must earn nothing.
    const Shape small = shape_of(2);
    Add(calls, small, Puzzle(small, 1, GroupRandom()));
    return AgreesOn(calls);
}

inline void FewHoles(Records& calls, const Shape& shape, Random& random) {
    Add(calls, shape, Puzzle(shape, 1, random));
    Add(calls, shape, Puzzle(shape, shape.side, random));
}

inline void ManyHoles(Records& calls, const Shape& shape, Random& random) {
    Add(calls, shape, OpenPuzzle(shape, random));
}

/// Every value is missing from the first row, so each must be a candidate. Grids that lack only one
/// value come first: they tell code that never places large values from code that fails on any
/// large grid.
inline void EveryValue(Records& calls, const Shape& shape, Random& random) {
    Grid givens = FullGrid(shape, random);
    for (const Word value : {1U, 9U, 10U, 16U, 17U, shape.side - 1, shape.side}) {
        if (value > shape.side) continue;
        Grid lacking_one = givens;
        *std::find(lacking_one.begin(), lacking_one.end(), value) = 0;
        Add(calls, shape, lacking_one);
    }
    std::fill_n(givens.begin(), shape.side, 0);
    Add(calls, shape, givens);
    ManyHoles(calls, shape, random);
}

inline void NoGivens(Records& calls, const Shape& shape, Random& /*random*/) {
    Add(calls, shape, Grid(shape.Cells()));
}

inline void NoHoles(Records& calls, const Shape& shape, Random& random) {
    Add(calls, shape, FullGrid(shape, random));
}

inline void Clashes(Records& calls, const Shape& shape, Random& random) {
    for (Word kind = 0; kind < shape.kinds; ++kind) {
        Add(calls, shape, FullWithClash(shape, kind, random));
        Add(calls, shape, OpenWithClash(shape, kind, random));
    }
}

inline void DeadEnds(Records& calls, const Shape& shape, Random& random) {
    Add(calls, shape, DeadEnd(shape, random));
}

}  // namespace bitlab::grids
