#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "support/system.hpp"

namespace bitlab {

/// A colour or weight for text. The words must say the same without it.
enum class Tone { kPlain, kGood, kBad, kWarning, kStrong, kFaint };

/// What the other end of an output stream can show.
struct TerminalStyle {
    /// True for a terminal that can redraw a line or the screen.
    bool interactive = false;
    bool colour = false;
    /// The column at which text wraps.
    std::size_t width = 100;
    /// The number of lines that can be seen at once.
    std::size_t height = SIZE_MAX;

    bool operator==(const TerminalStyle&) const = default;

    /// Detects a stream's style. Colour needs a terminal, and NO_COLOR or TERM=dumb turns it off.
    static TerminalStyle For(int descriptor);

    std::string Paint(Tone tone, std::string_view text) const;

    /// Wraps `text` into lines. The first follows `lead`, and the rest are indented to match.
    std::string Wrap(std::string_view lead, std::string_view text) const;
};

/// Returns the width of `text` on screen: one column for each character, and none for colour codes.
std::size_t ColumnsOf(std::string_view text);

std::string PadRight(std::string_view text, std::size_t columns);
std::string PadLeft(std::string_view text, std::size_t columns);

bool OnGitHubActions();

/// On GitHub Actions, puts a space inside whatever the runner would obey as a workflow command.
/// Elsewhere it returns `text` unchanged. Everything that we print passes through this.
std::string WithoutWorkflowCommands(std::string_view text);

/// Writes to standard output at once. A reader that has gone away is no error.
void PrintNow(std::string_view text);

}  // namespace bitlab
