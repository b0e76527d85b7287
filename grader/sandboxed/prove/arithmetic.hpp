#pragma once

#include "prove/value.hpp"

// These are the circuits of a processor, with a set of inputs on each wire. Both operands have the
// same width, and so has the result, which wraps round.

namespace bitlab::prove {

Value operator&(const Value& a, const Value& b);
Value operator|(const Value& a, const Value& b);
Value operator^(const Value& a, const Value& b);
Value operator+(const Value& a, const Value& b);
Value operator-(const Value& a, const Value& b);
Value operator*(const Value& a, const Value& b);

/// Returns the absolute value of a signed `a`, to be read as unsigned.
Value Magnitude(const Value& a);

struct Division {
    Value quotient;
    Value remainder;
};

/// `b` must be known, and must not be 0.
Division Divide(const Value& a, const Value& b, bool is_signed);

/// The result means nothing where `count` is the width or more.
Value ShiftLeft(const Value& a, const Value& count);
Value ShiftRight(const Value& a, const Value& count, bool is_signed);

Inputs Equal(const Value& a, const Value& b);
Inputs Less(const Value& a, const Value& b, bool is_signed);

}  // namespace bitlab::prove
