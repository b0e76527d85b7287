#include "prove/box.hpp"

#include <algorithm>
#include <bit>
#include <sstream>

#include "prove/arithmetic.hpp"

namespace bitlab::prove {
namespace {

constexpr unsigned kWordBits = 32;
constexpr unsigned kMostBitsOfACount = 6;

unsigned BitsFor(long long least, long long most) {
    if (least == most) return 0;
    const auto largest = static_cast<unsigned long long>(std::max(most, -1 - least));
    return static_cast<unsigned>(std::bit_width(largest)) + (least < 0 ? 1 : 0);
}

Value Wide(long long number) {
    return {64, static_cast<Number>(number)};
}

}  // namespace

Box::Box(const std::string& text, int first) : first_(first) {
    std::istringstream numbers(text);
    for (Range range; numbers >> range.least >> range.most;) {
        range.bits = BitsFor(range.least, range.most);
        ranges_.push_back(range);
        call_.push_back(Wide(range.least).Resized(range.bits == 0 ? kWordBits : range.bits));
    }
    // The order decides how large a diagram grows. A narrow word is likely to be a count that
    // chooses among the other words' bits, so it comes first. Wide words are likely to be combined
    // place by place, so their bits take turns.
    for (const bool narrow : {true, false}) {
        for (unsigned place = kWordBits; place-- > 0;) {
            for (std::size_t word = 0; word < ranges_.size(); ++word) {
                const unsigned bits = ranges_[word].bits;
                if (place < bits && (bits <= kMostBitsOfACount) == narrow)
                    variables_.push_back({word, place});
            }
        }
    }
    int number = first_;
    if (const int missing = first_ + static_cast<int>(variables_.size()) - bdd_varnum();
        missing > 0)
        bdd_extvarnum(missing);
    for (const auto& [word, place] : variables_)
        call_[word] = call_[word].With(place, Value(bdd_ithvar(number++)));
    for (std::size_t word = 0; word < ranges_.size(); ++word) {
        const auto [least, most, bits] = ranges_[word];
        const Value wide = call_[word].Resized(64, least < 0);
        inputs_ -= Less(wide, Wide(least), true) | Less(Wide(most), wide, true);
        call_[word] = wide.Resized(kWordBits);
    }
}

std::string Box::SimplestCall(const Inputs& chosen) const {
    std::vector<long long> words;
    for (const Range& range : ranges_) words.push_back(range.bits == 0 ? range.least : 0);
    // This walk makes no new diagram, so it works after the budget has run out.
    Inputs rest = IsAll(chosen) ? inputs_ : chosen;
    int number = first_;
    for (const auto& [word, place] : variables_) {
        bool is_one = words[word] < 0;
        if (!IsAll(rest) && bdd_var(rest) == number) {
            if (IsEmpty(is_one ? bdd_high(rest) : bdd_low(rest))) is_one = !is_one;
            rest = is_one ? bdd_high(rest) : bdd_low(rest);
        }
        const bool is_sign = ranges_[word].least < 0 && place + 1 == ranges_[word].bits;
        if (is_one) words[word] += (is_sign ? -1 : 1) * (1LL << place);
        ++number;
    }
    std::string text;
    for (const long long word : words) text += " " + std::to_string(static_cast<unsigned>(word));
    return text;
}

}  // namespace bitlab::prove
