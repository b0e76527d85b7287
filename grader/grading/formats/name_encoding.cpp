#include "formats/name_encoding.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

#include "formats/convert.hpp"
#include "formats/unicode.hpp"
#include "support/decode.hpp"

namespace bitlab {
namespace {

/// The letters beyond ASCII that names in a script have.
struct Script {
    char32_t first = 0;
    char32_t last = 0;

    bool operator==(const Script&) const = default;
};

constexpr Script kLatin = {0xC0, 0x17F};
constexpr Script kCyrillic = {0x400, 0x4FF};
constexpr Script kHangul = {0xAC00, 0xD7A3};
constexpr Script kHan = {0x4E00, 0x9FFF};
constexpr Script kKanaAndHan = {0x3040, 0x9FFF};

/// Names in one of these are often valid in a later one too, but seldom the other way round.
constexpr std::array<std::pair<const char*, Script>, 11> kCodePages = {{{kZipEncoding, kLatin},
                                                                        {kWindowsEncoding, kLatin},
                                                                        {"CP850", kLatin},
                                                                        {"CP852", kLatin},
                                                                        {"CP866", kCyrillic},
                                                                        {"CP1251", kCyrillic},
                                                                        {"EUC-KR", kHangul},
                                                                        {"GB2312", kHan},
                                                                        {"BIG5", kHan},
                                                                        {"CP932", kKanaAndHan},
                                                                        {"GBK", kHan}}};

/// Some code pages have two codes for one letter, so only what converts back counts.
std::optional<std::string> ReadAs(const std::string& bytes, const std::string& encoding) {
    auto text = Convert(bytes, encoding, "UTF-8");
    return text && Convert(*text, "UTF-8", encoding) == bytes ? text : std::nullopt;
}

/// Counts what a wrong code page brings about: signs in place of letters, a capital inside a word,
/// accents in a long run or alone, or a Latin letter next to one of another script.
std::size_t OdditiesIn(const std::string& name, Script script) {
    const std::u32string text = U" " + CharactersOf(name) + U" ";
    const auto is_letter = [](char32_t c) { return IsLowerCase(c) || IsUpperCase(c); };
    const auto is_latin = [&](char32_t c) { return c < 0x80 && is_letter(c); };
    std::size_t oddities = 0;
    std::size_t run = 0;
    for (std::size_t i = 1; i + 1 < text.size(); ++i) {
        const char32_t before = text[i - 1];
        const char32_t after = text[i + 1];
        run = text[i] < 0x80 ? 0 : run + 1;
        if (run == 0) continue;
        const bool is_out_of_place = script == kLatin
                                         ? run > 2 || (!is_letter(before) && !is_letter(after))
                                         : is_latin(before) || is_latin(after);
        const bool is_stray_capital = IsUpperCase(text[i]) && (IsLowerCase(before) || run > 1);
        if (text[i] < script.first || text[i] > script.last || is_out_of_place || is_stray_capital)
            ++oddities;
    }
    return oddities;
}

}  // namespace

bool IsLegacyName(std::string_view bytes) {
    return Decode(bytes).guessed;
}

std::string GuessEncoding(const std::vector<std::string>& names, const std::string& likeliest) {
    if (names.empty()) return "";
    std::string best = likeliest;
    std::size_t fewest = SIZE_MAX;
    for (const auto& [encoding, script] : kCodePages) {
        std::size_t oddities = 0;
        for (const std::string& name : names) {
            const auto text = ReadAs(name, encoding);
            oddities += text ? OdditiesIn(*text, script) : name.size();
        }
        if (oddities < fewest || (oddities == fewest && encoding == likeliest)) best = encoding;
        fewest = std::min(fewest, oddities);
    }
    return best;
}

std::string DecodeName(const std::string& bytes, const std::string& encoding) {
    if (encoding.empty() || IsAscii(bytes)) return bytes;
    const auto text = ReadAs(bytes, encoding);
    if (!IsLegacyName(bytes)) {
        // A short East Asian name can be valid UTF-8 by chance.
        const auto* page =
            std::ranges::find(kCodePages, encoding, &std::pair<const char*, Script>::first);
        const Script script = page->second;
        const bool fits =
            script != kLatin && script != kCyrillic && text && OdditiesIn(*text, script) == 0;
        return fits ? *text : bytes;
    }
    if (text) return *text;
    // The zip format's default has a character of its own for every byte.
    return ReadAs(bytes, kZipEncoding).value_or(Decode(bytes).text);
}

}  // namespace bitlab
