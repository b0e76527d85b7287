#include "support/text.hpp"

#include <algorithm>
#include <charconv>
#include <cstdlib>
#include <limits>
#include <numeric>

#include "support/error.hpp"

namespace bitlab {
namespace {

std::size_t EditDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            const std::size_t replaced = diagonal + (letter == b[j - 1] ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

/// Matches C0 and C1 controls, the marks that reorder text, and characters that XML forbids.
bool IsControl(std::string_view character) {
    if (character == "\n" || character == "\t") return false;
    return character < " " || (character >= "\x7F" && character <= "\u009F") ||
           (character >= "\u2028" && character < "\u202F") ||
           (character > "\u2065" && character < "\u206A") || character == "\xEF\xBF\xBE" ||
           character == "\xEF\xBF\xBF";
}

}  // namespace

bool Contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

std::vector<std::string> Split(std::string_view text, char separator) {
    std::vector<std::string> pieces;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find(separator), text.size());
        pieces.emplace_back(text.substr(0, end));
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return pieces;
}

std::string Join(const std::vector<std::string>& pieces, std::string_view separator) {
    std::string text;
    for (const std::string& piece : pieces) {
        if (&piece != pieces.data()) text += separator;
        text += piece;
    }
    return text;
}

std::string_view Trim(std::string_view text) {
    constexpr std::string_view kSpace = " \t\r\n";
    text.remove_prefix(std::min(text.find_first_not_of(kSpace), text.size()));
    return text.substr(0, text.find_last_not_of(kSpace) + 1);
}

std::string Lower(std::string_view text) {
    std::string lowered(text);
    for (char& c : lowered) {
        if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
    }
    return lowered;
}

std::string ReplaceAll(std::string text, std::string_view from, std::string_view to) {
    std::size_t at = text.find(from);
    if (from.empty() || at == std::string::npos) return text;
    std::string replaced;
    std::size_t done = 0;
    for (; at != std::string::npos; at = text.find(from, done)) {
        replaced.append(text, done, at - done).append(to);
        done = at + from.size();
    }
    return replaced.append(text, done);
}

std::vector<std::string> QuotedIncludes(std::string_view source) {
    std::vector<std::string> names;
    for (const std::string& line : Split(source, '\n')) {
        if (!Trim(line).starts_with('#')) continue;
        const std::vector<std::string> pieces = Split(line, '"');
        if (pieces.size() > 1 && Trim(pieces[0]).ends_with("include")) names.push_back(pieces[1]);
    }
    return names;
}

std::optional<long long> ParseInteger(std::string_view text) {
    long long value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc{} || end != text.data() + text.size()) return std::nullopt;
    return value;
}

std::uint64_t ParseWholeNumber(const std::string& flag, const std::string& text,
                               std::uint64_t least, std::uint64_t most) {
    std::uint64_t value = 0;
    const char* end = text.data() + text.size();
    const auto parsed = std::from_chars(text.data(), end, value);
    if (parsed.ec != std::errc{} || parsed.ptr != end || value < least || value > most) {
        throw UserError(
            Format("{} takes a whole number from {} to {}, not \"{}\".", flag, least, most, text));
    }
    return value;
}

std::string FillIn(std::string_view pattern, const std::vector<std::string>& values) {
    std::string text;
    for (std::size_t next = 0; !pattern.empty();) {
        const bool is_numbered = pattern.size() > 2 && pattern[0] == '{' && pattern[2] == '}' &&
                                 pattern[1] >= '0' && pattern[1] <= '9';
        if (is_numbered || pattern.starts_with("{}")) {
            text += values.at(is_numbered ? static_cast<std::size_t>(pattern[1] - '0') : next++);
            pattern.remove_prefix(pattern.find('}'));
        } else {
            text += pattern[0];
        }
        pattern.remove_prefix(1);
    }
    return text;
}

std::string ExactText(double value) {
    for (int digits = std::numeric_limits<double>::digits10;; ++digits) {
        std::ostringstream text;
        text.precision(digits);
        text << value;
        if (digits == std::numeric_limits<double>::max_digits10 ||
            std::strtod(text.str().c_str(), nullptr) == value)
            return text.str();
    }
}

std::string Hex(std::uint64_t value, std::size_t least_digits) {
    std::string digits;
    for (; value != 0 || digits.size() < least_digits; value /= 16)
        digits.insert(digits.begin(), "0123456789ABCDEF"[value % 16]);
    return digits;
}

std::size_t Utf8Length(std::string_view text) {
    if (text.empty()) return 0;
    const auto lead = static_cast<unsigned char>(text[0]);
    if (lead < 0x80) return 1;
    const std::size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    if (lead < 0xC2 || lead > 0xF4 || text.size() < length) return 0;
    unsigned code = lead & (0x7FU >> length);
    for (const char c : text.substr(1, length - 1)) {
        const auto byte = static_cast<unsigned char>(c);
        if ((byte & 0xC0U) != 0x80) return 0;
        code = code << 6U | (byte & 0x3FU);
    }
    const bool overlong = (length == 3 && code < 0x800) || (length == 4 && code < 0x10000);
    const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
    return overlong || surrogate || code > 0x10FFFF ? 0 : length;
}

std::string Printable(std::string_view bytes, std::size_t limit) {
    std::string text;
    while (!bytes.empty() && text.size() < limit) {
        const std::size_t length = Utf8Length(bytes);
        const std::string_view character = bytes.substr(0, std::max<std::size_t>(length, 1));
        if (length == 0 || IsControl(character)) {
            for (const char c : character) {
                text += "\\x" + Lower(Hex(static_cast<unsigned char>(c), 2));
            }
        } else {
            text += character;
        }
        bytes.remove_prefix(character.size());
    }
    return bytes.empty() ? text : text + "...";
}

std::string PrintableLine(std::string_view bytes, std::size_t limit) {
    return ReplaceAll(ReplaceAll(Printable(bytes, limit), "\n", "\\n"), "\t", "\\t");
}

std::string FormatPoints(double points) {
    std::ostringstream digits;
    digits.precision(2);
    digits << std::fixed << points;
    std::string text = digits.str();
    text.erase(text.find_last_not_of('0') + 1);
    if (text.back() == '.') text.pop_back();
    return text == "-0" ? "0" : text;
}

std::optional<std::string> Closest(std::string_view typed, const std::vector<std::string>& known) {
    std::optional<std::string> best;
    std::size_t best_distance = std::max<std::size_t>(2, typed.size() / 3) + 1;
    for (const std::string& name : known) {
        const std::size_t distance = EditDistance(Lower(typed), Lower(name));
        if (distance < best_distance && distance < name.size()) {
            best = name;
            best_distance = distance;
        }
    }
    return best;
}

std::string DidYouMean(std::string_view typed, const std::vector<std::string>& known) {
    const auto closest = Closest(typed, known);
    return closest ? " Did you mean " + *closest + "?" : "";
}

}  // namespace bitlab
