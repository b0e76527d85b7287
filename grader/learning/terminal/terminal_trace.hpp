#pragma once

#include <string>
#include <vector>

#include "result/result.hpp"
#include "terminal/terminal_style.hpp"

namespace bitlab {

/// Returns a table of the steps under a heading, or "" if there are none.
std::string TraceLines(const std::vector<TraceStep>& steps, const TerminalStyle& style);

}  // namespace bitlab
