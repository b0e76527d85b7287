#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace bitlab {

/// Converts between iconv encodings. Returns nothing if one is unknown or cannot hold the text.
std::optional<std::string> Convert(std::string_view bytes, const std::string& from,
                                   const std::string& to);

}  // namespace bitlab
