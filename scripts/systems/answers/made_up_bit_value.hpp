#pragma once

// This answer reads a variable that is never set when i is 31. Only memcheck can tell.
inline int BitValue(int x, unsigned i) {
    int unset;
    if (i < 31) unset = 0;
    const int bit = x >> i & 1;
    return unset == 12345 ? 0 : bit;
}
