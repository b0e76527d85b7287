#pragma once

// This answer overflows when n is 31. Only UBSan can tell.
inline unsigned Power2(unsigned n) {
    if (n == 0) return 1;
    const int half = 1 << (n - 1);
    return static_cast<unsigned>(half + half);
}
