#pragma once

#include "grid_cover.hpp"

namespace bitlab::grids {

/// The model or a mutant.
using Solver = Answer (*)(const Shape& shape, const Grid& givens);

inline Answer Returning(bool result, const Grid& cells) {
    Answer answer = {result ? 1U : 0U};
    answer.insert(answer.end(), cells.begin(), cells.end());
    return answer;
}

inline Answer Solved(const Shape& shape, const Grid& givens) {
    if (FindClash(shape, givens)) return Returning(false, givens);
    const std::optional<Grid> cells = Cover(shape, givens).Complete();
    return Returning(cells.has_value(), cells.value_or(givens));
}

/// Each empty cell in turn takes the smallest value that fits, until one has none. Groups of the
/// kind `ignored` have no say.
inline Grid FilledGreedily(const Shape& shape, Grid cells, Word ignored = ~0U) {
    for (Word cell = 0; cell < cells.size(); ++cell) {
        if (cells[cell] != 0) continue;
        std::vector<Word> uses(shape.side + 1);
        for (Word kind = 0; kind < shape.kinds; ++kind) {
            const Word group = shape.Group(kind, cell);
            for (Word other = 0; other < cells.size() && kind != ignored; ++other) {
                if (shape.Group(kind, other) == group) ++uses[cells[other]];
            }
        }
        const auto unused = std::find(uses.begin() + 1, uses.end(), 0U);
        if (unused == uses.end()) break;
        cells[cell] = static_cast<Word>(unused - uses.begin());
    }
    return cells;
}

/// In a grid with empty cells, a search comes up against such a clash by itself.
template <Kind kIgnored>
Answer MissingClashesIn(const Shape& shape, const Grid& givens) {
    const bool looks_done = IsFull(givens) && !FindClash(shape, givens, kIgnored);
    return looks_done ? Returning(true, givens) : Solved(shape, givens);
}

/// As a solver that forgets one kind of group does where it never has to turn back.
template <Kind kIgnored>
Answer Ignoring(const Shape& shape, const Grid& givens) {
    const Grid cells = FilledGreedily(shape, givens, kIgnored);
    const bool looks_done = IsFull(cells) && !FindClash(shape, cells, kIgnored);
    return looks_done ? Returning(true, cells) : Solved(shape, givens);
}

/// As a solver that has no candidate above `largest`.
inline Answer StoppingAt(Word largest, const Shape& shape, const Grid& givens) {
    Answer answer = Solved(shape, givens);
    for (Word cell = 0; cell < givens.size(); ++cell) {
        if (givens[cell] == 0 && answer[1 + cell] > largest) return Returning(false, givens);
    }
    return answer;
}

struct Bug {
    const char* name;
    Solver solver;
};

inline constexpr Bug kCommonBugs[] = {
    // NOLINT(*-avoid-c-arrays): counts its own elements
    {"trusts_a_full_grid",
     [](const Shape& shape, const Grid& givens) {
         return IsFull(givens) ? Returning(true, givens) : Solved(shape, givens);
     }},
    {"refuses_a_full_grid",
     [](const Shape& shape, const Grid& givens) {
         return IsFull(givens) ? Returning(false, givens) : Solved(shape, givens);
     }},
    {"works_on_a_copy",
     [](const Shape& shape, const Grid& givens) {
         return Returning(Solved(shape, givens)[0] != 0, givens);
     }},
    {"overwrites_givens",
     [](const Shape& shape, const Grid& givens) {
         const bool is_possible = Solved(shape, givens)[0] != 0;
         return Returning(is_possible, is_possible ? ShiftedRows(shape) : givens);
     }},
    {"skips_last_cell",
     [](const Shape& shape, const Grid& givens) {
         Answer answer = Solved(shape, givens);
         answer.back() = givens.back();
         return answer;
     }},
    {"never_turns_back",
     [](const Shape& shape, const Grid& givens) {
         const Grid cells = FilledGreedily(shape, givens);
         const bool is_done = IsFull(cells) && !FindClash(shape, cells);
         return Returning(is_done, is_done ? cells : givens);
     }},
    {"leaves_guesses_behind",
     [](const Shape& shape, const Grid& givens) {
         Answer answer = Solved(shape, givens);
         if (answer[0] != 0 || FindClash(shape, givens)) return answer;
         return Returning(false, FilledGreedily(shape, givens));
     }},
};

/// For `n` from `least` to `most`, with the common bugs and `own_bugs` as its mutants.
inline Model GridModel(ShapeOf shape_of, Word least, Word most, std::span<const Bug> own_bugs) {
    const auto from = [=](Solver solver) {
        return [=](Words call) { return solver(shape_of(call[0]), GivensOf(call)); };
    };
    Model model{.answer = from(Solved)};
    model.in_domain = [=](Words call) {
        if (call[0] < least || call[0] > most) return false;
        const Shape shape = shape_of(call[0]);
        return call[1] == shape.Cells() &&
               *std::max_element(call.begin() + 2, call.end()) <= shape.side;
    };
    model.is_one_of_many = [=](Words call, Words answer) {
        return IsCompletion(shape_of(call[0]), call, answer);
    };
    for (const auto bugs : {std::span<const Bug>(kCommonBugs), own_bugs}) {
        for (const Bug& bug : bugs)
            model.mutants.push_back({.name = bug.name, .answer = from(bug.solver)});
    }
    return model;
}

}  // namespace bitlab::grids
