#pragma once

#include "worker/prelude.hpp"

// The adapters of set classes use these. Each applies one operator and returns what `take` makes of
// the result, or false if the class has no such operator. The operands are not const, because a
// student may have left const off the member functions.

// An element may be passed as an int on purpose.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wsign-conversion"

namespace bitlab::sets {

#define BITLAB_IF_IT_COMPILES(expression) \
    if constexpr (requires { take(expression); }) return take(expression)

bool In(auto& set, auto k, const auto& take) {
    BITLAB_IF_IT_COMPILES(set.in(k));
    return false;
}

bool Plus(auto& left, auto& right, const auto& take) {
    BITLAB_IF_IT_COMPILES(left + right);
    return false;
}

bool Minus(auto& left, auto& right, const auto& take) {
    BITLAB_IF_IT_COMPILES(left - right);
    return false;
}

bool Times(auto& left, auto& right, const auto& take) {
    BITLAB_IF_IT_COMPILES(left * right);
    return false;
}

// The comparisons also take temporaries, and pass them on as such.
#define BITLAB_LEFT static_cast<decltype(left)>(left)
#define BITLAB_RIGHT static_cast<decltype(right)>(right)

bool AtLeast(auto&& left, auto&& right, const auto& take) {
    BITLAB_IF_IT_COMPILES(BITLAB_LEFT >= BITLAB_RIGHT);
    return false;
}

bool AtMost(auto&& left, auto&& right, const auto& take) {
    BITLAB_IF_IT_COMPILES(BITLAB_LEFT <= BITLAB_RIGHT);
    return false;
}

// C++20 also tries == the other way round, which makes a member that is not const ambiguous.
bool Equal(auto&& left, auto&& right, const auto& take) {
    BITLAB_IF_IT_COMPILES(BITLAB_LEFT.operator==(BITLAB_RIGHT));
    else BITLAB_IF_IT_COMPILES(BITLAB_LEFT == BITLAB_RIGHT);
    return false;
}

bool Unequal(auto&& left, auto&& right, const auto& take) {
    BITLAB_IF_IT_COMPILES(BITLAB_LEFT.operator!=(BITLAB_RIGHT));
    else BITLAB_IF_IT_COMPILES(operator!=(BITLAB_LEFT, BITLAB_RIGHT));
    else BITLAB_IF_IT_COMPILES(BITLAB_LEFT != BITLAB_RIGHT);
    else BITLAB_IF_IT_COMPILES(!BITLAB_LEFT.operator==(BITLAB_RIGHT));
    return false;
}

#undef BITLAB_LEFT
#undef BITLAB_RIGHT
#undef BITLAB_IF_IT_COMPILES

/// This is the `take` of an operator whose result is true or false.
struct PutTruth {
    bool operator()(bool result) const {
        reply.Put(result ? 1 : 0);
        return true;
    }

    Reply& reply;
};

}  // namespace bitlab::sets

#pragma GCC diagnostic pop
