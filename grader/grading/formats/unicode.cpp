#include "formats/unicode.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <memory>

namespace bitlab {
namespace {

const utf8proc_uint8_t* BytesOf(std::string_view text) {
    return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

/// Text that is not valid stays as it is.
std::string Composed(std::string_view text, int options) {
    utf8proc_uint8_t* bytes = nullptr;
    const utf8proc_ssize_t size =
        utf8proc_map(BytesOf(text), std::ssize(text), &bytes,
                     static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE | options));
    const std::unique_ptr<void, void (*)(void*)> owner(bytes, std::free);
    return size < 0 ? std::string(text) : std::string(bytes, bytes + size);
}

}  // namespace

std::string Normalised(std::string_view text) {
    return Composed(text, 0);
}

std::string Folded(std::string_view text) {
    return Composed(text, UTF8PROC_CASEFOLD);
}

std::u32string CharactersOf(std::string_view text) {
    std::u32string characters;
    while (true) {
        utf8proc_int32_t code = 0;
        const utf8proc_ssize_t length = utf8proc_iterate(BytesOf(text), std::ssize(text), &code);
        if (length <= 0) return characters;
        characters += static_cast<char32_t>(code);
        text.remove_prefix(static_cast<std::size_t>(length));
    }
}

bool IsLowerCase(char32_t character) {
    return utf8proc_category(static_cast<utf8proc_int32_t>(character)) == UTF8PROC_CATEGORY_LL;
}

bool IsUpperCase(char32_t character) {
    return utf8proc_category(static_cast<utf8proc_int32_t>(character)) == UTF8PROC_CATEGORY_LU;
}

bool IsAscii(std::string_view text) {
    return std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; });
}

}  // namespace bitlab
