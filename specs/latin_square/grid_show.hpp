#pragma once

#include <array>
#include <string>

#include "grid.hpp"
#include "suite/show.hpp"

namespace bitlab::grids {

/// A larger grid would push the verdict off the screen, so only what matters in it is named.
inline constexpr Word kLargestShown = 9;

inline std::string CellName(Word cell) {
    return "cells[" + std::to_string(cell) + "]";
}

/// A small grid is written as in a test, so that the call can be copied into one.
inline std::string ShowCall(const std::string& function, const Shape& shape, const Grid& givens) {
    const std::string ending = ", " + std::to_string(shape.n) + ")";
    if (shape.side > kLargestShown) {
        return function + "(cells" + ending + " with " +
               std::to_string(std::count(givens.begin(), givens.end(), 0U)) + " of " +
               std::to_string(givens.size()) + " cells empty";
    }
    std::string text = function + "({";
    for (Word cell = 0; cell < givens.size(); ++cell) {
        if (cell > 0) text += cell % shape.side == 0 ? ", " : ",";
        text += std::to_string(givens[cell]);
    }
    return text + "}" + ending;
}

inline std::string GridText(const Shape& shape, const Grid& cells) {
    std::string text;
    for (Word cell = 0; cell < cells.size(); ++cell) {
        const bool starts_box = shape.kinds > kBox && cell % shape.n == 0;
        if (cell > 0) text += cell % shape.side == 0 ? "\n" : starts_box ? " | " : " ";
        text += cells[cell] == 0 ? "." : std::to_string(cells[cell]);
    }
    return text;
}

inline std::string ClashSentence(const Clash& clash, const Grid& cells) {
    constexpr std::array kNames = {"row", "column", "box"};
    return CellName(clash.first) + " and " + CellName(clash.second) + " share a " +
           kNames.at(clash.kind) + ", and both hold " + std::to_string(cells[clash.first]) + ".";
}

inline std::string WhyThisResult(const Shape& shape, const Grid& givens, bool is_possible) {
    if (is_possible) {
        return IsFull(givens) ? "This grid is full and valid." : "This grid can be completed.";
    }
    if (const auto clash = FindClash(shape, givens))
        return "The givens clash: " + ClashSentence(*clash, givens);
    return "No givens clash, but every way of filling this grid runs into a dead end.";
}

/// The cell to blame in `cells`, which are as many as `givens` and are wrong, and why.
inline std::pair<Word, std::string> Blame(const Shape& shape, const Grid& givens, const Grid& cells,
                                          bool is_possible) {
    if (!is_possible) {
        const auto changed = std::mismatch(cells.begin(), cells.end(), givens.begin()).first;
        return {static_cast<Word>(changed - cells.begin()),
                "false is right, but then the cells must stay as they were."};
    }
    if (const auto cell = FindBadCell(shape, givens, cells)) {
        const char* fault = givens[*cell] != 0  ? " was given, and must keep its value."
                            : cells[*cell] == 0 ? " is still empty."
                                                : " is out of range.";
        return {*cell, CellName(*cell) + fault};
    }
    const Clash clash = FindClash(shape, cells).value();
    return {givens[clash.second] == 0 ? clash.second : clash.first, ClashSentence(clash, cells)};
}

inline Difference ShowDifference(const Shape& shape, const Grid& givens, Words expected,
                                 Words got) {
    const bool is_possible = expected[0] != 0;
    if (WordAt(got, 0) != expected[0] || got.empty()) {
        return {BoolValue(expected[0]), BoolValue(WordAt(got, 0)), "",
                WhyThisResult(shape, givens, is_possible)};
    }
    const Grid right(expected.begin() + 1, expected.end());
    const Grid cells(got.begin() + 1, got.end());
    if (cells.size() != right.size()) {
        return {{std::to_string(right.size())},
                {std::to_string(cells.size())},
                "cells.size() afterwards"};
    }
    auto [cell, remark] = Blame(shape, givens, cells, is_possible);
    if (is_possible) remark += " Any valid completion is right.";
    if (shape.side <= kLargestShown) {
        // Reports put one value right above the other, where two grids would read as one.
        return {
            {GridText(shape, right) + "\n "}, {GridText(shape, cells)}, "cells afterwards", remark};
    }
    return {{std::to_string(right[cell])},
            {std::to_string(cells[cell])},
            CellName(cell) + " afterwards",
            remark};
}

}  // namespace bitlab::grids
