// bitlab-confine KEY=VALUE... -- PROGRAM ARGUMENT...
// Gives up everything that the policy does not grant, then becomes PROGRAM.

#include <fcntl.h>
#include <grp.h>
#include <linux/capability.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "confine/policy.hpp"

namespace bitlab::confine {
namespace {

void Set(Policy& policy, const std::string& argument) {
    const std::string key = argument.substr(0, argument.find('='));
    const std::string value = argument.substr(std::min(key.size() + 1, argument.size()));
    const unsigned long number = std::strtoul(value.c_str(), nullptr, 10);
    if (key == "tool") policy.tool = number != 0;
    if (key == "landlock") policy.landlock = number != 0;
    if (key == "seccomp") policy.seccomp = number != 0;
    if (key == "user") policy.user = number;
    if (key == "cpu_seconds") policy.cpu_seconds = number;
    if (key == "memory_bytes") policy.memory_bytes = number;
    if (key == "file_bytes") policy.file_bytes = number;
    if (key == "folder") policy.folder = value;
    if (key == "read") policy.read.push_back(value);
    if (key == "write") policy.write.push_back(value);
}

void CloseInheritedFiles() {
    fcntl(kReportFd, F_SETFD, FD_CLOEXEC);
    closefrom(kReportFd + 1);
}

void LimitResources(const Policy& policy) {
    const auto limit = [](auto resource, rlim_t most) {
        rlimit now{};
        getrlimit(resource, &now);
        now.rlim_cur = now.rlim_max = std::min(most, now.rlim_max);
        if (setrlimit(resource, &now) != 0) Fail("limit resources");
    };
    limit(RLIMIT_CPU, policy.cpu_seconds);
    limit(RLIMIT_AS, policy.memory_bytes);
    limit(RLIMIT_FSIZE, policy.file_bytes);
    limit(RLIMIT_STACK, rlim_t{policy.tool ? 64U : 8U} << 20U);
    limit(RLIMIT_NOFILE, 256);
    // With 0, Linux still starts a crash reporter, whose second would be charged to the student. No
    // core fits in 1 byte. Only root can raise a hard limit of 0, which otherwise stays.
    const rlimit one_byte{1, 1};
    setrlimit(RLIMIT_CORE, &one_byte);
}

void DropPrivileges(const Policy& policy) {
    const auto id = static_cast<uid_t>(policy.user);
    if (id != 0 && (setgroups(0, nullptr) != 0 || setgid(id) != 0 || setuid(id) != 0)) {
        Fail("become a separate user");
    }
    // Capabilities are dropped too, since root in a container may have no other user to become.
    __user_cap_header_struct header{_LINUX_CAPABILITY_VERSION_3, 0};
    std::array<__user_cap_data_struct, 2> none{};
    if (syscall(SYS_capset, &header, none.data()) != 0) Fail("drop capabilities");
}

}  // namespace

void Fail(const std::string& action) {
    dprintf(kReportFd, "%s: %s", action.c_str(), std::strerror(errno));
    _exit(127);
}

}  // namespace bitlab::confine

int main(int /*argc*/, char** argv) {
    using namespace bitlab::confine;
    Policy policy;
    for (++argv; *argv != nullptr && std::strcmp(*argv, "--") != 0; ++argv) Set(policy, *argv);
    if (*argv == nullptr || *++argv == nullptr) return 2;

    const pid_t grader = getppid();
    CloseInheritedFiles();
    umask(022);
    // A new session has no terminal, and lets the grader kill all of its processes together.
    if (setsid() < 0) Fail("start a session");
    if (chdir(policy.folder.c_str()) != 0) Fail("enter " + policy.folder);
    if (prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) != 0) Fail("give up new privileges");
    if (policy.landlock) RestrictFiles(policy);
    LimitResources(policy);
    DropPrivileges(policy);
    // This must follow DropPrivileges, because a change of user clears the parent-death signal.
    if (prctl(PR_SET_PDEATHSIG, SIGKILL) != 0 || getppid() != grader) Fail("follow the grader");
    if (policy.seccomp) RestrictSystemCalls(policy);
    execv(*argv, argv);
    Fail(std::string("run ") + *argv);
}
