#pragma once

#include <string>
#include <vector>

#include "intake/stage.hpp"
#include "scan/site.hpp"

namespace bitlab {

/// All steps of one call, and the loops that they ran in.
struct Recording {
    /// A loop counts anew each time that it is entered. Its turns are numbered from 1.
    struct Turn {
        std::size_t loop = 0;
        std::size_t number = 0;

        bool operator==(const Turn&) const = default;
    };

    struct Row {
        TraceStep step;
        const Site* site = nullptr;
        /// The outermost loop comes first.
        std::vector<Turn> turns;
        /// The number of bytes that this step has printed.
        std::size_t printed = 0;
    };

    std::vector<Row> rows;
    /// The number of turns that each loop has made.
    std::vector<std::size_t> loops;
    /// The printed text first went wrong in these turns, so they are never left out.
    std::vector<Turn> telling_turns;
    /// The call went on after the log was full.
    bool is_cut = false;
};

/// Reads the untrusted log of a traced worker. `failure` says how the call has ended, unless it was
/// answered. Masks are shown as sets if `shows_sets`.
Recording ReadRecording(const std::string& log, const std::vector<Site>& sites,
                        const Staged& staged, bool shows_sets,
                        std::optional<Failure::Kind> failure);

}  // namespace bitlab
