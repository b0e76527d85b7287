#pragma once

#include <string_view>

namespace bitlab {

/// Returns whether a format of printf has the conversion %b or %B. The scanner and the worker share
/// this, and neither links the rest of the grader.
template <typename Char>
bool HasBinaryConversion(std::basic_string_view<Char> format) {
    constexpr std::string_view kModifiers = "0123456789$-+ #'.*hljztqwILZ";
    bool is_in_conversion = false;
    for (const Char letter : format) {
        if (!is_in_conversion) {
            is_in_conversion = letter == '%';
        } else if (letter == 'b' || letter == 'B') {
            return true;
        } else {
            is_in_conversion = kModifiers.find(static_cast<char>(letter)) != std::string_view::npos;
        }
    }
    return false;
}

}  // namespace bitlab
