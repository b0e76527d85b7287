#include "support/decode.hpp"

#include <array>
#include <optional>
#include <utility>

#include "support/text.hpp"

namespace bitlab {
namespace {

using namespace std::string_view_literals;

// UTF-32LE comes first because its mark begins with that of UTF-16LE.
constexpr std::array<std::pair<std::string_view, const char*>, 4> kWideMarks{{
    {"\xFF\xFE\0\0"sv, "UTF-32LE"},
    {"\0\0\xFE\xFF"sv, "UTF-32BE"},
    {"\xFF\xFE"sv, "UTF-16LE"},
    {"\xFE\xFF"sv, "UTF-16BE"},
}};

/// Recognises UTF-16 by the zero in every other byte of ASCII text. Returns its name, or null.
const char* UnmarkedUtf16(std::string_view bytes) {
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < bytes.size(); ++i) zeros[i % 2] += bytes[i] == '\0' ? 1U : 0U;
    if (zeros[1] > bytes.size() / 8 && zeros[1] > 4 * zeros[0]) return "UTF-16LE";
    if (zeros[0] > bytes.size() / 8 && zeros[0] > 4 * zeros[1]) return "UTF-16BE";
    return nullptr;
}

bool IsUtf8(std::string_view bytes) {
    while (const std::size_t length = Utf8Length(bytes)) bytes.remove_prefix(length);
    return bytes.empty();
}

void AppendInUtf8(char32_t code, std::string& text) {
    const unsigned extra = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    text += static_cast<char>((extra == 0 ? 0 : 0xFF80U >> extra) | code >> (6 * extra));
    for (unsigned i = extra; i-- > 0;) text += static_cast<char>(0x80U | (code >> (6 * i) & 0x3FU));
}

/// Reads `bytes` as UTF-16 or UTF-32. Returns nothing if they are not valid in `encoding`.
std::optional<std::string> FromWide(std::string_view bytes, std::string_view encoding) {
    const std::size_t width = Contains(encoding, "16") ? 2 : 4;
    if (bytes.size() % width != 0) return std::nullopt;
    const auto take_unit = [&] {
        char32_t unit = 0;
        for (std::size_t i = 0; i < width; ++i) {
            const char byte = bytes[encoding.ends_with("BE") ? i : width - 1 - i];
            unit = unit << 8U | static_cast<unsigned char>(byte);
        }
        bytes.remove_prefix(width);
        return unit;
    };
    std::string text;
    while (!bytes.empty()) {
        char32_t code = take_unit();
        if (width == 2 && code >> 10U == 0xD800 >> 10U && !bytes.empty()) {
            const char32_t low = take_unit();
            if (low >> 10U == 0xDC00 >> 10U)
                code = 0x10000 + ((code & 0x3FFU) << 10U | (low & 0x3FFU));
        }
        if (code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) return std::nullopt;
        AppendInUtf8(code, text);
    }
    return text;
}

/// Reads `bytes` as Windows-1252. The five bytes that it leaves undefined become U+FFFD.
std::string FromLegacy(std::string_view bytes) {
    // Only the bytes from 128 to 159 need a table, since the rest equal their Unicode numbers.
    constexpr std::u16string_view kFrom128 =
        u"\u20AC\uFFFD\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\uFFFD"
        u"\u017D\uFFFD\uFFFD\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A"
        u"\u0153\uFFFD\u017E\u0178";
    std::string text;
    for (const char byte : bytes) {
        const char32_t code = static_cast<unsigned char>(byte);
        AppendInUtf8(
            code - 128 < kFrom128.size() ? static_cast<char32_t>(kFrom128[code - 128]) : code,
            text);
    }
    return text;
}

/// In Shift-JIS, GBK and Big5 a character can end in the byte of a backslash. At the end of a
/// comment it would swallow the next line.
std::string WithoutFalseContinuations(const std::string& text) {
    std::string kept;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const bool ends_wide_character =
            i > 0 && static_cast<unsigned char>(text[i - 1]) >= 0x80 && text[i] == '\\';
        kept += ends_wide_character && text[i + 1] == '\n' ? '?' : text[i];
    }
    return kept;
}

}  // namespace

Decoded Decode(std::string_view bytes) {
    const char* encoding = UnmarkedUtf16(bytes);
    for (const auto& [mark, name] : kWideMarks) {
        if (!bytes.starts_with(mark)) continue;
        bytes.remove_prefix(mark.size());
        encoding = name;
        break;
    }
    if (encoding != nullptr) {
        if (auto text = FromWide(bytes, encoding)) return {std::move(*text), encoding};
    }
    while (bytes.starts_with(kByteOrderMark)) bytes.remove_prefix(kByteOrderMark.size());
    if (IsUtf8(bytes)) return {std::string(bytes), "UTF-8"};
    return {FromLegacy(bytes), "WINDOWS-1252", true};
}

std::string DecodeSource(std::string_view bytes) {
    Decoded decoded = Decode(bytes);
    std::string text = ReplaceAll(ReplaceAll(std::move(decoded.text), "\r\n", "\n"), "\r", "\n");
    if (text.ends_with('\x1A')) text.pop_back();  // DOS editors end a file with this mark.
    return decoded.guessed ? WithoutFalseContinuations(text) : text;
}

}  // namespace bitlab
