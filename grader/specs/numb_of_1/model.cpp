// A call is {n}.

#include "model/model.hpp"

#include <array>
#include <climits>
#include <cstdlib>

namespace bitlab::numb_of_1 {
namespace {

/// The sum of the binary digits of a value that is not negative.
int DigitSum(long long value) {
    // Eight digits at a time, so that all 2^32 inputs can be verified in minutes.
    static constexpr auto kSums = [] {
        std::array<int, 256> sums{};
        for (unsigned i = 1; i < sums.size(); ++i) sums[i] = sums[i / 2] + static_cast<int>(i % 2);
        return sums;
    }();
    return value == 0 ? 0 : kSums[static_cast<std::size_t>(value % 256)] + DigitSum(value / 256);
}

Implementation From(int (*count)(long long n)) {
    return [=](Words call) { return Answer{ToWord(count(ToInt(call[0])))}; };
}

const bool kRegistered = RegisterModel(
    "numb_of_1",
    {.answer = From([](long long n) { return DigitSum(std::abs(n)); }),
     .mutants = {
         {"twos_complement",
          "This counts the ones of the two's complement. Take the absolute value first.",
          "Count a negative number.", From([](long long n) { return DigitSum(ToWord(n)); })},
         {"zero_for_negatives",
          "This gives 0 for every negative number. Take the absolute value first.",
          "Check that a number and its negative have the same count.",
          From([](long long n) { return n < 0 ? 0 : DigitSum(n); })},
         {"inverts_for_abs",
          "Inverting the bits of a negative n gives -n - 1, which is one short of the absolute "
          "value.",
          "Count -1, or another negative odd number.",
          From([](long long n) { return DigitSum(n < 0 ? -n - 1 : n); })},
         {"zero_for_int_min",
          "The absolute value of INT_MIN is 2^31, which has one 1. So bit 31 must be counted too, "
          "and the value needs an unsigned.",
          "Count the lowest int.",
          From([](long long n) { return n == INT_MIN ? 0 : DigitSum(std::abs(n)); })},
         {"sixteen_bits_only", "This counts only the low 16 bits. An int has 32.",
          "Count a number with ones in its upper half.",
          From([](long long n) { return DigitSum(std::abs(n) % 65536); })},
         {"skips_bit_0", "This misses bit 0. Count it before any shift moves it away.",
          "Count an odd number.", From([](long long n) { return DigitSum(std::abs(n) / 2); })},
         {"counts_all_digits", "This counts the zeros as well as the ones.",
          "Count a number with a 0 among its digits.", From([](long long n) {
              int digits = 0;
              for (; n != 0; n /= 2) ++digits;
              return digits;
          })},
     }});

}  // namespace
}  // namespace bitlab::numb_of_1
