#include "classroom/names.hpp"

#include <algorithm>
#include <cctype>

#include "formats/unicode.hpp"
#include "support/text.hpp"

namespace bitlab {

std::vector<std::string> SortedWords(const std::string& name) {
    std::string spaced = Folded(name);
    for (const char* mark : {",", ".", "_", "-"}) spaced = ReplaceAll(spaced, mark, " ");
    std::vector<std::string> words = Split(spaced, ' ');
    std::erase(words, "");
    std::ranges::sort(words);
    return words;
}

bool ShareAWord(const std::string& first, const std::string& second) {
    const std::vector<std::string> others = SortedWords(second);
    const std::vector<std::string> words = SortedWords(first);
    return std::ranges::any_of(words, [&](const std::string& word) {
        return word.size() > 1 && word.find_first_not_of("?0123456789") != std::string::npos &&
               std::ranges::binary_search(others, word);
    });
}

bool IsCanvasSpelling(const std::string& name, const std::string& in_file) {
    const auto letters = [](const std::string& text, bool only_ascii) {
        std::string kept = Folded(text);
        std::erase_if(
            kept, [&](unsigned char c) { return c < 0x80 ? std::isalnum(c) == 0 : only_ascii; });
        return kept;
    };
    // The letters beyond ASCII may be lost or a guess, so they are left out where enough remain.
    const bool only_ascii = letters(name, true).size() >= 4;
    return letters(name, only_ascii) == letters(in_file, only_ascii);
}

std::string WithoutZeros(const std::string& key) {
    const auto number = ParseInteger(key.ends_with(".0") ? key.substr(0, key.size() - 2) : key);
    return number ? std::to_string(*number) : key;
}

}  // namespace bitlab
