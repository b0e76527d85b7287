#pragma once

#include <sys/types.h>

#include <array>
#include <chrono>
#include <optional>
#include <string>
#include <vector>

#include "confine/policy.hpp"
#include "posix/files.hpp"
#include "sandbox/scratch.hpp"
#include "worker/call_error.hpp"

namespace bitlab {

/// The words of a command, or some of them. Two lists are joined with +.
using Flags = std::vector<std::string>;
Flags operator+(Flags first, const Flags& second);

struct Launch {
    /// The program, by its path, and its arguments.
    Flags command;
    /// True for a compiler or the like, which may start other programs, and false for student code.
    bool tool = false;
    /// Where it starts, and the one place it may write to, if any; both within the scratch folder.
    std::string folder;
    std::string writable;
    /// If this is not empty, it replaces the sandbox's list of readable paths.
    std::vector<fs::path> readable;
    /// NAME=VALUE. Nothing of the grader's own environment is passed on.
    std::vector<std::string> environment;
    /// The kernel's limit, which holds even if the grader dies.
    double cpu_seconds = 3600;
    double memory_megabytes = 2048;
    std::size_t file_bytes = std::size_t{256} << 20U;
    /// So much of what a tool prints is kept.
    std::size_t output_bytes = std::size_t{1} << 20U;
    /// Its descriptors 0, 1, 2 and so on; -1 stands for /dev/null.
    std::array<int, confine::kReportFd> files = {-1, -1, -1, -1, -1, -1};
};

struct ProcessExit {
    /// One of these two is 0.
    int exit_status = 0;
    int signal = 0;
    /// This includes the time of its children.
    double cpu_seconds = 0;

    bool Succeeded() const { return exit_status == 0 && signal == 0; }
    /// Says how student code has ended, where it should not have ended at all.
    CallError AsError() const;
};

/// A confined program. Whatever is left of it and its children ends with the object.
class Process {
public:
    /// Throws Fault if the program cannot be started or confined.
    Process(const Scratch& scratch, const Launch& launch);
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;
    ~Process();

    /// Waits a few milliseconds at most for the program to end or for `fd` to be readable, and
    /// returns whether `fd` is. Throws Fault if something outside has killed the program.
    bool Await(int fd = -1);

    /// Set by the Await that sees it end.
    const std::optional<ProcessExit>& ended() const { return ended_; }

    /// Seconds spent computing or asleep since the last call. Time spent waiting for a busy
    /// machine's processor or disk is not charged.
    double Charge();

    double cpu_limit() const { return cpu_limit_; }
    /// The most memory that a Charge has seen it use.
    double peak_megabytes() const { return peak_megabytes_; }

    /// Whether it has used far more memory than any right answer needs.
    bool HogsMemory() const { return peak_megabytes_ > memory_limit_ / 4; }

private:
    void Reap();

    const Scratch& scratch_;
    double cpu_limit_;
    double memory_limit_;
    pid_t pid_ = 0;
    /// Where student code may create files; the kernel limits their size, but not their number.
    fs::path watched_folder_;
    Descriptor exit_watch_;
    std::optional<ProcessExit> ended_;
    double cpu_charged_ = 0;
    double peak_megabytes_ = 0;
    std::chrono::steady_clock::time_point last_charge_ = std::chrono::steady_clock::now();
};

/// A tool's run, from its start in the background to what it printed.
class ToolRun {
public:
    struct Outcome {
        bool succeeded = false;
        bool timed_out = false;
        /// Standard output and standard error together, cut to a sane length.
        std::string output;
    };

    ToolRun(const Scratch& scratch, Launch launch);

    /// Throws Fault if something outside has killed the tool, or a part of it.
    Outcome Finish();

private:
    const Scratch& scratch_;
    std::size_t output_bytes_;
    Descriptor output_ = MemoryFile();
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    std::optional<Process> process_;
};

}  // namespace bitlab
