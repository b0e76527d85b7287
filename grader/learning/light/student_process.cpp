#include "light/student_process.hpp"

#include <algorithm>
#include <csignal>
#include <utility>

#include "support/interrupt.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

Command ForStudentCode(Command command, const Limits& limits) {
    command.memory_megabytes = limits.memory_megabytes;
    command.environment["UBSAN_OPTIONS"] =
        Format("abort_on_error=0:exitcode={}", kUndefinedBehaviourStatus);
    return command;
}

}  // namespace

TemporaryFolder::TemporaryFolder() : path_(fs::temp_directory_path() / ("bitlab-" + RandomName())) {
    fs::create_directory(path_);
    fs::permissions(path_, fs::perms::owner_all);
}

TemporaryFolder::~TemporaryFolder() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
}

StudentProcess::StudentProcess(Command command, const Limits& limits)
    : process_(ForStudentCode(std::move(command), limits)) {}

std::optional<CallError> StudentProcess::Ended() {
    const std::optional<ChildExit>& exit = process_.Poll();
    ThrowIfInterrupted();  // Ctrl-C ends the child too, and that is no crash.
    if (!exit) return std::nullopt;
    if (exit->signal == 0) return CallError{CallError::kExit, exit->status};
    return CallError{exit->signal == SIGILL ? CallError::kTrap : CallError::kSignal, exit->signal,
                     exit->signal_name};
}

// ISO C++ cannot ask for another program's CPU time, so this measures real time, leniently.
// Only half of it counts, and a long gap, as when a laptop sleeps, counts as a short one.
double StudentProcess::Charge() {
    const auto now = std::chrono::steady_clock::now();
    const std::chrono::duration<double> gap = now - std::exchange(charged_, now);
    return std::min(gap.count(), 0.05) / 2;
}

}  // namespace bitlab
