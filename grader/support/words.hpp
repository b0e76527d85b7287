#pragma once

#include <string>
#include <string_view>

namespace bitlab {

/// Returns whether `word` is one of `words`, which are separated by spaces. It is inline because
/// bitlab-scan links no other part of the grader.
inline bool IsAmong(const std::string& word, std::string_view words) {
    return !word.empty() &&
           (" " + std::string(words) + " ").find(" " + word + " ") != std::string::npos;
}

}  // namespace bitlab
