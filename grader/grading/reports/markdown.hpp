#pragma once

#include <string>

#include "result/result.hpp"

namespace bitlab {

/// Returns summary.md: the scores, the next step, and feedback on exercises that need work. It
/// stays far below the 1 MiB that GitHub allows a step's summary.
std::string MarkdownReport(const Result& result);

/// Returns `text` as a code block, with a fence longer than any run of backticks inside it.
std::string MarkdownBlock(const std::string& text, std::size_t most_bytes = 16'000);

}  // namespace bitlab
