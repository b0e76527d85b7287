#include "model/contract.hpp"

namespace bitlab::power2 {

const bool kRegistered = RegisterFunction<unsigned(unsigned)>(
    "power2",
    {.name = "Power2",
     .parameters = {{"n", 0, 31}},
     .model = TwoToThe,
     .mutants =
         {
             {"caret_for_power", [](unsigned n) { return n / 2 % 2 == 0 ? n + 2 : n - 2; }},
             {"starts_from_two", [](unsigned n) { return TwoToThe(n + 1); }},
             {"doubles_the_exponent", [](unsigned n) { return 2 * n; }},
             {"zero_for_zero", [](unsigned n) { return n == 0 ? 0 : TwoToThe(n); }},
             {"loses_the_top_bit", [](unsigned n) { return TwoToThe(n) % TwoToThe(31); }},
             {"sixteen_bits_only", [](unsigned n) { return TwoToThe(n) % TwoToThe(16); }},
         },
     .unplanted = {
         {"shifts_n", [](unsigned n) { return 4 * n; }},
         {"shifts_to_the_right", [](unsigned n) { return n == 0; }},
         {"one_doubling_short", [](unsigned n) { return n == 0 ? 1 : TwoToThe(n - 1); }},
         {"one_less", [](unsigned n) { return TwoToThe(n) - 1; }},
         {"caret_with_one", [](unsigned n) { return n % 2 == 0 ? n + 1 : n - 1; }},
     }});

}  // namespace bitlab::power2
