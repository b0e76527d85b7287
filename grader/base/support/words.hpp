#pragma once

#include <string>
#include <string_view>

namespace bitlab {

/// Returns whether `word` is one of `words`, which are separated by spaces. It is inline because
/// bitlab-scan links no other part of the grader.
inline bool IsAmong(const std::string& word, std::string_view words) {
    if (word.empty()) return false;
    for (std::size_t at = words.find(word); at != std::string::npos;
         at = words.find(word, at + 1)) {
        const std::size_t end = at + word.size();
        if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' '))
            return true;
    }
    return false;
}

}  // namespace bitlab
