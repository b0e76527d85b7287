#pragma once

#include "worker/canary_calls.hpp"
#include "worker/prelude.hpp"

// This adapter has no student code, and its faults and cost are known. If a tool reports anything
// else about it, the machine is at fault.
bool bitlab::Serve(const Word* call, Reply& reply) {  // NOLINT(misc-definitions-in-headers)
    if (call[0] == canary::kAddOne) {
        const int sum = static_cast<int>(call[1]) + 1;
        reply.Put(static_cast<Word>(sum));
    } else if (call[0] == canary::kPrint) {
        __builtin_printf("%u", call[1]);  // The built-in needs no header.
    } else if (call[0] == canary::kReadVariable) {
        volatile Word variable;
        if (call[1] != 0) variable = call[1];
        reply.Put(variable);
    } else {
        asm volatile(".rept %c0\n nop\n .endr" : : "i"(canary::kIdleInstructions));
    }
    return true;
}
