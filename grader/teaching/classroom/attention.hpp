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

/// Returns the exercises that carry points although nobody has started them. Those of another lab
/// would lower every score.
Attention UntouchedExercises(const ClassRecord& record, const Tally& tally);

/// Returns the lists of a run whose final marks are `record`'s. The marks to review come first.
std::vector<Attention> AttentionLists(const ClassRecord& record, const FilledGradebook& filled,
                                      const FeedbackZip& feedback);

}  // namespace bitlab
