// A call is {n}, and its answer is the printed text.

#include "model/model.hpp"

#include <algorithm>
#include <climits>
#include <cstdlib>

namespace bitlab::dec_to_bin {
namespace {

std::string Sign(long long n) {
    return n < 0 ? "-" : "";
}

std::string Digits(long long n) {
    unsigned count = 1;
    for (long long rest = std::abs(n); rest > 1; rest /= 2) ++count;
    return BinaryDigits(std::abs(n), count);
}

std::string Written(long long n) {
    return Sign(n) + Digits(n);
}

Implementation From(std::string (*print)(long long n)) {
    return [=](Words call) { return FromText(print(ToInt(call[0]))); };
}

const bool kRegistered = RegisterModel(
    "dec_to_bin",
    {.answer = From(Written),
     .mutants =
         {
             {"reversed", "This prints the lowest bit first. Start with the highest one.",
              "Print a number that reads differently from its two ends.", From([](long long n) {
                  std::string digits = Digits(n);
                  std::reverse(digits.begin(), digits.end());
                  return Sign(n) + digits;
              })},
             {"nothing_for_zero", "0 needs one digit, although it has no ones. Treat it apart.",
              "Print 0.", From([](long long n) { return n == 0 ? "" : Written(n); })},
             {"keeps_leading_zeros", "This prints all 32 bits. Start at the highest one.",
              "Print a small number, and compare the whole text.",
              From([](long long n) { return Sign(n) + BinaryDigits(std::abs(n), 32); })},
             {"drops_trailing_zeros",
              "This leaves out the zeros after the last 1. They are digits too.",
              "Print an even number other than 0.", From([](long long n) {
                  return n == 0 ? "0" : Written(n).substr(0, Written(n).rfind('1') + 1);
              })},
             {"drops_the_sign", "A negative number starts with a minus sign.",
              "Print a negative number.", From(Digits)},
             {"twos_complement",
              "These are the bits as they are stored. Print a minus sign, then the absolute value.",
              "Check all the digits of a negative number.",
              From([](long long n) { return Digits(ToWord(n)); })},
             {"sixteen_bits", "This looks at the lowest 16 bits only. An int has 32.",
              "Print a number above 65535.",
              From([](long long n) { return Sign(n) + Digits(n % 65536); })},
             {"loses_the_lowest_int",
              "The absolute value of INT_MIN is 2^31. So bit 31 must be printed too, and the value "
              "needs an unsigned.",
              "Print INT_MIN.", From([](long long n) { return n == INT_MIN ? "-0" : Written(n); })},
             {"trailing_newline",
              "Leave out the std::endl or \"\\n\": the caller decides what follows.",
              "Check that nothing follows the last digit.",
              From([](long long n) { return Written(n) + "\n"; })},
         },
     .unplanted = {
         {"nothing_for_negatives",
          "This prints nothing for a negative number. Print a minus sign, then the digits of the "
          "absolute value.",
          "", From([](long long n) { return n < 0 ? "" : Written(n); })},
     }});

}  // namespace
}  // namespace bitlab::dec_to_bin
