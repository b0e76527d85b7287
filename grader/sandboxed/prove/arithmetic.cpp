#include "prove/arithmetic.hpp"

namespace bitlab::prove {
namespace {

bool AreKnown(const Value& a, const Value& b) {
    return a.IsKnown() && b.IsKnown();
}

Value Bitwise(const Value& a, const Value& b, const auto& operation) {
    if (AreKnown(a, b)) return {a.width(), operation(a.number(), b.number())};
    return FromBits(a.width(), [&](unsigned place) { return operation(a[place], b[place]); });
}

/// Subtraction adds the complement of `b`, and one more.
Value Add(const Value& a, const Value& b, bool subtracts) {
    Inputs carry = subtracts ? bddtrue : bddfalse;
    return FromBits(a.width(), [&](unsigned place) {
        const Inputs differ = bdd_apply(a[place], b[place], subtracts ? bddop_biimp : bddop_xor);
        const Inputs sum = differ ^ carry;
        if (place + 1 < a.width()) carry = bdd_ite(differ, carry, a[place]);
        return sum;
    });
}

Value NegatedFor(const Inputs& inputs, const Value& a) {
    return IsEmpty(inputs) ? a : Choose(inputs, Value(a.width(), 0) - a, a);
}

Value MovedUp(const Value& a, unsigned places) {
    return Value(a.width(), 0).With(places, a);
}

/// Each bit of `count` decides on one move by a power of two.
Value Shift(Value a, const Value& count, const auto& move) {
    if (count.IsKnown()) return move(a, static_cast<unsigned>(count.number() % a.width()));
    for (unsigned place = 0; 1U << place < a.width(); ++place)
        a = Choose(count[place], move(a, 1U << place), a);
    return a;
}

Division DivideUnsigned(const Value& a, const Value& b) {
    const unsigned width = a.width();
    if (AreKnown(a, b)) return {{width, a.number() / b.number()}, {width, a.number() % b.number()}};
    // This is long division. The remainder never has more bits than have been brought down.
    Division result{{width, 0}, {width, 0}};
    for (unsigned place = width; place-- > 0;) {
        const Value rest = MovedUp(result.remainder, 1).With(0, Value(a[place]));
        const Inputs fits = !Less(rest, b, false);
        result.quotient = result.quotient.With(place, Value(fits));
        result.remainder = IsEmpty(fits) ? rest : Choose(fits, rest - b, rest);
    }
    return result;
}

}  // namespace

Value operator&(const Value& a, const Value& b) {
    return Bitwise(a, b, std::bit_and());
}

Value operator|(const Value& a, const Value& b) {
    return Bitwise(a, b, std::bit_or());
}

Value operator^(const Value& a, const Value& b) {
    return Bitwise(a, b, std::bit_xor());
}

Value operator+(const Value& a, const Value& b) {
    return AreKnown(a, b) ? Value(a.width(), a.number() + b.number()) : Add(a, b, false);
}

Value operator-(const Value& a, const Value& b) {
    return AreKnown(a, b) ? Value(a.width(), a.number() - b.number()) : Add(a, b, true);
}

Value operator*(const Value& a, const Value& b) {
    if (AreKnown(a, b)) return {a.width(), a.number() * b.number()};
    if (a.IsKnown()) return b * a;
    // A small negative factor is nearly all ones, each of which would cost an addition.
    const Value factor = Magnitude(b);
    Value product(a.width(), 0);
    for (unsigned place = 0; place < a.width(); ++place) {
        if (!IsEmpty(factor[place]))
            product = product + Choose(factor[place], MovedUp(a, place), {a.width(), 0});
    }
    return NegatedFor(b.Sign(), product);
}

Value Magnitude(const Value& a) {
    return NegatedFor(a.Sign(), a);
}

Division Divide(const Value& a, const Value& b, bool is_signed) {
    if (!is_signed) return DivideUnsigned(a, b);
    const auto [quotient, remainder] = DivideUnsigned(Magnitude(a), Magnitude(b));
    return {NegatedFor(a.Sign() ^ b.Sign(), quotient), NegatedFor(a.Sign(), remainder)};
}

Value ShiftLeft(const Value& a, const Value& count) {
    return Shift(a, count, MovedUp);
}

Value ShiftRight(const Value& a, const Value& count, bool is_signed) {
    return Shift(a, count, [=](const Value& moved, unsigned places) {
        return moved.Slice(places, moved.width() - places).Resized(moved.width(), is_signed);
    });
}

Inputs Equal(const Value& a, const Value& b) {
    if (AreKnown(a, b)) return a == b ? bddtrue : bddfalse;
    Inputs equal = bddtrue;
    for (unsigned place = 0; place < a.width(); ++place) equal &= bdd_biimp(a[place], b[place]);
    return equal;
}

Inputs Less(const Value& a, const Value& b, bool is_signed) {
    Inputs less = AreKnown(a, b) && a.number() < b.number() ? bddtrue : bddfalse;
    for (unsigned place = 0; !AreKnown(a, b) && place < a.width(); ++place)
        less = bdd_ite(a[place] ^ b[place], b[place], less);
    return is_signed ? less ^ a.Sign() ^ b.Sign() : less;
}

}  // namespace bitlab::prove
