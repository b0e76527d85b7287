#include "judge/worker.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>

#include "suite/spec.hpp"
#include "support/error.hpp"

namespace bitlab {
namespace {

/// Global variables may fill tables, so starting may take as long as this many calls.
constexpr double kCallsToStart = 4;
constexpr std::chrono::minutes kStalledMachine{5};

}  // namespace

WorkerSetup PlainSetup(const Exercise& exercise, const std::string& program) {
    return {{{"./" + program}}, exercise.limits, FindSpec(exercise.name).prints};
}

WorkerSetup CheckedSetup(const Exercise& exercise) {
    return PlainSetup(exercise, Build::WorkerProgram(BuildMode::kChecked));
}

Worker::Worker(const Scratch& scratch, WorkerSetup setup)
    : scratch_(scratch), setup_(std::move(setup)) {
    // The input has one byte, so that the file's position shows whether the code has read from it.
    WriteAll(input_, "\n", "a worker's input");
    lseek(input_.get(), 0, SEEK_SET);
    fcntl(input_.get(), F_ADD_SEALS, F_SEAL_WRITE | F_SEAL_GROW | F_SEAL_SHRINK);
    // The size is sealed, because we would crash if the worker cut the shared memory short.
    if (ftruncate(memory_.get(), sizeof(Channel)) != 0 ||
        fcntl(memory_.get(), F_ADD_SEALS, F_SEAL_GROW | F_SEAL_SHRINK | F_SEAL_SEAL) != 0) {
        throw SystemFault("create a worker's channel");
    }
    void* memory =
        mmap(nullptr, sizeof(Channel), PROT_READ | PROT_WRITE, MAP_SHARED, memory_.get(), 0);
    if (memory == MAP_FAILED) throw SystemFault("map a worker's channel");
    channel_ = static_cast<Channel*>(memory);
}

Worker::~Worker() {
    munmap(channel_, sizeof(Channel));
}

void Worker::Start() {
    std::array<int, 2> ends{};
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0)
        throw SystemFault("create a socket");
    doorbell_ = Descriptor(ends[0]);
    const Descriptor far_end(ends[1]);
    const Descriptor output = setup_.prints ? MemoryFile() : Descriptor();
    log_ = MemoryFile();

    Launch launch = setup_.launch;
    if (!launch.writable.empty()) scratch_.MakeWritable(launch.writable);
    launch.environment = {"UBSAN_OPTIONS=exitcode=" + std::to_string(kUndefinedBehaviourStatus)};
    launch.memory_megabytes = setup_.limits.memory_megabytes;
    launch.file_bytes = std::size_t{1} << 20U;
    launch.files[STDIN_FILENO] = input_.get();
    launch.files[STDOUT_FILENO] = output.get();
    launch.files[kChannelFd] = memory_.get();
    launch.files[kDoorbellFd] = far_end.get();
    if (setup_.log_fd >= 0) launch.files.at(static_cast<std::size_t>(setup_.log_fd)) = log_.get();
    channel_->error = CallError::kNone;
    submitted_ = 0;
    process_.emplace(scratch_, launch);

    allowance_ = TimeAllowance(setup_.limits, kCallsToStart * setup_.limits.call_seconds);
    failed_start_ = AwaitBell();
    if (failed_start_) {
        failed_start_->before_main = true;
        process_.reset();
        return;
    }
    process_->Charge();
    allowance_ = TimeAllowance(setup_.limits, setup_.limits.call_seconds);
}

void Worker::Submit(const Records& calls) {
    if (!process_ && !failed_start_) Start();
    if (failed_start_) return;
    submitted_ = calls.size();
    PutCalls(calls, *channel_);
    send(doorbell_.get(), "!", 1, MSG_NOSIGNAL | MSG_DONTWAIT);
}

Replies Worker::Collect() {
    if (failed_start_) return {{}, failed_start_};
    const std::optional<CallError> error = AwaitBell();
    if (error) process_.reset();
    Replies replies = TakeReplies(*channel_, submitted_, error);
    if (replies.error && replies.error->kind == CallError::kGarbage) process_.reset();
    return replies;
}

std::optional<CallError> Worker::AwaitBell() {
    std::size_t counted = 0;
    auto last_change = std::chrono::steady_clock::now();
    for (int bell = doorbell_.get();;) {
        char byte = 0;
        if (process_->Await(bell)) {
            if (recv(bell, &byte, 1, MSG_DONTWAIT) == 1) break;
            bell = -1;  // The worker has closed its socket, so we only wait for it to end.
            continue;
        }
        if (process_->ended()) return ErrorFromExit(*process_->ended());

        const std::size_t done = std::clamp<std::size_t>(channel_->done, counted, submitted_);
        const std::size_t answered = done - std::exchange(counted, done);
        const double spent = process_->Charge();
        if (const std::optional<CallError> too_long = allowance_.Spend(spent, answered)) {
            scratch_.KeepOutOfCache();
            return process_->HogsMemory() ? CallError{CallError::kOutOfMemory} : too_long;
        }
        if (spent > 0 || answered > 0) last_change = std::chrono::steady_clock::now();
        if (std::chrono::steady_clock::now() - last_change > kStalledMachine) {
            throw Fault(
                "this machine gave a worker no time for minutes. Try again when it is less busy.");
        }
    }
    allowance_.EndBatch(submitted_ - counted);
    return std::nullopt;
}

CallError Worker::ErrorFromExit(const ProcessExit& ended) const {
    if (channel_->error == CallError::kStackOverflow) return {CallError::kStackOverflow};
    if (process_->peak_megabytes() > setup_.limits.memory_megabytes / 2 ||
        (ended.signal == SIGKILL && process_->HogsMemory())) {
        return {CallError::kOutOfMemory};
    }
    return ended.AsError();
}

void Worker::Restart() {
    process_.reset();
}

void Worker::Finish() {
    if (!process_) return;
    shutdown(doorbell_.get(), SHUT_WR);
    submitted_ = 0;
    AwaitBell();
    process_.reset();
}

std::string Worker::Log() const {
    return log_ ? ReadAll(log_) : "";
}

bool Worker::HasReadInput() const {
    return lseek(input_.get(), 0, SEEK_CUR) != 0;
}

double Worker::BatchSeconds() const {
    return static_cast<double>(channel_->nanoseconds) / 1e9;
}

}  // namespace bitlab
