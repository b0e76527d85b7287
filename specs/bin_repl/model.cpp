#include "model/contract.hpp"

namespace bitlab::bin_repl {

std::string Digits(int n) {
    return BinaryDigits(n < 0 ? n + 65536 : n, 16);
}

/// Joins what `print` gives for each digit and its position, from the highest down.
std::string EachDigit(int n, std::string (*print)(int digit, unsigned position)) {
    std::string text;
    unsigned position = 16;
    for (const char digit : Digits(n)) text += print(digit - '0', --position);
    return text;
}

const bool kRegistered = RegisterFunction<void(short)>(
    "bin_repl",
    {.name = "BinRepl",
     .parameters = {{"n"}},
     .model = Digits,
     .mutants = {
         {"reversed",
          [](short n) {
              const std::string digits = Digits(n);
              return std::string(digits.rbegin(), digits.rend());
          }},
         {"skips_leading_zeros",
          [](short n) { return n == 0 ? "0" : Digits(n).substr(Digits(n).find('1')); }},
         {"skips_bit_0", [](short n) { return Digits(n).substr(0, 15); }},
         {"thirty_two_bits", [](short n) { return BinaryDigits(ToWord(n), 32); }},
         {"drops_the_sign", [](short n) { return BinaryDigits(std::abs(n), 16); }},
         {"sign_and_magnitude",
          [](short n) { return (n < 0 ? "1" : "0") + BinaryDigits(std::abs(n), 15); }},
         {"loses_the_lowest_short", [](short n) { return Digits(n == SHRT_MIN ? 0 : n); }},
         {"trailing_newline", [](short n) { return Digits(n) + "\n"; }},
     },
.unplanted = {
{"raw_bytes", [](short n) { return EachDigit(n, [](int digit, unsigned) { return std::string(1, static_cast<char>(digit)); }); }},
{"prints_character_codes", [](short n) { return EachDigit(n, [](int digit, unsigned) { return std::to_string('0' + digit); }); }},
{"prints_the_masks", [](short n) { return EachDigit(n, [](int digit, unsigned i) { return std::to_string(digit * TwoToThe(i)); }); }},
{"always_prints_bit_0", [](short n) { return std::string(16, Digits(n).back()); }},
{"finds_only_bit_0", [](short n) { return std::string(15, '0') + Digits(n).back(); }},
{"spaces_between", [](short n) { return EachDigit(n, [](int digit, unsigned) { return std::to_string(digit) + " "; }); }},
{"one_digit_a_line", [](short n) { return EachDigit(n, [](int digit, unsigned) { return std::to_string(digit) + "\n"; }); }},
{"prints_the_opposite", [](short n) { return EachDigit(n, [](int digit, unsigned) { return std::to_string(1 - digit); }); }},
{"mask_keeps_its_sign", [](short n) {
 const std::size_t zeros = std::min<std::size_t>(Digits(n).find('1'), 16);
 return std::string(zeros, '0') + std::string(16 - zeros, '1'); }},
{"space_between_bytes", [](short n) { return Digits(n).insert(8, " "); }},
{"spaces_between_fours", [](short n) { return Digits(n).insert(12, " ").insert(8, " ").insert(4, " "); }},
{"eight_bits_only", [](short n) { return Digits(n).substr(8); }},
{"two_bits_only", [](short n) { return Digits(n).substr(14); }},
{"skips_bit_15", [](short n) { return Digits(n).substr(1); }},
{"starts_at_bit_16", [](short n) { return Digits(n).front() + Digits(n); }},
{"counts_from_one", [](short n) { return Digits(n).front() + Digits(n).substr(0, 15); }},
{"stops_at_zero", [](short n) { return n <= 0 ? std::string() : Digits(n).substr(Digits(n).find('1')); }},
{"reversed_until_zero", [](short n) { const std::string digits = Digits(n); return n <= 0 ? "" : std::string(digits.rbegin(), digits.rend()).substr(0, 16 - digits.find('1')); }},
}});

}  // namespace bitlab::bin_repl
