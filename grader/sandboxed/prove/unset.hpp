#pragma once

#include "prove/value.hpp"

// Reading an unset variable is a doubt at once. But Clang also loads a whole small struct in order
// to pass it on, and a whole word in order to change one bit-field. There, padding and other
// members may well be unset. Such bits take the value of one more variable, which stands for
// "unknown". They may be copied, shifted and masked out. Any other use is a doubt.

namespace bitlab::prove {

/// It is the first variable, so a diagram depends on it only if it begins with it.
inline constexpr int kUnknownVariable = 0;

inline Value Unknown(unsigned width) {
    return FromBits(width, [](unsigned) { return bdd_ithvar(kUnknownVariable); });
}

inline void RequireSet(const Value& value, const Inputs& running) {
    for (unsigned place = 0; !value.IsKnown() && place < value.width(); ++place) {
        const Inputs& bit = value[place];
        if (!IsEmpty(bit) && !IsAll(bit) && bdd_var(bit) == kUnknownVariable)
            DoubtIfAny(running & (bdd_low(bit) ^ bdd_high(bit)), Obstacle::kUnsetValue);
    }
}

}  // namespace bitlab::prove
