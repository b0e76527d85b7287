// A call is {x, n}.

#include "model/model.hpp"

#include <climits>

namespace bitlab::div2 {
namespace {

/// `divisor` is 2^n.
Implementation From(long long (*divide)(long long x, long long divisor)) {
    return [=](Words call) { return Answer{ToWord(divide(ToInt(call[0]), TwoToThe(call[1])))}; };
}

const bool kRegistered = RegisterModel(
    "div2",
    {.answer = From([](long long x, long long divisor) { return x / divisor; }),
     .in_domain = [](Words call) { return call[1] < 32; },
     .mutants =
         {
             {"rounds_down", "This rounds down. Div2 rounds toward zero.",
              "Divide a negative number that leaves a remainder.", From(FloorDivide)},
             {"always_adds_one",
              "Adding 1 to a negative result is right only when there is a remainder.",
              "Divide a negative number that leaves no remainder.",
              From([](long long x, long long divisor) {
                  return FloorDivide(x, divisor) + (x < 0 ? 1 : 0);
              })},
             {"rounds_up",
              "This rounds every result up. That is toward zero only for negative numbers.",
              "Divide a positive number that leaves a remainder.",
              From([](long long x, long long divisor) { return -FloorDivide(-x, divisor); })},
             {"remainder", "This is the remainder. Div2 returns the quotient.",
              "Try a division whose quotient and remainder differ.",
              From([](long long x, long long divisor) { return x % divisor; })},
             {"drops_the_sign", "The size is right, but the sign is lost.",
              "Check a negative quotient.",
              From([](long long x, long long divisor) { return (x < 0 ? -x : x) / divisor; })},
             {"shifts_in_zeros",
              "This treats x as unsigned, so zeros come in from the left and the sign is lost.",
              "Divide a negative number by 2 or more.",
              From([](long long x, long long divisor) { return ToWord(x) / divisor; })},
             {"negates_int_min",
              "Only INT_MIN gets the wrong sign. It is the one int whose negative does not fit in "
              "an int.",
              "Divide the lowest int by 2 or more.", From([](long long x, long long divisor) {
                  return (x == INT_MIN ? -x : x) / divisor;
              })},
             {"negative_divisor", "2^31 does not fit in an int: there it is negative.",
              "Find the one x for which n = 31 does not give 0.",
              From([](long long x, long long divisor) { return x / ToInt(ToWord(divisor)); })},
         },
     .unplanted = {
         {"shifts_an_unsigned_sum",
          "What you add to a negative x is right, but the sum is unsigned, so zeros come in "
          "from the left. An int plus an unsigned is an unsigned. Make the sum an int "
          "before you shift it.",
          "", From([](long long x, long long divisor) {
              return ToWord(x < 0 ? x + divisor - 1 : x) / divisor;
          })},
     }});

}  // namespace
}  // namespace bitlab::div2
