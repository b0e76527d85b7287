#include <benchmark/benchmark.h>

#include "bin_repl/bin_repl.hpp"
#include "bit_value/bit_value.hpp"
#include "div2/div2.hpp"
#include "numb_of_1/numb_of_1.hpp"
#include "power2/power2.hpp"
#include "set_n/set_n.hpp"

namespace {

template <typename Call>
void Time(benchmark::State& state, Call call) {
    unsigned word = 1;
    while (state.KeepRunning()) benchmark::DoNotOptimize(call(word *= 2654435761U));
}

bool PrintNowhere(unsigned word) {
    std::streambuf* const screen = std::cout.rdbuf(nullptr);
    BinRepl(static_cast<short>(word));
    return std::cout.rdbuf(screen) == nullptr;
}

BENCHMARK_CAPTURE(Time, bit_value,
                  [](unsigned word) { return BitValue(static_cast<int>(word), word % 32); });
BENCHMARK_CAPTURE(Time, power2, [](unsigned word) { return Power2(word % 32); });
BENCHMARK_CAPTURE(Time, div2,
                  [](unsigned word) { return Div2(static_cast<int>(word), word % 32); });
BENCHMARK_CAPTURE(Time, bin_repl, PrintNowhere);
BENCHMARK_CAPTURE(Time, numb_of_1, [](unsigned word) { return NumbOf_1(static_cast<int>(word)); });
BENCHMARK_CAPTURE(Time, set_n,
                  [](unsigned word) { return (Set_N(word) * Set_N(~word / 3)).get_n(); });

}  // namespace
