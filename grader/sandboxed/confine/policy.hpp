#pragma once

#include <string>
#include <vector>

namespace bitlab::confine {

/// bitlab-confine passes on the descriptors below this one, and reports its own failures on it.
inline constexpr int kReportFd = 6;

/// What a confined program may do. It arrives as KEY=VALUE arguments, named like the fields.
struct Policy {
    /// True for a tool such as a compiler or lcov, which may start other programs.
    bool tool = false;
    bool landlock = false;
    bool seccomp = false;
    /// The id of the user and group to become, or 0 to keep the current ones.
    unsigned long user = 0;
    unsigned long cpu_seconds = 0;
    unsigned long memory_bytes = 0;
    unsigned long file_bytes = 0;
    std::string folder;
    std::vector<std::string> read;
    std::vector<std::string> write;
};

/// Tells the grader what could not be done, with errno, and exits.
[[noreturn]] void Fail(const std::string& action);

/// Uses Landlock to deny access to every file that the policy does not list.
void RestrictFiles(const Policy& policy);

/// Uses seccomp to deny every system call but those that computing and file access need.
void RestrictSystemCalls(const Policy& policy);

}  // namespace bitlab::confine
