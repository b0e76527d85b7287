#pragma once

#include <string>
#include <string_view>

namespace bitlab {

/// This is the mark of UTF-8.
inline constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

/// A text file in UTF-8, without its byte-order mark and with its line ends as they were.
struct Decoded {
    std::string text;
    /// The file's original encoding, as iconv names it.
    std::string encoding;
    /// True if the file is in an unknown legacy code page. `text` was then read as Windows-1252,
    /// which is right for ASCII and a guess for the rest.
    bool guessed = false;
};

/// Recognises UTF-8 and UTF-16 with or without a byte-order mark, and UTF-32 with one.
Decoded Decode(std::string_view bytes);

/// Decodes source code or configuration, and turns every kind of line end into "\n".
std::string DecodeSource(std::string_view bytes);

}  // namespace bitlab
