#pragma once

#include "worker/prelude.hpp"
#include "worker/result_forms.hpp"

// A student may return another type than the interface has. If that type is wider, converting it
// could turn a wrong value into the right one, so the answer then carries the true value too.

namespace bitlab {

template <typename Wanted, typename Number>
void PutIfItDiffers(Wanted result, Number value, Reply& reply) {
    if (static_cast<Number>(result) == value && (result < Wanted()) == (value < Number())) return;
    unsigned long long bits = 0;
    if constexpr (sizeof(Number) <= sizeof bits && requires { value % 2; }) {
        reply.Put(value < Number() ? kSignedValue : kUnsignedValue);
        bits = static_cast<unsigned long long>(value);
    } else {
        reply.Put(kDoubleValue);
        bits = __builtin_bit_cast(unsigned long long, static_cast<double>(value));
    }
    reply.Put(static_cast<Word>(bits));
    reply.Put(static_cast<Word>(bits >> 32U));
}

/// Answers with `result`, which is what the student's `returned` has been converted to.
template <typename Wanted, typename Returned>
void PutResult(Wanted result, Returned& returned, Reply& reply) {
    reply.Put(static_cast<Word>(result));
    // The plus turns an enumeration, or a class with a conversion, into its number.
    if constexpr (requires { requires !__is_class(decltype(+returned)); }) {
        constexpr auto kBytes = __is_class(Returned) ? sizeof(+returned) : sizeof(Returned);
        if constexpr (kBytes > sizeof(Wanted) || !requires { +returned % 2; })
            bitlab::PutIfItDiffers(result, +returned, reply);
    }
}

/// Any value but 0 counts as true, as it does in a condition.
template <typename Returned>
void PutResult(bool result, Returned& /*returned*/, Reply& reply) {
    reply.Put(result ? 1 : 0);
}

/// Works like PutResult where the interface has `unsigned`.
void PutWord(auto returned, Reply& reply) {
    bitlab::PutResult(static_cast<Word>(returned), returned, reply);
}

}  // namespace bitlab
