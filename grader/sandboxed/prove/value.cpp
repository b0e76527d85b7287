#include "prove/value.hpp"

#include "prove/budget.hpp"

namespace bitlab::prove {
namespace {

Number Ones(unsigned count) {
    return count >= kMostBits ? ~Number{0} : (Number{1} << count) - 1;
}

/// `number` holds the bits above the lowest `places`, on which all `running` inputs agree.
Value SplitBelow(unsigned places, Number number, const Value& value, const Inputs& running,
                 const Case& take) {
    Spend(places / 4, running);
    while (places-- > 0) {
        const Inputs ones = running & value[places];
        if (IsEmpty(ones)) continue;
        const Number with_one = number | Number{1} << places;
        if (ones.id() != running.id()) {
            const Value low = SplitBelow(places, number, value, running - ones, take);
            return Choose(value[places], SplitBelow(places, with_one, value, ones, take), low);
        }
        number = with_one;
    }
    return take(number, running);
}

}  // namespace

Value::Value(unsigned width, Number number) : number_(number & Ones(width)), width_(width) {}

Value::Value(std::vector<Inputs> bits) : width_(static_cast<unsigned>(bits.size())) {
    for (unsigned place = 0; place < width_; ++place) {
        if (IsAll(bits[place])) {
            number_ |= Number{1} << place;
        } else if (!IsEmpty(bits[place])) {
            number_ = 0;
            bits_ = std::move(bits);
            return;
        }
    }
}

const Inputs& Value::operator[](unsigned place) const {
    if (place >= width_) return bddfalse;
    if (!IsKnown()) return bits_[place];
    return (number_ >> place & 1U) != 0 ? bddtrue : bddfalse;
}

Value Value::Slice(unsigned first, unsigned width) const {
    if (IsKnown()) return {width, first < kMostBits ? number_ >> first : 0};
    return FromBits(width, [&](unsigned place) { return (*this)[first + place]; });
}

Value Value::Resized(unsigned width, bool is_signed) const {
    if (!is_signed || width <= width_ || IsEmpty(Sign())) return Slice(0, width);
    if (IsKnown()) return {width, number_ | ~Ones(width_)};
    return FromBits(width, [&](unsigned place) { return (*this)[std::min(place, width_ - 1)]; });
}

Value Value::With(unsigned first, const Value& part) const {
    if (IsKnown() && part.IsKnown())
        return {width_, (number_ & ~(Ones(part.width_) << first)) | part.number_ << first};
    return FromBits(width_, [&](unsigned place) {
        return place >= first && place - first < part.width_ ? part[place - first] : (*this)[place];
    });
}

Value Choose(const Inputs& chosen, const Value& inside, const Value& outside) {
    if (IsEmpty(chosen)) return outside;
    if (IsAll(chosen) || inside == outside) return inside;
    return FromBits(inside.width(),
                    [&](unsigned place) { return bdd_ite(chosen, inside[place], outside[place]); });
}

std::optional<Value> SameFor(const Inputs& inputs, const Value& value) {
    if (value.IsKnown()) return value;
    Number number = 0;
    for (unsigned place = 0; place < value.width(); ++place) {
        const Inputs ones = inputs & value[place];
        if (IsEmpty(ones)) continue;
        if (ones.id() != inputs.id()) return std::nullopt;
        number |= Number{1} << place;
    }
    return Value(value.width(), number);
}

Value ForEachCase(const Value& value, const Inputs& running, const Case& take) {
    if (value.IsKnown()) return take(value.number(), running);
    return SplitBelow(value.width(), 0, value, running, take);
}

}  // namespace bitlab::prove
