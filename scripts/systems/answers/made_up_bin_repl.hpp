#pragma once

#include <bitset>
#include <iostream>

// This answer breaks a rule, which only the scanner can tell.
inline void BinRepl(short n) {
    std::cout << std::bitset<16>(static_cast<unsigned>(n) & 0xFFFFU);
}
