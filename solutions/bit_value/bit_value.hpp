#pragma once

/// Returns bit `i` of `x`, 0 or 1. Bit 0 is the rightmost; `i` is 0..31.
inline int BitValue(int x, unsigned i) {
    // Shift the wanted bit to position 0, then clear everything to its left.
    return (x >> i) & 1;
}
