#pragma once

#include <cstddef>
#include <functional>
#include <string>

namespace bitlab {

/// How a job ended, and what it returned or the message of what it threw.
struct JobOutcome {
    enum Kind : char { kDone = 'D', kUserError = 'U', kFault = 'F', kCrash = 'C', kKilled = 'K' };
    /// The last two are faults as well: the job's own code has ended its process, or the system
    /// has.
    Kind kind = kDone;
    std::string text;

    /// Returns the job's return value, or throws its UserError or Fault again.
    const std::string& Value() const;
};

/// Runs work(0) .. work(count - 1), each in a forked process, at most `parallel` at a time, and
/// calls `finished` in this process as each one ends. Threads would not do: GoogleTest and Google
/// Benchmark keep global state, and memory would grow over a long run. If `finished` throws, or on
/// Ctrl-C, the jobs still running are stopped and awaited.
void RunJobs(std::size_t count, unsigned parallel,
             const std::function<std::string(std::size_t)>& work,
             const std::function<void(std::size_t, const JobOutcome&)>& finished);

unsigned AvailableCores();

}  // namespace bitlab
