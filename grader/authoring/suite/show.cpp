#include "suite/show.hpp"

#include <algorithm>
#include <climits>
#include <cstring>
#include <iomanip>
#include <sstream>

#include "support/text.hpp"
#include "worker/result_forms.hpp"

namespace bitlab {
namespace {

std::string WithoutLineEnd(Words answer) {
    const std::string text = ToText(answer);
    return text.substr(0, text.find_last_not_of(" \t\r\n") + 1);
}

Value NumberValue(long long number) {
    return {std::to_string(number), BinaryDigits(ToWord(number), 32)};
}

Value TextValue(Words answer, bool with_bits) {
    const std::string text = ToText(answer);
    return {'"' + PrintableLine(text, 120) + '"', with_bits ? text : ""};
}

}  // namespace

Word WordAt(Words answer, std::size_t index) {
    return index < answer.size() ? answer[index] : 0;
}

std::string IntName(Word word) {
    if (ToInt(word) == INT_MIN) return "INT_MIN";
    return ToInt(word) == INT_MAX ? "INT_MAX" : std::to_string(ToInt(word));
}

std::string SetName(const std::vector<unsigned>& elements) {
    constexpr std::size_t kShortestRange = 4;
    std::vector<std::string> pieces;
    for (std::size_t i = 0; i < elements.size(); ++i) {
        std::size_t last = i;
        while (last + 1 < elements.size() && elements[last + 1] == elements[last] + 1) ++last;
        pieces.push_back(std::to_string(elements[i]));
        if (last - i + 1 < kShortestRange) continue;
        pieces.back() += ".." + std::to_string(elements[last]);
        i = last;
    }
    return "{" + Join(pieces, ", ") + "}";
}

Value SetValue(Word code) {
    const std::string bits = BinaryDigits(code, 32);
    std::vector<unsigned> elements;
    for (unsigned k = 1; k <= 32; ++k) {
        if (bits[32 - k] == '1') elements.push_back(k);
    }
    return {SetName(elements), bits};
}

Value BoolValue(Word word) {
    return {word != 0 ? "true" : "false", ""};
}

Difference IntDifference(Words /*call*/, Words expected, Words got) {
    return {NumberValue(ToInt(expected[0])), NumberValue(ToInt(WordAt(got, 0)))};
}

Difference UnsignedDifference(Words /*call*/, Words expected, Words got) {
    return {NumberValue(expected[0]), NumberValue(WordAt(got, 0))};
}

Difference TextDifference(Words /*call*/, Words expected, Words got) {
    const auto is_bits = [](Words text) {
        return std::all_of(text.begin(), text.end(), [](Word c) { return c == '0' || c == '1'; });
    };
    const bool comparable = expected.size() == got.size() && is_bits(expected) && is_bits(got);
    Difference difference{TextValue(expected, comparable), TextValue(got, comparable)};
    if (got.empty()) {
        difference.remark = "Nothing was printed to standard output.";
    } else if (std::any_of(got.begin(), got.end(), [](Word c) { return c < '\t' || c > '~'; })) {
        difference.remark =
            "Each \\x.. is a raw byte, and not a digit. The digits are the characters '0' and '1'.";
    } else if (WithoutLineEnd(got) == ToText(expected)) {
        difference.remark = "The digits are right. Print nothing after them, not even a newline.";
    } else if (got.size() != expected.size()) {
        difference.remark = "It should print " + std::to_string(expected.size()) +
                            (expected.size() == 1 ? " character" : " characters") +
                            ", and prints " + (got.size() > expected.size() ? "more." : "fewer.");
    }
    return difference;
}

bool HasTrueValue(Words got) {
    return got.size() == 4 && got[1] >= kSignedValue && got[1] <= kDoubleValue;
}

Difference TrueValueDifference(long long expected, std::string_view type, Words got) {
    const std::uint64_t bits = std::uint64_t{got[3]} << 32U | got[2];
    std::ostringstream text;
    if (got[1] == kDoubleValue) {
        double value = 0;
        std::memcpy(&value, &bits, sizeof value);
        text << std::setprecision(17) << value;
    } else if (got[1] == kSignedValue) {
        text << static_cast<std::int64_t>(bits);
    } else {
        text << bits;
    }
    return {{std::to_string(expected)},
            {text.str()},
            "",
            Format("The result's type in this exercise is {}. Your code returns another type, with "
                   "a value that does not fit.",
                   type)};
}

bool IsTheSame(Words /*call*/, Words expected, Words got) {
    return std::equal(expected.begin(), expected.end(), got.begin(), got.end());
}

bool SameButForLineEnd(Words /*call*/, Words expected, Words got) {
    return WithoutLineEnd(got) == ToText(expected);
}

}  // namespace bitlab
