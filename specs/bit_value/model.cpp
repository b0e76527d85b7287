#include "model/contract.hpp"

namespace bitlab::bit_value {

/// Returns binary digit `i` of `x` in two's complement.
long long Digit(long long x, unsigned i) {
    return FloorDivide(x, TwoToThe(i)) % 2 != 0 ? 1 : 0;
}

/// Returns the binary digits that `x` has in common with a number below 64.
long long Shared(long long x, unsigned small) {
    long long shared = 0;
    for (unsigned i = 0; i < 6; ++i) shared += Digit(x, i) * Digit(small, i) * TwoToThe(i);
    return shared;
}

const bool
    kRegistered =
        RegisterFunction<int(int, unsigned)>(
            "bit_value",
            {.name = "BitValue",
             .parameters = {{"x"}, {"i", 0, 31}},
             .model = Digit,
             .mutants =
                 {
                     {"returns_the_mask",
                      [](int x, unsigned i) { return Digit(x, i) * TwoToThe(i); }},
                     {"keeps_higher_bits",
                      [](int x, unsigned i) { return FloorDivide(x, TwoToThe(i)); }},
                     {"counts_from_the_left", [](int x, unsigned i) { return Digit(x, 31 - i); }},
                     {"one_place_too_far", [](int x, unsigned i) { return Digit(x, i + 1); }},
                     {"misses_the_sign_bit",
                      [](int x, unsigned i) { return i == 31 ? 0 : Digit(x, i); }},
                     {"drops_the_sign", [](int x, unsigned i) { return Digit(std::llabs(x), i); }},
                     {"sixteen_bits_only",
                      [](int x, unsigned i) { return Digit(x, i < 16 ? i : 31); }},
                 },
             .unplanted = {
                 {"always_reads_bit_0", [](int x, unsigned) { return Digit(x, 0); }},
                 {"bit_0_in_place_of_most",
                  [](int x, unsigned i) { return i == 31 ? 0 : Digit(x, 0); }},
                 {"finds_only_bit_0", [](int x, unsigned i) { return i == 0 ? Digit(x, 0) : 0; }},
                 {"minus_one_for_bit_31",
                  [](int x, unsigned i) { return Digit(x, i) * (i == 31 ? -1 : 1); }},
                 {"tests_the_whole_number", [](int x, unsigned) { return x != 0; }},
                 {"tests_higher_bits_too",
                  [](int x, unsigned i) { return FloorDivide(x, TwoToThe(i)) != 0; }},
                 {"gives_the_opposite", [](int x, unsigned i) { return 1 - Digit(x, i); }},
                 {"sets_the_bit",
                  [](int x, unsigned i) { return x + (1 - Digit(x, i)) * TwoToThe(i); }},
                 {"flips_the_bit",
                  [](int x, unsigned i) { return x + (1 - 2 * Digit(x, i)) * TwoToThe(i); }},
                 {"masks_with_the_position", [](int x, unsigned i) { return Shared(x, i); }},
                 {"tests_with_the_position", [](int x, unsigned i) { return Shared(x, i) != 0; }},
                 {"caret_for_power",
                  [](int x, unsigned i) { return Shared(x, i / 2 % 2 == 0 ? i + 2 : i - 2) != 0; }},
             }});

}  // namespace bitlab::bit_value
