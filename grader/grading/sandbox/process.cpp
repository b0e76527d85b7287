#include "sandbox/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cmath>
#include <csignal>
#include <cstring>

#include "support/error.hpp"
#include "support/interrupt.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

constexpr int kPollMilliseconds = 10;
constexpr std::ptrdiff_t kMaxFiles = 100;

bool IsOverfull(const fs::path& folder) {
    std::error_code ignored;
    return !folder.empty() &&
           std::distance(fs::directory_iterator(folder, ignored), {}) > kMaxFiles;
}

double Seconds(std::chrono::steady_clock::duration duration) {
    return std::chrono::duration<double>(duration).count();
}

double Seconds(const timeval& time) {
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
}

/// The kernel's limit on time kills too. It counts more coarsely than the time that it reports, and
/// on a busy machine the two can be well apart.
bool MayHaveRunOutOfTime(const ProcessExit& ended, double cpu_limit) {
    return ended.cpu_seconds > cpu_limit / 2;
}

/// A compiler's driver outlives the programs that it starts, and says how they ended.
bool SaysAChildWasKilled(const std::string& output) {
    const std::vector<std::string> lines = Split(output, '\n');
    return std::ranges::any_of(lines, [](const std::string& line) {
        // A line that quotes the student's words has a line number before them.
        const std::string said = line.substr(std::min(line.find(':'), line.size()));
        return said.starts_with(": fatal error: Killed signal") ||
               said.starts_with(": fatal error: ld terminated with signal 9") ||
               said.starts_with(": error: unable to execute command: Killed");
    });
}

Fault KilledByTheMachine(const std::string& what) {
    return Fault("this machine killed " + what +
                 ", most likely because it ran out of memory. Free some memory or use --jobs 1, "
                 "and try again.");
}

Flags ConfinedCommand(const Scratch& scratch, const Launch& launch) {
    const Sandbox& sandbox = scratch.sandbox();
    Flags words = {sandbox.confine};
    const auto number = [&](const std::string& key, auto value) {
        words.push_back(key + "=" + std::to_string(static_cast<unsigned long>(value)));
    };
    number("tool", launch.tool);
    number("landlock", sandbox.isolation.landlock);
    number("seccomp", sandbox.isolation.seccomp);
    number("user", scratch.user());
    number("cpu_seconds", std::ceil(launch.cpu_seconds));
    number("memory_bytes", launch.memory_megabytes * 1024 * 1024);
    number("file_bytes", launch.file_bytes);
    words.push_back("folder=" + (scratch / launch.folder).string());
    words.push_back("read=" + scratch.path().string());
    for (const fs::path& path : launch.readable.empty() ? sandbox.readable : launch.readable)
        words.push_back("read=" + path.string());
    if (!launch.writable.empty()) {
        words.push_back("write=" + (scratch / launch.writable).string());
        words.emplace_back("write=/dev/null");
    }
    return words + Flags{"--"} + launch.command;
}

std::vector<char*> Pointers(std::vector<std::string>& words) {
    std::vector<char*> pointers;
    pointers.reserve(words.size() + 1);
    for (std::string& word : words) pointers.push_back(word.data());
    pointers.push_back(nullptr);
    return pointers;
}

pid_t Spawn(const Scratch& scratch, const Launch& launch, const Descriptor& report) {
    Flags command = ConfinedCommand(scratch, launch);
    std::vector<std::string> environment = launch.environment;
    environment.insert(environment.end(), {"PATH=/usr/local/bin:/usr/bin:/bin", "LC_ALL=C",
                                           "TMPDIR=" + (scratch / launch.writable).string()});
    // Large pages spare a compiler or lcov a good part of its page faults.
    if (launch.tool)
        environment.emplace_back(
            "GLIBC_TUNABLES=glibc.malloc.hugetlb=1:glibc.malloc.top_pad=16777216");
    const Descriptor null(open("/dev/null", O_RDWR | O_CLOEXEC));
    std::vector<int> files(launch.files.begin(), launch.files.end());
    files.push_back(report.get());

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    std::vector<Descriptor> copies;  // out of the way of the numbers that they are about to get
    for (const int file : files) {
        const int target = static_cast<int>(copies.size());
        copies.emplace_back(fcntl(file < 0 ? null.get() : file, F_DUPFD_CLOEXEC, 16));
        posix_spawn_file_actions_adddup2(&actions, copies.back().get(), target);
    }
    pid_t pid = 0;
    errno = posix_spawn(&pid, command.front().c_str(), &actions, nullptr, Pointers(command).data(),
                        Pointers(environment).data());
    posix_spawn_file_actions_destroy(&actions);
    if (pid == 0) throw SystemFault("start " + command.front());
    return pid;
}

}  // namespace

