#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "prove/doubt.hpp"

namespace bitlab::prove {

using Number = __uint128_t;
inline constexpr unsigned kMostBits = 128;

/// An integer, an address or a small struct, for all inputs at once. Each bit is the set of inputs
/// for which it is 1. Most values do not depend on the input, and are kept as a plain number.
class Value {
public:
    Value() = default;
    Value(unsigned width, Number number);
    /// The lowest bit comes first.
    explicit Value(std::vector<Inputs> bits);
    explicit Value(const Inputs& truth) : Value(std::vector{truth}) {}

    unsigned width() const { return width_; }
    bool IsKnown() const { return bits_.empty(); }
    /// This has a meaning only if the value is known.
    Number number() const { return number_; }

    const Inputs& operator[](unsigned place) const;
    const Inputs& Sign() const { return (*this)[width_ - 1]; }
    bool operator==(const Value& other) const = default;

    /// Returns `width` bits from place `first` upwards. Those beyond the end are 0.
    Value Slice(unsigned first, unsigned width) const;
    Value Resized(unsigned width, bool is_signed = false) const;
    /// Returns a copy that has the bits of `part` from place `first` upwards.
    Value With(unsigned first, const Value& part) const;

private:
    Number number_ = 0;
    unsigned width_ = 0;
    std::vector<Inputs> bits_;
};

/// Makes a value from a function that gives the bit for each place, and calls it from 0 upwards.
Value FromBits(unsigned width, const auto& bit_at) {
    std::vector<Inputs> bits;
    bits.reserve(width);
    for (unsigned place = 0; place < width; ++place) bits.push_back(bit_at(place));
    return Value(std::move(bits));
}

/// Returns `inside` for the `chosen` inputs, and `outside` for the others.
Value Choose(const Inputs& chosen, const Value& inside, const Value& outside);

/// Returns the number that `value` is for all of `inputs`, if there is one.
std::optional<Value> SameFor(const Inputs& inputs, const Value& value);

using Case = std::function<Value(Number number, const Inputs& inputs)>;

/// Calls `take` for each number that `value` is among the `running` inputs, and merges the results.
Value ForEachCase(const Value& value, const Inputs& running, const Case& take);

}  // namespace bitlab::prove
