#include "model/contract.hpp"

namespace bitlab::dec_to_bin {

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

const bool kRegistered = RegisterFunction<void(int)>(
    "dec_to_bin",
    {.name = "DecToBin",
     .parameters = {{"n"}},
     .model = Written,
     .mutants =
         {
             {"reversed",
              [](int n) {
                  const std::string digits = Digits(n);
                  return Sign(n) + std::string(digits.rbegin(), digits.rend());
              }},
             {"nothing_for_zero", [](int n) { return n == 0 ? "" : Written(n); }},
             {"keeps_leading_zeros",
              [](int n) { return Sign(n) + BinaryDigits(std::llabs(n), 32); }},
             {"drops_trailing_zeros",
              [](int n) { return n == 0 ? "0" : Written(n).substr(0, Written(n).rfind('1') + 1); }},
             {"drops_the_sign", [](int n) { return Digits(n); }},
             {"twos_complement", [](int n) { return Digits(ToWord(n)); }},
             {"sixteen_bits", [](int n) { return Sign(n) + Digits(n % 65536); }},
             {"loses_the_lowest_int", [](int n) { return n == INT_MIN ? "-0" : Written(n); }},
             {"trailing_newline", [](int n) { return Written(n) + "\n"; }},
         },
     .unplanted = {{"nothing_for_negatives", [](int n) { return n < 0 ? "" : Written(n); }}}});

}  // namespace bitlab::dec_to_bin