Flags operator+(Flags first, const Flags& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

CallError ProcessExit::AsError() const {
    if (signal == 0) return {CallError::kExit, exit_status};
    if (signal == SIGXFSZ) return {CallError::kOutputFlood};
    return {CallError::kSignal, signal == SIGBUS ? SIGSEGV : signal, strsignal(signal)};
}

Process::Process(const Scratch& scratch, const Launch& launch)
    : scratch_(scratch), cpu_limit_(launch.cpu_seconds), memory_limit_(launch.memory_megabytes) {
    if (!launch.tool && !launch.writable.empty()) watched_folder_ = scratch / launch.writable;
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) throw SystemFault("create a pipe");
    const Descriptor reader(ends[0]);
    pid_ = Spawn(scratch, launch, Descriptor(ends[1]));
    exit_watch_ = Descriptor(static_cast<int>(syscall(SYS_pidfd_open, pid_, 0)));

    // bitlab-confine writes to the pipe only if it fails. A successful exec closes it.
    std::array<char, 512> complaint{};
    while (read(reader.get(), complaint.data(), complaint.size() - 1) < 0 && errno == EINTR)
        continue;
    if (complaint[0] != '\0') {
        Reap();
        throw Fault(std::string("the sandbox could not ") + complaint.data() + ".");
    }
}

Process::~Process() {
    if (!ended_) Reap();
}

bool Process::Await(int fd) {
    ThrowIfInterrupted();
    std::array<pollfd, 2> watched = {{{fd, POLLIN, 0}, {exit_watch_.get(), POLLIN, 0}}};
    poll(watched.data(), watched.size(), kPollMilliseconds);
    if (watched[0].revents != 0) return true;
    // WNOWAIT keeps the process id taken, so that Reap cannot kill a stranger's process group.
    siginfo_t info{};
    if (!ended_) waitid(P_PID, static_cast<id_t>(pid_), &info, WEXITED | WNOHANG | WNOWAIT);
    if (info.si_pid != 0) {
        Reap();
        if (ended_->signal == SIGKILL && !MayHaveRunOutOfTime(*ended_, cpu_limit_)) {
            // Code that hogs memory has brought that on itself.
            if (!HogsMemory()) throw KilledByTheMachine("one of the grader's programs");
            scratch_.KeepOutOfCache();
        }
    }
    if (!ended_ && IsOverfull(watched_folder_)) {
        Reap();
        ended_ = {.signal = SIGXFSZ};
    }
    return false;
}

double Process::Charge() {
    const auto now = std::chrono::steady_clock::now();
    const double elapsed = Seconds(now - std::exchange(last_charge_, now));
    const std::string stat = TryReadFile("/proc/" + std::to_string(pid_) + "/stat").value_or("");
    // Fields as proc(5) numbers them, from the third: the name before it may hold spaces.
    const std::vector<std::string> fields = Split(Trim(stat.substr(stat.rfind(')') + 1)), ' ');
    if (fields.size() < 22) return ended_ ? 0 : elapsed;
    const auto field = [&](std::size_t number) {
        return static_cast<double>(ParseInteger(fields[number - 3]).value_or(0));
    };
    peak_megabytes_ = std::max(peak_megabytes_, field(24) * getpagesize() / (1024 * 1024));
    const double cpu = (field(14) + field(15)) / static_cast<double>(sysconf(_SC_CLK_TCK));
    const bool asleep = fields[0] == "S" || fields[0] == "T";
    // If we were kept waiting ourselves, we know nothing of the time in between.
    const double slept = asleep ? std::min(elapsed, 2e-3 * kPollMilliseconds) : 0;
    return cpu - std::exchange(cpu_charged_, cpu) + slept;
}

void Process::Reap() {
    kill(-pid_, SIGKILL);
    kill(pid_, SIGKILL);
    int status = 0;
    rusage usage{};
    while (wait4(pid_, &status, 0, &usage) < 0 && errno == EINTR) continue;
    ended_ = {WIFEXITED(status) ? WEXITSTATUS(status) : 0,
              WIFSIGNALED(status) ? WTERMSIG(status) : 0,
              Seconds(usage.ru_utime) + Seconds(usage.ru_stime)};
}

ToolRun::ToolRun(const Scratch& scratch, Launch launch)
    : scratch_(scratch), output_bytes_(launch.output_bytes) {
    launch.tool = true;
    launch.files[STDOUT_FILENO] = launch.files[STDERR_FILENO] = output_.get();
    process_.emplace(scratch, launch);
}

ToolRun::Outcome ToolRun::Finish() {
    // A tool waits for its children, so its own state says nothing: only a generous clock is fair.
    const double cpu_limit = process_->cpu_limit();
    const double wall_limit = 60 + 20 * cpu_limit;
    while (!process_->ended() && Seconds(std::chrono::steady_clock::now() - start_) < wall_limit) {
        process_->Await();
    }
    const std::optional<ProcessExit> ended = process_->ended();
    process_.reset();
    std::string output = ReadAll(output_, output_bytes_);
    if (ended && ended->Succeeded()) return {true, false, std::move(output)};
    const bool was_killed = !ended || ended->signal == SIGKILL || SaysAChildWasKilled(output);
    if (was_killed && ended && !MayHaveRunOutOfTime(*ended, cpu_limit))
        throw KilledByTheMachine("the compiler");
    const bool timed_out = was_killed || ended->cpu_seconds > 0.95 * cpu_limit;
    if (timed_out) scratch_.KeepOutOfCache();
    return {false, timed_out, std::move(output)};
}

}  // namespace bitlab
