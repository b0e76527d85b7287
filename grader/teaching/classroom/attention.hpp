#pragma once

#include <string>
#include <vector>

#include "classroom/feedback.hpp"
#include "classroom/gradebook.hpp"
#include "classroom/tally.hpp"
#include "terminal/terminal_style.hpp"

namespace bitlab {

/// A list that the instructor should go through before releasing the grades.
struct Attention {
    std::string heading;
    std::vector<std::string> lines;

    /// Returns the heading and the first `most` lines, or nothing if the list is empty.
    std::string Printed(std::size_t most, const TerminalStyle& style) const;
};

/// Returns a line with the score and the note, for a mark that needs a look.
std::string ReviewLine(const Mark& mark, bool has_gradebook);

struct AttentionLists {
    /// `record` has the final marks.
    AttentionLists(const ClassRecord& record, const Tally& tally, const FilledGradebook& filled,
                   const FeedbackZip& feedback);

    Attention reviews;
    /// Exercises that carry points although nobody has started them. Those of another lab would
    /// lower every score.
    Attention untouched;
    std::vector<Attention> others;

    std::vector<Attention> All() const;
};

}  // namespace bitlab
