#pragma once

#include <string>
#include <string_view>
#include <vector>

// A file name that is not in UTF-8 does not say which code page it is in. Libraries that detect an
// encoding need sentences, and do not know the zip format's default.

namespace bitlab {

bool IsLegacyName(std::string_view bytes);

/// Returns iconv's name for the code page in which `names` look most like people's names. Where
/// several do equally well, `likeliest` wins. Returns "" if there are no names.
std::string GuessEncoding(const std::vector<std::string>& names, const std::string& likeliest);

/// Returns a name in UTF-8, given the guess for the names beside it. Different names stay
/// different even if that is wrong.
std::string DecodeName(const std::string& bytes, const std::string& encoding);

inline constexpr const char* kZipEncoding = "CP437";
inline constexpr const char* kWindowsEncoding = "CP1252";

}  // namespace bitlab
