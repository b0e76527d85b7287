#include "support/interrupt.hpp"

#include <atomic>
#include <csignal>
#include <initializer_list>

namespace bitlab {
namespace {

std::atomic<int> pending_signal{0};

void RememberSignal(int signal) {
    pending_signal = signal;
}

}  // namespace

void DeferInterrupts() {
    struct sigaction action {};
    action.sa_handler = RememberSignal;
    for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGPIPE}) {
        struct sigaction inherited {};
        sigaction(signal, nullptr, &inherited);
        const bool under_nohup = signal == SIGHUP && inherited.sa_handler == SIG_IGN;
        if (!under_nohup) sigaction(signal, &action, nullptr);
    }
    // A write past `ulimit -f` then fails as it does on a full disk, and does not end the grader.
    // SIG_IGN would do that too, but the programs that we start would inherit it.
    std::signal(SIGXFSZ, [](int /*signal*/) {});
}

int PendingInterrupt() {
    return pending_signal;
}

void ThrowIfInterrupted() {
    if (pending_signal != 0) throw Interrupted{};
}

}  // namespace bitlab
