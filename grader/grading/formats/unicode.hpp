#pragma once

#include <string>
#include <string_view>

// These take UTF-8.

namespace bitlab {

/// Gives one spelling to a letter with an accent, which may be one character or two (NFC).
std::string Normalised(std::string_view text);

/// Normalises, and also lowers the letters of every script, for comparing names.
std::string Folded(std::string_view text);

/// Returns the characters up to the first invalid byte.
std::u32string CharactersOf(std::string_view text);

bool IsLowerCase(char32_t character);
bool IsUpperCase(char32_t character);
bool IsAscii(std::string_view text);

}  // namespace bitlab
