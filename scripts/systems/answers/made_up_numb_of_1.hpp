#pragma once

// This answer is right, but its 32 steps put it in the second band for speed.
inline int NumbOf_1(int n) {
    const unsigned bits = n < 0 ? 0U - static_cast<unsigned>(n) : static_cast<unsigned>(n);
    unsigned ones = 0;
    for (unsigned i = 0; i < 32; ++i) ones += bits >> i & 1U;
    return static_cast<int>(ones);
}
