#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "result/result.hpp"
#include "terminal/terminal_style.hpp"

namespace bitlab {

/// Returns a summary such as "Div2(-7, 1) gives -4, not -3".
std::string FailureInBrief(const Failure& failure);

/// Returns `lead`, the message's place and its text, with its detail on the lines below.
std::string MessageLines(std::string_view lead, const Message& message, const TerminalStyle& style);

/// Shows one call that a student has asked for, with its outcome and its trace.
std::string TracedCallLines(const Failure& outcome, const TerminalStyle& style);

/// Text with a place in it for a trace, which may take a moment longer to get.
struct AroundTrace {
    std::string before;
    std::string after;
};

/// Lists the passing groups on one line, then each failing one with its input and what went wrong.
AroundTrace GroupLines(const std::vector<Group>& groups, const TerminalStyle& style);

}  // namespace bitlab
