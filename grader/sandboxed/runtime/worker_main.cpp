// The main() of a worker: answers batches of calls through an exercise's adapter.

#include <sys/mman.h>
#include <unistd.h>
#include <valgrind/callgrind.h>
#include <valgrind/memcheck.h>

#include <csignal>
#include <cstdio>
#include <ctime>

#include "runtime/binary_formats.hpp"
#include "runtime/printing.hpp"
#include "worker/answer_call.hpp"
#undef main

// NOLINTNEXTLINE(clang-diagnostic-reserved-identifier): the linker's name
extern "C" int __real_clock_gettime(clockid_t clock, timespec* time);

namespace bitlab {
namespace {

Channel* channel = nullptr;
std::uintptr_t stack_top = 0;

void NoteStackOverflow(int /*signal*/, siginfo_t* info, void* /*context*/) {
    const auto depth = stack_top - reinterpret_cast<std::uintptr_t>(info->si_addr);
    if (depth < std::uintptr_t{1} << 30U) channel->error = CallError::kStackOverflow;
}

void WatchTheStack() {
    static std::array<char, 1U << 16U> spare_stack;
    stack_top = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
    const stack_t stack{spare_stack.data(), 0, spare_stack.size()};
    sigaltstack(&stack, nullptr);
    struct sigaction action {};
    action.sa_sigaction = NoteStackOverflow;
    // The handler returns to the faulting instruction, which then ends the process.
    action.sa_flags = static_cast<int>(SA_SIGINFO | SA_ONSTACK | SA_RESETHAND);
    sigaction(SIGSEGV, &action, nullptr);
}

/// Reads the real clock. The usual functions all give the made-up time of fixed_sources.cpp.
std::uint64_t TrueNanoseconds() {
    timespec now{};
    __real_clock_gettime(CLOCK_MONOTONIC, &now);
    return static_cast<std::uint64_t>(now.tv_sec * 1'000'000'000 + now.tv_nsec);
}

// Callgrind is told when to count. Its own --toggle-collect has to guess where a function returns,
// and on arm64 it guesses wrongly. Every adapter goes through these very instructions, hence the
// attribute and the volatile, so what they cost can be measured once and taken off.
[[gnu::noinline]] bool CallCounted(Adapter adapter, const Word* call, Reply& reply) {
    const volatile Adapter never_inlined = adapter;
    CALLGRIND_TOGGLE_COLLECT;
    const bool is_served = never_inlined(call, reply);
    CALLGRIND_TOGGLE_COLLECT;
    return is_served;
}

void CountAnEmptyCall() {
    Reply no_room{};
    CallCounted([](const Word* /*call*/, Reply& /*reply*/) { return true; }, nullptr, no_room);
    CALLGRIND_DUMP_STATS;
}

void AnswerBatch() {
    CALLGRIND_ZERO_STATS;
    const bool under_valgrind = RUNNING_ON_VALGRIND != 0;
    const Adapter counted = [](const Word* call, Reply& reply) {
        return CallCounted(Serve, call, reply);
    };
    const Adapter adapter = under_valgrind ? counted : Serve;
    const auto errors_before = VALGRIND_COUNT_ERRORS;
    const std::uint64_t start = TrueNanoseconds();
    Word* const answers = channel->answers.data();
    Reply reply{answers, answers + Channel::kMaxAnswerWords};
    for (std::uint32_t i = 0; i < channel->count; ++i) {
        const Word* const first = reply.next;
        channel->error = AnswerCall(adapter, *channel, i, reply);
        if (TakePrinted != nullptr && channel->error == CallError::kNone) TakePrinted(reply);
        if (under_valgrind) {
            VALGRIND_CHECK_MEM_IS_DEFINED(first, static_cast<std::size_t>(reply.next - first) * 4);
            if (VALGRIND_COUNT_ERRORS != errors_before) channel->error = CallError::kMemcheck;
        }
        if (channel->error != CallError::kNone) return;
        channel->answer_ends[i] = static_cast<std::uint32_t>(reply.next - answers);
        channel->done.store(i + 1, std::memory_order_release);
    }
    channel->nanoseconds = TrueNanoseconds() - start;
}

}  // namespace
}  // namespace bitlab

int main() {
    using namespace bitlab;
    void* memory =
        mmap(nullptr, sizeof(Channel), PROT_READ | PROT_WRITE, MAP_SHARED, kChannelFd, 0);
    if (memory == MAP_FAILED) return 1;
    close(kChannelFd);
    channel = static_cast<Channel*>(memory);
    // What global initialisers have printed is no part of an answer, but a string may be.
    if (binary_formats->into_string != 0)
        channel->binary_formats.into_string = binary_formats->into_string;
    binary_formats = &channel->binary_formats;
    WatchTheStack();
    // Valgrind shows where a program has crashed, but not where it has aborted.
    if (RUNNING_ON_VALGRIND != 0)
        std::signal(SIGABRT, [](int /*signal*/) { VALGRIND_PRINTF_BACKTRACE("aborted\n"); });
    CountAnEmptyCall();
    if (StartCapture != nullptr) StartCapture();

    char bell = 0;
    while (write(kDoorbellFd, &bell, 1) == 1 && read(kDoorbellFd, &bell, 1) == 1) AnswerBatch();
    std::fflush(stdout);  // The grader may be looking for debug prints.
    _exit(0);             // The student's destructors are skipped, since no verdict needs them.
}
