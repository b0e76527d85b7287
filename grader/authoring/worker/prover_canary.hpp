#pragma once

#include "worker/prelude.hpp"

// The prover is tried on this. A call is {x, variant}. Variants 0 and 1 both give the lowest bit of
// x, and each of the others has a fault on one input.

bool bitlab::Serve(const Word* call, Reply& reply) {
    const int x = static_cast<int>(call[0]);
    const Word variant = call[1];
    int bit;
    if (variant != 4 || x != 77) bit = x & 1;
    if (variant == 1) bit = x % 2 != 0 ? 1 : 0;
    if (variant == 2 && x == 1000) bit = 1;
    if (variant == 3) bit = 1 - ((x + 1) & 1);
    reply.Put(static_cast<Word>(bit));
    return true;
}
