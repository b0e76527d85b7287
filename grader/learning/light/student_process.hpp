#pragma once

#include <chrono>
#include <optional>

#include "course/course.hpp"
#include "support/system.hpp"
#include "worker/call_error.hpp"

namespace bitlab {

/// A new folder among the system's temporary files. It is removed with the object.
class TemporaryFolder {
public:
    TemporaryFolder();
    TemporaryFolder(const TemporaryFolder&) = delete;
    TemporaryFolder& operator=(const TemporaryFolder&) = delete;
    ~TemporaryFolder();

    const fs::path& path() const { return path_; }

private:
    fs::path path_;
};

/// A running program with student code in it. It is killed with the object.
class StudentProcess {
public:
    StudentProcess(Command command, const Limits& limits);

    /// Returns how the program has ended, or nothing while it runs. Throws Interrupted.
    std::optional<CallError> Ended();

    /// Returns the seconds that count against a limit since the last call.
    double Charge();

private:
    ChildProcess process_;
    std::chrono::steady_clock::time_point charged_ = std::chrono::steady_clock::now();
};

}  // namespace bitlab
