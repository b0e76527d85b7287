#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <sstream>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace bitlab {

bool Contains(std::string_view text, std::string_view part);

/// Returns the pieces between separators. A separator at the very end adds no empty piece.
std::vector<std::string> Split(std::string_view text, char separator);

std::string Join(const std::vector<std::string>& pieces, std::string_view separator);

std::string_view Trim(std::string_view text);

/// Lowers ASCII letters only.
std::string Lower(std::string_view text);

std::string ReplaceAll(std::string text, std::string_view from, std::string_view to);

/// Returns the names that C++ `source` includes in quotes. It does not know of comments or #if.
std::vector<std::string> QuotedIncludes(std::string_view source);

/// Reads `text` as a decimal number. Returns nothing if it holds anything else.
std::optional<long long> ParseInteger(std::string_view text);

/// Reads the value of `flag` as a whole number in the range. Throws UserError.
std::uint64_t ParseWholeNumber(const std::string& flag, const std::string& text,
                               std::uint64_t least, std::uint64_t most);

/// Puts `values` in place of each {} of `pattern` in their order, or of {0} to {9} by number.
std::string FillIn(std::string_view pattern, const std::vector<std::string>& values);

/// Writes `value` with no more digits than it takes to read the very same number back.
std::string ExactText(double value);

/// Works like FillIn for whatever a stream can print. The light route must build without a library,
/// and GCC 11 and 12 have no std::format.
std::string Format(std::string_view pattern, const auto&... values) {
    const auto printed = []<typename Value>(const Value& value) {
        if constexpr (std::is_floating_point_v<Value>) {
            return ExactText(value);
        } else {
            std::ostringstream text;
            text << value;
            return text.str();
        }
    };
    return FillIn(pattern, {printed(values)...});
}

/// Writes `value` in hex with capital letters, and with zeros in front if it is too short.
std::string Hex(std::uint64_t value, std::size_t least_digits);

/// Returns the length in bytes of the first UTF-8 character, or 0 if it is missing or invalid.
std::size_t Utf8Length(std::string_view text);

/// Turns untrusted bytes into UTF-8 that is harmless on a terminal, cut to about `limit` bytes.
/// Control characters other than newline and tab, and invalid bytes, become \xNN.
std::string Printable(std::string_view bytes, std::size_t limit = 4000);

/// Works like Printable, but also writes newline and tab as \n and \t.
std::string PrintableLine(std::string_view bytes, std::size_t limit = 300);

/// Writes at most two decimals and no trailing zeros, as in 7.5 or 10.
std::string FormatPoints(double points);

/// Returns " Did you mean X?" for the closest of `known`, or "" if none is close.
std::string DidYouMean(std::string_view typed, const std::vector<std::string>& known);

/// Returns the member of `known` that `typed` most likely misspells, ignoring case.
std::optional<std::string> Closest(std::string_view typed, const std::vector<std::string>& known);

}  // namespace bitlab
