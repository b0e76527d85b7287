#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "support/files.hpp"
#include "terminal/terminal_style.hpp"

namespace bitlab {

/// An exercise's hints, gentlest first, and how many of them this student has seen.
class Hints {
public:
    /// The file `bookmark` keeps the student's place. Throws UserError if there are no `texts`.
    Hints(const std::string& exercise, std::vector<std::string> texts, fs::path bookmark);

    std::size_t size() const { return texts_.size(); }

    /// Returns one level more than was shown last time, or the last level if all were shown.
    std::size_t NextLevel() const;

    /// Returns the hints from `first` to `level` as lines, and remembers `level` for NextLevel.
    std::string Reveal(std::size_t first, std::size_t level, const TerminalStyle& style) const;

private:
    std::vector<std::string> texts_;
    fs::path bookmark_;
};

}  // namespace bitlab
