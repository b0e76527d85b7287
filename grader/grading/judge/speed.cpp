#include "judge/speed.hpp"

#include <benchmark/benchmark.h>
#include <unistd.h>

#include "judge/known_answers.hpp"
#include "judge/valgrind.hpp"
#include "posix/hash.hpp"
#include "suite/run.hpp"
#include "support/decode.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// The calls to measure. They do not depend on the seed, so that a recorded cost stays comparable.
struct Workload {
    Workload(const Exercise& exercise, Reference& reference) : spec(FindSpec(exercise.name)) {
        Random random(0);
        while (calls.size() < spec.workload_calls) spec.workload(random, calls);
        expected = AskOracle(reference.oracle(), calls);
    }

    bool IsAnsweredBy(Worker& worker) const {
        worker.Submit(calls);
        const Replies replies = worker.Collect();
        for (std::size_t i = 0; i < replies.answers.size(); ++i) {
            if (!spec.Accepts(calls[i], expected[i], replies.answers[i])) return false;
        }
        return !replies.error;
    }

    /// Returns the instructions per call, or nothing if the worker fails or answers wrongly.
    std::optional<double> Instructions(const Machine& machine, const Scratch& scratch,
                                       const WorkerSetup& setup) const {
        return CountInstructions(machine, scratch, setup, calls.size(),
                                 [&](Worker& worker) { return IsAnsweredBy(worker); });
    }

    const Spec& spec;
    Records calls;
    Records expected;
};

/// Whether the code prints something besides its answers, and more than once in a while.
bool HasDebugPrints(const Scratch& scratch, WorkerSetup setup, const Workload& workload) {
    for (const int fd : {STDOUT_FILENO, STDERR_FILENO}) {
        if (fd == STDOUT_FILENO && setup.prints) continue;
        setup.log_fd = fd;
        Worker worker(scratch, setup);
        workload.IsAnsweredBy(worker);
        worker.Finish();
        if (worker.Log().size() > workload.calls.size() / 2) return true;
    }
    return false;
}

/// Keeps the quickest repetition: noise only ever adds time.
struct QuickestRun : benchmark::BenchmarkReporter {
    bool ReportContext(const Context& /*context*/) override { return true; }
    void ReportRuns(const std::vector<Run>& runs) override {
        for (const Run& run : runs) {
            if (run.run_type != Run::RT_Iteration) continue;
            if (!nanoseconds || run.GetAdjustedRealTime() < *nanoseconds)
                nanoseconds = run.GetAdjustedRealTime();
        }
    }
    std::optional<double> nanoseconds;
};

/// Returns the nanoseconds per call, or nothing if the worker fails or answers wrongly.
std::optional<double> Benchmark(const Scratch& scratch, const WorkerSetup& setup,
                                const Workload& workload) {
    Worker worker(scratch, setup);
    bool is_right = true;
    const auto measure = [&](benchmark::State& state) {
        while (state.KeepRunning()) {
            is_right = is_right && workload.IsAnsweredBy(worker);
            state.SetIterationTime(worker.BatchSeconds() /
                                   static_cast<double>(workload.calls.size()));
        }
    };
    benchmark::ClearRegisteredBenchmarks();
    // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the library keeps what it registers
    benchmark::RegisterBenchmark("call", measure)->UseManualTime()->Iterations(1)->Repetitions(5);
    QuickestRun reporter;
    benchmark::RunSpecifiedBenchmarks(&reporter);
    return is_right ? reporter.nanoseconds : std::nullopt;
}

double SpeedPercent(const std::vector<SpeedBand>& bands, double instructions,
                    double reference_instructions) {
    for (const SpeedBand& band : bands) {
        if (instructions <= band.ratio * reference_instructions + band.spare) return band.percent;
    }
    return 0;
}

double RecordedInstructions(const Kit& kit, const std::string& exercise) {
    const std::string costs = ReadRecordedCosts(kit);
    for (const std::string& line : Split(costs, '\n')) {
        if (line.starts_with(exercise + "\t")) return std::strtod(&line[exercise.size()], nullptr);
    }
    throw Fault("this kit has neither a reference nor a recorded cost for " + exercise +
                ". Get a fresh handout.");
}

}  // namespace

std::string ReadRecordedCosts(const Kit& kit) {
    // A handout from before release 1.7 has the second.
    for (const char* path : {kRecordedCosts, "grader/reference-costs.tsv"}) {
        if (const auto costs = TryReadFile(kit.course / path)) return DecodeSource(*costs);
    }
    return "";
}

double ReferenceInstructions(const Machine& machine, const Exercise& exercise,
                             Reference& reference) {
    if (!reference.solution()) return RecordedInstructions(machine.kit, exercise.name);
    TryToolOnce(Tool::kCallgrind, machine, exercise);
    return std::stod(
        machine.cache.Remember(Fingerprint({"instructions", reference.Identity()}), [&] {
            const Workload workload(exercise, reference);
            const auto count =
                workload.Instructions(machine, reference.scratch(), reference.Setup());
            if (!count)
                throw Fault("callgrind cannot measure the reference of " + exercise.name +
                            ". Run bitlab doctor.");
            return std::to_string(*count);
        }));
}

Speed JudgeSpeed(const Build& build, Reference& reference) {
    const Exercise& exercise = build.exercise();
    TryToolOnce(Tool::kCallgrind, build.machine(), exercise);
    const Workload workload(exercise, reference);
    Speed part;
    part.estimate = !reference.solution();
    part.reference_instructions = ReferenceInstructions(build.machine(), exercise, reference);
    if (reference.solution()) {
        const auto nanoseconds = Benchmark(reference.scratch(), reference.Setup(), workload);
        if (!nanoseconds)
            throw Fault("the reference of " + exercise.name +
                        " fails its benchmark. Run bitlab verify.");
        part.reference_nanoseconds = *nanoseconds;
    }
    const SpeedBand& top = exercise.speed_bands.front();
    part.top_band_instructions = top.ratio * part.reference_instructions + top.spare;

    const WorkerSetup setup = PlainSetup(exercise, Build::WorkerProgram(BuildMode::kOptimised));
    const auto instructions = workload.Instructions(build.machine(), build.scratch(), setup);
    const auto nanoseconds = Benchmark(build.scratch(), setup, workload);
    if (!nanoseconds) {
        part.note.text =
            "With optimisation (-O2) your code fails or gives wrong answers. That is a sign of "
            "undefined behaviour.";
    } else if (!instructions) {
        TryTool(Tool::kCallgrind, build.machine(), exercise);
        part.note.text = "Your code is too slow to have its instructions counted.";
    } else {
        part.measured = true;
        part.instructions = *instructions;
        part.nanoseconds = *nanoseconds;
        part.percent =
            SpeedPercent(exercise.speed_bands, part.instructions, part.reference_instructions);
    }
    if (nanoseconds && part.percent < top.percent &&
        HasDebugPrints(build.scratch(), setup, workload)) {
        part.note.text += std::string(part.note.text.empty() ? "" : " ") +
                          "Your code has debug prints, and printing takes many instructions. "
                          "Remove them before you hand in.";
    }
    return part;
}

}  // namespace bitlab
