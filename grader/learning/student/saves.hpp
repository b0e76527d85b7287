#pragma once

#include <chrono>
#include <string>
#include <vector>

#include "intake/tree.hpp"

namespace bitlab {

/// Notices saved files by reading the work again and again. Unlike change events and dates, this
/// works on every file system and with every way an editor has of saving.
class SaveDetector {
public:
    /// Throws UserError if the work cannot be read.
    explicit SaveDetector(fs::path folder);

    /// The work as it was at the last save.
    const Tree& work() const { return work_; }

    /// Reads the folder once. Returns the C++ files that were changed, added or removed, but only
    /// when they have stopped changing. Throws UserError if the work stays unreadable.
    std::vector<std::string> Poll();

    /// Returns how long to wait before the next Poll, which is longer on a slow drive.
    std::chrono::milliseconds Pause() const;

private:
    fs::path folder_;
    Tree work_;
    /// A state that differs from `work_`, and how many polls in a row have seen it.
    Tree pending_;
    int stable_polls_ = 0;
    int failed_reads_ = 0;
    std::chrono::steady_clock::duration read_time_{};
};

}  // namespace bitlab
