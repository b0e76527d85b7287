#include "measure.hpp"

#include <sys/resource.h>
#include <sys/wait.h>

#include <algorithm>
#include <chrono>
#include <map>
#include <thread>

#include "support/text.hpp"

namespace bitlab::test {
namespace {

using Clock = std::chrono::steady_clock;

double SecondsSince(Clock::time_point start) {
    return std::chrono::duration<double>(Clock::now() - start).count();
}

double CpuSecondsOfEndedChildren() {
    rusage usage{};
    getrusage(RUSAGE_CHILDREN, &usage);
    return static_cast<double>(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
           static_cast<double>(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
}

Measured Finish(Child& child, Clock::time_point start) {
    const double cpu_before = CpuSecondsOfEndedChildren();
    const Ran ran = child.Wait();
    if (ran.status > 1) throw std::runtime_error("a measured command failed: " + ran.out + ran.err);
    return {SecondsSince(start), CpuSecondsOfEndedChildren() - cpu_before};
}

bool HasEnded(const Child& child) {
    siginfo_t ended{};
    waitid(P_PID, static_cast<id_t>(child.pid()), &ended, WEXITED | WNOHANG | WNOWAIT);
    return ended.si_pid != 0;
}

/// The number after `key` in one of a process's files.
long FieldOf(const fs::path& file, const std::string& key) {
    const std::string text = TryReadFile(file).value_or("");
    const std::size_t at = text.find(key);
    return at == std::string::npos ? 0 : std::strtol(text.c_str() + at + key.size(), nullptr, 10);
}

double MegabytesBelow(pid_t root) {
    std::map<long, long> parents;
    for (const auto& entry : fs::directory_iterator("/proc")) {
        const long pid = ParseInteger(entry.path().filename().string()).value_or(0);
        if (pid > 0) parents[pid] = FieldOf(entry.path() / "status", "\nPPid:");
    }
    double kilobytes = 0;
    for (const auto& [pid, parent] : parents) {
        long ancestor = pid;
        while (ancestor != root && parents.contains(ancestor)) ancestor = parents.at(ancestor);
        if (ancestor != root) continue;
        kilobytes += static_cast<double>(
            FieldOf("/proc/" + std::to_string(pid) + "/smaps_rollup", "\nPss:"));
    }
    return kilobytes / 1024;
}

}  // namespace

Measured Measure(const std::vector<std::string>& command, const Setting& setting) {
    const Clock::time_point start = Clock::now();
    Child child(command, setting);
    return Finish(child, start);
}

Measured MeasureUntilOutput(const std::vector<std::string>& command, const Setting& setting) {
    const Clock::time_point start = Clock::now();
    Child child(command, setting);
    while (child.OutputSoFar().empty() && !HasEnded(child))
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    const double seconds = SecondsSince(start);
    return {seconds, Finish(child, start).cpu_seconds};
}

Measured MeasureWithMemory(const std::vector<std::string>& command, const Setting& setting) {
    const Clock::time_point start = Clock::now();
    Child child(command, setting);
    double peak = 0;
    while (!HasEnded(child)) {
        peak = std::max(peak, MegabytesBelow(child.pid()));
        std::this_thread::sleep_for(std::chrono::milliseconds(100));
    }
    Measured measured = Finish(child, start);
    measured.megabytes = peak;
    return measured;
}

Measured Median(std::vector<Measured> runs) {
    Measured median;
    for (const auto figure : {&Measured::seconds, &Measured::cpu_seconds, &Measured::megabytes}) {
        std::ranges::sort(runs, {}, figure);
        median.*figure = runs.at(runs.size() / 2).*figure;
    }
    return median;
}

}  // namespace bitlab::test
