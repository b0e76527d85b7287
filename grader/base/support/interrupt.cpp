#include "support/interrupt.hpp"

#include <atomic>

#include "support/system.hpp"

namespace bitlab {
namespace {

std::atomic<int> pending_signal{0};

}  // namespace

void DeferInterrupts() {
    CatchStopSignals([](int signal) { pending_signal = signal; });
}

int PendingInterrupt() {
    return pending_signal;
}

void ThrowIfInterrupted() {
    if (pending_signal != 0) throw Interrupted{};
}

}  // namespace bitlab
