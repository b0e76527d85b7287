#include <algorithm>
#include <array>
#include <charconv>
#include <climits>

#include "model/model.hpp"
#include "student/commands.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "terminal/phrases.hpp"

namespace bitlab {
namespace {

constexpr int kValueBits = 32;

constexpr std::array<std::pair<std::string_view, std::int64_t>, 5> kNamedValues = {{
    {"int_min", INT_MIN},
    {"int_max", INT_MAX},
    {"uint_max", UINT_MAX},
    {"shrt_min", SHRT_MIN},
    {"shrt_max", SHRT_MAX},
}};

struct TypedValue {
    std::uint32_t bits = 0;
    /// This says how the words were understood, if another reading is likely.
    std::string remark;
};

bool IsAllBits(std::string_view text) {
    return text.find_first_not_of("01") == std::string_view::npos;
}

/// Returns the base that `digits` is written in, and removes a 0x or 0b prefix from it.
int TakeBase(std::string_view& digits) {
    if (digits.starts_with("0x") || digits.starts_with("0b")) {
        const int base = digits[1] == 'x' ? 16 : 2;
        digits.remove_prefix(2);
        return base;
    }
    if (digits.size() < 2 || digits[0] != '0') return 10;
    return digits.size() >= 4 && IsAllBits(digits) ? 2 : 8;
}

std::string RemarkOnBase(int base, std::string_view digits) {
    if (base == 8) return "Read as octal, as C++ reads a number that starts with 0.";
    if (base == 10 && digits.size() >= 4 && IsAllBits(digits)) {
        return Format("Read as decimal. For binary, write 0b{}.", digits);
    }
    return "";
}

TypedValue ParseNumber(const std::string& text) {
    for (const auto& [name, value] : kNamedValues) {
        if (Lower(text) == name) return {static_cast<std::uint32_t>(value)};
    }
    const std::string bare = ReplaceAll(ReplaceAll(Lower(text), "'", ""), "_", "");
    std::string_view digits = bare;
    const bool negative = digits.starts_with('-');
    if (negative || digits.starts_with('+')) digits.remove_prefix(1);
    if (digits.ends_with('u')) digits.remove_suffix(1);
    const std::size_t with_prefix = digits.size();
    const int base = TakeBase(digits);

    std::uint32_t magnitude = 0;
    const char* end = digits.data() + digits.size();
    const auto parsed = std::from_chars(digits.data(), end, magnitude, base);
    if (parsed.ptr != end || digits.empty()) {
        throw UserError("cannot read \"" + PrintableLine(text) +
                        "\" as a value. Write it like 26, -7, 0x1A, 0b11010, INT_MIN or '{1, 3}'.");
    }
    if (parsed.ec != std::errc{} || (negative && magnitude > 0x80000000U)) {
        throw UserError(Format("{} does not fit in 32 bits, which hold {} to {}.",
                               PrintableLine(text), INT_MIN, UINT_MAX));
    }
    const bool guessed_binary = base == 2 && digits.size() == with_prefix;
    return {
        negative ? 0U - magnitude : magnitude,
        guessed_binary ? "Read as binary. In C++, write 0b in front." : RemarkOnBase(base, digits)};
}

std::uint32_t ParseElements(const std::string& list) {
    std::uint32_t code = 0;
    for (const std::string& word : Split(ReplaceAll(list, ",", " "), ' ')) {
        if (word.empty()) continue;
        // Reports write a run of elements as 4..9.
        const std::size_t dots = word.find("..");
        const long long first = ParseInteger(word.substr(0, dots)).value_or(0);
        const long long last =
            dots == std::string::npos ? first : ParseInteger(word.substr(dots + 2)).value_or(0);
        if (first < 1 || last < first || last > kValueBits) {
            throw UserError("give one value, or a set of numbers from 1 to 32; \"" +
                            PrintableLine(word) + "\" is not one of those.");
        }
        for (long long element = first; element <= last; ++element) code |= 1U << (element - 1);
    }
    return code;
}

TypedValue ParseValue(const std::vector<std::string>& words) {
    const std::string text(Trim(Join(words, " ")));
    if (text.starts_with('{') && text.ends_with('}')) {
        return {ParseElements(text.substr(1, text.size() - 2))};
    }
    const std::vector<std::string> pieces = Split(text, ' ');
    if (pieces.size() <= 1) return ParseNumber(text);
    const auto is_byte = [](const std::string& piece) {
        return piece.size() == 8 && IsAllBits(piece);
    };
    if (std::all_of(pieces.begin(), pieces.end(), is_byte))
        return ParseNumber("0b" + Join(pieces, ""));
    return {ParseElements(text), "Read as the elements of a set."};
}

std::string DescribeValue(std::uint32_t bits) {
    std::vector<std::string> elements;
    for (int bit = 0; bit < kValueBits; ++bit) {
        if (((bits >> bit) & 1U) != 0) elements.push_back(std::to_string(bit + 1));
    }
    return Format(
        "          31    24 23    16 15     8 7      0\n"
        "bits      {}\n"
        "hex       0x{}\n"
        "signed    {}\n"
        "unsigned  {}\n"
        "set       {}\n",
        InBytes(BinaryDigits(bits, kValueBits)), Hex(bits, 8), static_cast<std::int32_t>(bits),
        bits, "{" + Join(elements, ", ") + "}");
}

}  // namespace

std::uint32_t BitsOfValue(const std::string& text) {
    return ParseValue({text}).bits;
}

void PrintValue(const std::vector<std::string>& words) {
    const TypedValue value = ParseValue(words);
    PrintNow(DescribeValue(value.bits) + (value.remark.empty() ? "" : "\n" + value.remark + "\n"));
}

}  // namespace bitlab
