// Compares the course's sets with the standard library's. Benchmarks are named WORK/SIZE/TYPE.
#include <benchmark/benchmark.h>
#include <malloc.h>

#include <cstddef>
#include <string>
#include <vector>

#include "workloads.hpp"

namespace {

constexpr unsigned kSets = 256;
constexpr unsigned kGrids = 4;

/// The bytes that a copy of `value` takes, with its heap blocks and the allocator's overhead.
template <class Value>
double BytesPerCopy(const Value& value) {
    // Enough copies to drown out the freed blocks that the allocator keeps at hand.
    constexpr std::size_t kCopies = 1024;
    std::vector<Value> copies;
    copies.reserve(kCopies);
    const std::size_t before = mallinfo2().uordblks;
    copies.assign(kCopies, value);
    benchmark::DoNotOptimize(copies.data());
    const std::size_t heap = mallinfo2().uordblks - before;
    return static_cast<double>(sizeof(Value)) + static_cast<double>(heap) / kCopies;
}

/// The operands of one call. `superset` includes `a`, so that a test of inclusion cannot stop
/// early.
template <class Set>
struct Operands {
    Set a;
    Set b;
    Set superset;
    unsigned k;
};

template <class Set, class Operation>
void MeasureOperation(benchmark::State& state, unsigned m, Operation operation) {
    const std::vector<Set> sets = RandomSets<Set>(m, kSets + 1);
    std::mt19937 random(m + 1);
    std::vector<Operands<Set>> calls;
    for (unsigned i = 0; i < kSets; ++i) {
        calls.push_back({sets[i], sets[i + 1], sets[i] + sets[i + 1], Below(m, random) + 1});
    }
    while (state.KeepRunningBatch(kSets)) {
        for (Operands<Set>& call : calls) {
            auto result = operation(call);
            benchmark::DoNotOptimize(result);
        }
    }
}

/// Reports the size of the set of even numbers, and the time to copy it.
template <class Set>
void MeasureCopy(benchmark::State& state, unsigned m) {
    Set evens;
    for (unsigned k = 2; k <= m; k += 2) Insert(evens, k);
    state.counters["bytes"] = BytesPerCopy(evens);
    for ([[maybe_unused]] auto step : state) {
        Set copy = evens;
        benchmark::DoNotOptimize(copy);
    }
}

/// Reports the time per grid, and the size of a solver that has filled one.
template <class Set>
void MeasureSudoku(benchmark::State& state, unsigned n) {
    const std::vector<Grid> puzzles = RandomSudokus(n, kGrids);
    GridSolver<Set> solver(SudokuGroups(n), n * n);
    while (state.KeepRunningBatch(kGrids)) {
        for (Grid cells : puzzles) {
            if (!solver.Solve(cells)) {
                state.SkipWithError("a solvable grid was not solved");
                return;
            }
        }
    }
    state.counters["bytes"] = BytesPerCopy(solver);
}

template <class Set>
void RegisterOperations(const std::string& type, unsigned m) {
    const std::string suffix = "/" + std::to_string(m) + "/" + type;
    const auto add = [&](const std::string& name, auto operation) {
        benchmark::RegisterBenchmark((name + suffix).c_str(), [=](benchmark::State& state) {
            MeasureOperation<Set>(state, m, operation);
        });
    };
    using Call = Operands<Set>;
    add("membership", [](Call& call) { return call.a.in(call.k); });
    add("insert_remove", [](Call& call) {
        Insert(call.a, call.k);
        benchmark::DoNotOptimize(call.a);
        Remove(call.a, call.k);
        return &call.a;
    });
    add("union", [](Call& call) { return call.a + call.b; });
    add("intersection", [](Call& call) { return call.a * call.b; });
    add("difference", [](Call& call) { return call.a - call.b; });
    add("inclusion", [](Call& call) { return call.a <= call.superset; });
    add("size", [](Call& call) { return SizeOf(call.a); });
    benchmark::RegisterBenchmark(("copy" + suffix).c_str(), MeasureCopy<Set>, m);
}

template <class Set>
void RegisterSudoku(const std::string& type, unsigned n) {
    const std::string name = "sudoku/" + std::to_string(n * n) + "/" + type;
    benchmark::RegisterBenchmark(name.c_str(), MeasureSudoku<Set>, n)
        ->Unit(benchmark::kMicrosecond);
}

template <unsigned M>
void RegisterOperationsUpTo() {
    if constexpr (M <= 32) RegisterOperations<Set_N>("Set_N", M);
    RegisterOperations<WideSet<M>>("WideSet", M);
    RegisterOperations<BitsetSet<M>>("bitset", M);
    RegisterOperations<BoolVectorSet<M>>("vector_bool", M);
    RegisterOperations<TreeSet>("set", M);
}

template <unsigned N>
void RegisterSudokus() {
    RegisterSudoku<Set_N>("Set_N", N);
    RegisterSudoku<WideSet<32>>("WideSet", N);
    RegisterSudoku<BitsetSet<32>>("bitset", N);
    RegisterSudoku<BoolVectorSet<N * N>>("vector_bool", N);  // pays for every unused element
    RegisterSudoku<TreeSet>("set", N);
}

}  // namespace

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;

    RegisterOperationsUpTo<32>();
    RegisterOperationsUpTo<1000>();
    RegisterSudokus<3>();
    RegisterSudokus<4>();
    RegisterSudokus<5>();
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
