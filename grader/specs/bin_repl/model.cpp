// A call is {n}, and its answer is the printed text.

#include "model/model.hpp"

#include <algorithm>
#include <cstdlib>

namespace bitlab::bin_repl {
namespace {

std::string Digits(int n) {
    return BinaryDigits(n < 0 ? n + 65536 : n, 16);
}

Implementation From(std::string (*print)(int n)) {
    return [=](Words call) { return FromText(print(static_cast<short>(call[0]))); };
}

const bool kRegistered = RegisterModel(
    "bin_repl",
    {.answer = From(Digits),
     .mutants = {
         {"reversed", "This prints the lowest bit first. Start with bit 15.",
          "Print a number that reads differently from its two ends.", From([](int n) {
              std::string digits = Digits(n);
              std::reverse(digits.begin(), digits.end());
              return digits;
          })},
         {"skips_leading_zeros", "This leaves out the leading zeros. All 16 bits are wanted.",
          "Print a small positive number, and compare the whole text.", From([](int n) {
              return Digits(n).substr(std::min<std::size_t>(Digits(n).find('1'), 15));
          })},
         {"skips_bit_0", "The loop stops one step early: bit 0 is missing.",
          "Check the length and the last digit.",
          From([](int n) { return Digits(n).substr(0, 15); })},
         {"thirty_two_bits", "This prints the 32 bits of an int. A short has 16.",
          "Check that there are exactly 16 digits.",
          From([](int n) { return BinaryDigits(ToWord(n), 32); })},
         {"drops_the_sign",
          "This prints the absolute value. A negative short is stored in two's complement, and "
          "those are the bits to print.",
          "Print a negative number.", From([](int n) { return BinaryDigits(std::abs(n), 16); })},
         {"sign_and_magnitude",
          "This prints a sign bit and then the absolute value. A negative short is stored in two's "
          "complement.",
          "Check all the digits of a negative number.",
          From([](int n) { return (n < 0 ? "1" : "0") + BinaryDigits(std::abs(n), 15); })},
         {"loses_the_lowest_short",
          "Only -32768 goes wrong. It is the one short whose negative does not fit in a short.",
          "Print the lowest short.", From([](int n) { return Digits(n == -32768 ? 0 : n); })},
         {"trailing_newline",
          "Leave out the std::endl or \"\\n\": the caller decides what follows.",
          "Check that nothing follows the last digit.",
          From([](int n) { return Digits(n) + "\n"; })},
     }});

}  // namespace
}  // namespace bitlab::bin_repl
