#include "formats/convert.hpp"

#include <iconv.h>

#include <cstdint>

namespace bitlab {

std::optional<std::string> Convert(std::string_view bytes, const std::string& from,
                                   const std::string& to) {
    iconv_t converter = iconv_open(to.c_str(), from.c_str());
    if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
    std::string input(bytes);
    std::string output(4 * bytes.size() + 8, '\0');
    char* in = input.data();
    char* out = output.data();
    std::size_t in_left = input.size();
    std::size_t out_left = output.size();
    iconv(converter, &in, &in_left, &out, &out_left);
    iconv_close(converter);
    if (in_left != 0) return std::nullopt;
    output.resize(output.size() - out_left);
    return output;
}

}  // namespace bitlab
