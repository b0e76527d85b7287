#pragma once

#include <optional>
#include <string>

#include "compile/build.hpp"
#include "suite/batch.hpp"

namespace bitlab {

struct WorkerSetup {
    /// The command and its access to files. The worker adds its descriptors and limits.
    Launch launch;
    Limits limits;
    /// Whether the answer to a call is what it prints.
    bool prints = false;
    /// The worker's descriptor that Log reads, if any.
    int log_fd = -1;
};

/// Returns the setup that runs a worker of the exercise by itself, without valgrind.
WorkerSetup PlainSetup(const Exercise& exercise, const std::string& program);

/// Returns that setup for the checked worker.
WorkerSetup CheckedSetup(const Exercise& exercise);

/// Code that answers calls from inside the sandbox. It starts with the first call, and again after
/// any call that ended it. Nothing that it does makes this class throw.
class Worker : public Subject {
public:
    Worker(const Scratch& scratch, WorkerSetup setup);
    ~Worker() override;

    void Submit(const Records& calls) override;
    Replies Collect() override;
    void Restart() override;

    /// Lets the worker exit by itself, so that a tool around it writes its report.
    void Finish();

    /// Returns what the worker has written to `log_fd` since it started.
    std::string Log() const;

    bool HasReadInput() const;

    /// This covers all calls so far, also those before a restart.
    BinaryFormatCalls BinaryFormats() const { return channel_->binary_formats; }

    /// The time that the last batch took, by the worker's own clock.
    double BatchSeconds() const;

private:
    void Start();
    std::optional<CallError> AwaitBell();
    CallError ErrorFromExit(const ProcessExit& ended) const;

    const Scratch& scratch_;
    WorkerSetup setup_;
    Descriptor input_ = MemoryFile();
    Descriptor memory_ = MemoryFile();
    /// This is `memory_`, mapped.
    Channel* channel_ = nullptr;
    Descriptor log_;
    Descriptor doorbell_;
    std::optional<Process> process_;
    /// A failed start is remembered, because starting again would only fail again.
    std::optional<CallError> failed_start_;
    std::size_t submitted_ = 0;
    TimeAllowance allowance_;
};

}  // namespace bitlab
