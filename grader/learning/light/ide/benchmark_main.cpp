// The main() of NAME_benchmark. It times the calls on which the full grader counts instructions.

#include <benchmark/benchmark.h>

#include <iostream>

#include "suite/spec.hpp"
#include "support/system.hpp"
#include "worker/prelude.hpp"
#undef main

namespace bitlab {
namespace {

void TimeCalls(benchmark::State& state) {
    const Spec& spec = FindSpec(BITLAB_EXERCISE);
    Random random(0);
    Records calls;
    while (calls.size() < spec.workload_calls) spec.workload(random, calls);
    std::vector<const Word*> starts;
    for (std::size_t i = 0; i < calls.size(); ++i) starts.push_back(calls[i].data());
    Answer answer(1U << 16U);
    while (state.KeepRunningBatch(std::ssize(starts))) {
        for (const Word* call : starts) {
            Reply reply{answer.data(), answer.data() + answer.size()};
            benchmark::DoNotOptimize(Serve(call, reply));
        }
    }
}

BENCHMARK(TimeCalls)->Name(BITLAB_EXERCISE);

}  // namespace
}  // namespace bitlab

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
    bitlab::CompleteSpecs();
    if (bitlab::FindSpec(BITLAB_EXERCISE).prints) {
        // Millions of answers would bury the report, so it goes to standard error instead.
        bitlab::DiscardStandardOutput();
        benchmark::ConsoleReporter reporter(benchmark::ConsoleReporter::OO_None);
        reporter.SetOutputStream(&std::cerr);
        benchmark::RunSpecifiedBenchmarks(&reporter);
    } else {
        benchmark::RunSpecifiedBenchmarks();
    }
}
