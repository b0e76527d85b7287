#pragma once

#include <chrono>
#include <cstddef>
#include <string>

#include "terminal/terminal_style.hpp"

namespace bitlab {

/// Shows on standard error how far a job is. A terminal gets one line, which is redrawn and at last
/// erased; a log gets a plain line now and then, and none for a short job.
class Progress {
public:
    /// `activity` is the word to show, such as "Grading".
    explicit Progress(std::string activity);
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;
    ~Progress() { Erase(); }

    void Update(std::size_t done, std::size_t total);

    /// Makes room for other output. The next Update draws the line again.
    void Erase();

private:
    std::string activity_;
    TerminalStyle style_;
    bool drawn_ = false;
    std::chrono::steady_clock::time_point last_logged_ = std::chrono::steady_clock::now();
};

/// Returns a bar such as "[######------]", with `cells` characters between the brackets.
std::string ProgressBar(std::size_t done, std::size_t total, std::size_t cells);

}  // namespace bitlab
