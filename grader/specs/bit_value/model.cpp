// A call is {x, i}.

#include "model/model.hpp"

namespace bitlab::bit_value {
namespace {

/// Binary digit `i` of `x` in two's complement.
long long Digit(long long x, unsigned i) {
    return FloorDivide(x, TwoToThe(i)) % 2 != 0 ? 1 : 0;
}

Implementation From(long long (*bit_value)(long long x, unsigned i)) {
    return [=](Words call) { return Answer{ToWord(bit_value(ToInt(call[0]), call[1]))}; };
}

const bool kRegistered = RegisterModel(
    "bit_value",
    {.answer = From(Digit),
     .in_domain = [](Words call) { return call[1] < 32; },
     .mutants = {
         {"returns_the_mask",
          "This leaves the bit where it stands, so it is worth 2^i. The result must be 0 or 1.",
          "Check that a 1 in a position above 0 gives exactly 1.",
          From([](long long x, unsigned i) { return Digit(x, i) * TwoToThe(i); })},
         {"keeps_higher_bits",
          "This moves bit i to the right place, but the bits to its left are still there.",
          "Read a bit that has ones to its left.",
          From([](long long x, unsigned i) { return FloorDivide(x, TwoToThe(i)); })},
         {"counts_from_the_left", "This counts from the left. Bit 0 is the rightmost.",
          "Use a number that reads differently from its two ends.",
          From([](long long x, unsigned i) { return Digit(x, 31 - i); })},
         {"one_place_too_far", "This reads bit i + 1. The rightmost bit is number 0.",
          "Read a bit that differs from its left neighbour.",
          From([](long long x, unsigned i) { return Digit(x, i + 1); })},
         {"misses_the_sign_bit",
          "Bit 31 always reads as 0. Check that i = 31 is allowed. Also, that bit alone makes an "
          "int negative, so a test for > 0 would miss it.",
          "Read bit 31 of a negative number.",
          From([](long long x, unsigned i) { return i == 31 ? 0 : Digit(x, i); })},
         {"drops_the_sign",
          "This reads the bits of the absolute value. A negative number has bits of its own: its "
          "two's complement.",
          "Read the middle bits of a negative number.",
          From([](long long x, unsigned i) { return Digit(x < 0 ? -x : x, i); })},
         {"sixteen_bits_only", "This sees only the low 16 bits. An int has 32.",
          "Read a 1 in the upper half of a positive number.",
          From([](long long x, unsigned i) { return i < 16 ? Digit(x, i) : Digit(x, 31); })},
     }});

}  // namespace
}  // namespace bitlab::bit_value
