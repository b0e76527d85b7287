#include "model/contract.hpp"

namespace bitlab::div2 {

const bool kRegistered = RegisterFunction<int(int, unsigned)>(
    "div2",
    {.name = "Div2",
     .parameters = {{"x"}, {"n", 0, 31}},
     .model = [](int x, unsigned n) { return x / TwoToThe(n); },
     .mutants = {{"rounds_down", [](int x, unsigned n) { return FloorDivide(x, TwoToThe(n)); }},
                 {"always_adds_one",
                  [](int x, unsigned n) { return FloorDivide(x, TwoToThe(n)) + (x < 0 ? 1 : 0); }},
                 {"rounds_up",
                  [](long long x, unsigned n) { return -FloorDivide(-x, TwoToThe(n)); }},
                 {"remainder", [](int x, unsigned n) { return x % TwoToThe(n); }},
                 {"drops_the_sign",
                  [](long long x, unsigned n) { return std::abs(x) / TwoToThe(n); }},
                 {"shifts_in_zeros", [](int x, unsigned n) { return ToWord(x) / TwoToThe(n); }},
                 {"negates_int_min",
                  [](long long x, unsigned n) { return (x == INT_MIN ? -x : x) / TwoToThe(n); }},
                 {"negative_divisor",
                  [](int x, unsigned n) { return x / TwoToThe(n) * (n == 31 ? -1 : 1); }}},
     .unplanted = {
         {"shifts_an_unsigned_sum",
          [](int x, unsigned n) { return ToWord(x < 0 ? x + TwoToThe(n) - 1 : x) / TwoToThe(n); }},
         {"shifts_to_the_left", [](long long x, unsigned n) { return x * TwoToThe(n); }},
         {"always_halves", [](long long x, unsigned) { return FloorDivide(x, 2); }},
         {"adds_one_before",
          [](long long x, unsigned n) { return FloorDivide(x < 0 ? x + 1 : x, TwoToThe(n)); }},
         {"rounds_to_nearest",
          [](long long x, unsigned n) { return FloorDivide(x + TwoToThe(n) / 2, TwoToThe(n)); }},
     }});

}  // namespace bitlab::div2
