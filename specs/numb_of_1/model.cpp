#include "model/contract.hpp"

namespace bitlab::numb_of_1 {

/// Returns the sum of the binary digits of a value that is not negative.
int DigitSum(long long value) {
    // It takes eight digits at a time, so that all 2^32 inputs can be verified in minutes.
    static constexpr auto kSums = [] {
        std::array<int, 256> sums{};
        for (unsigned i = 1; i < sums.size(); ++i) sums[i] = sums[i / 2] + static_cast<int>(i % 2);
        return sums;
    }();
    return value == 0 ? 0 : kSums[static_cast<std::size_t>(value % 256)] + DigitSum(value / 256);
}

const bool kRegistered = RegisterFunction<int(int)>(
    "numb_of_1",
    {.name = "NumbOf_1",
     .parameters = {{"n"}},
     .model = [](long long n) { return DigitSum(std::abs(n)); },
     .mutants =
         {
             {"twos_complement", [](long long n) { return DigitSum(ToWord(n)); }},
             {"zero_for_negatives", [](long long n) { return n < 0 ? 0 : DigitSum(n); }},
             {"inverts_for_abs", [](long long n) { return DigitSum(n < 0 ? -n - 1 : n); }},
             {"zero_for_int_min",
              [](long long n) { return n == INT_MIN ? 0 : DigitSum(std::abs(n)); }},
             {"sixteen_bits_only", [](long long n) { return DigitSum(std::abs(n) % 65536); }},
             {"skips_bit_0", [](long long n) { return DigitSum(std::abs(n) / 2); }},
             {"counts_all_digits",
              [](long long n) {
                  int digits = 0;
                  for (; n != 0; n /= 2) ++digits;
                  return digits;
              }},
         },
     .unplanted = {
         {"misses_the_highest_one",
          [](long long n) { return n == 0 ? 0 : DigitSum(std::abs(n)) - 1; }},
         {"eight_bits_only", [](long long n) { return DigitSum(std::abs(n) % 256); }},
         {"four_bits_only", [](long long n) { return DigitSum(std::abs(n) % 16); }},
         {"twos_complement_without_sign",
          [](long long n) { return DigitSum(ToWord(n) % TwoToThe(31)); }},
         {"finds_only_bit_0", [](long long n) { return std::abs(n) % 2; }},
         {"counts_bit_0_again", [](long long n) { return std::abs(n) % 2 * 32; }},
         {"adds_the_masks", [](long long n) { return std::abs(n); }},
         {"counts_the_zeros", [](long long n) { return 32 - DigitSum(std::abs(n)); }},
     }});

}  // namespace bitlab::numb_of_1
