// A call is {n}.

#include "model/model.hpp"

namespace bitlab::power2 {
namespace {

Implementation From(long long (*power2)(unsigned n)) {
    return [=](Words call) { return Answer{ToWord(power2(call[0]))}; };
}

const bool kRegistered = RegisterModel(
    "power2",
    {.answer = From(TwoToThe),
     .in_domain = [](Words call) { return call[0] < 32; },
     .mutants = {
         {"caret_for_power", "In C++, ^ is exclusive or. There is no operator for powers.",
          "Check an ordinary power, such as 2^3.",
          From([](unsigned n) { return n / 2 % 2 == 0 ? n + 2LL : n - 2LL; })},
         {"starts_from_two", "This gives 2^(n+1). Which number is 2^0?",
          "Compare a result with its exact value, not only with its neighbour.",
          From([](unsigned n) { return TwoToThe(n + 1); })},
         {"doubles_the_exponent",
          "This gives 2 * n. In a shift, the left operand moves, and the right one says how far.",
          "Try an n above 2, where 2^n and 2 * n differ.",
          From([](unsigned n) { return 2LL * n; })},
         {"zero_for_zero", "2^0 is 1, not 0.", "Try the smallest n.",
          From([](unsigned n) { return n == 0 ? 0 : TwoToThe(n); })},
         {"loses_the_top_bit",
          "Only 2^31 is lost. n may be 31, and that power fits in an unsigned but not in an int.",
          "Try the largest n.", From([](unsigned n) { return TwoToThe(n) % TwoToThe(31); })},
         {"sixteen_bits_only", "This works in 16 bits. An unsigned has 32.",
          "Try an n of 16 or more.", From([](unsigned n) { return TwoToThe(n) % TwoToThe(16); })},
     }});

}  // namespace
}  // namespace bitlab::power2
