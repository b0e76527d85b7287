#include <fcntl.h>
#include <seccomp.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <initializer_list>

#include "confine/policy.hpp"

namespace bitlab::confine {
namespace {

// clang-format off
constexpr std::initializer_list<const char*> kCommonCalls = {
    "read", "readv", "pread64", "write", "writev", "pwrite64", "lseek", "close", "dup", "dup2",
    "dup3", "pipe", "pipe2", "poll", "ppoll", "select", "pselect6", "unlink", "unlinkat",
    "stat", "lstat", "fstat", "newfstatat", "statx", "access", "faccessat", "faccessat2",
    "readlink", "readlinkat", "getcwd", "getdents64",
    "brk", "mmap", "munmap", "mremap", "mprotect", "madvise",
    "rt_sigaction", "rt_sigprocmask", "rt_sigreturn", "rt_sigtimedwait", "rt_sigsuspend",
    "sigaltstack", "restart_syscall", "pause", "nanosleep", "clock_nanosleep", "futex",
    "sched_yield", "sched_getaffinity", "clock_gettime", "clock_getres", "gettimeofday", "time",
    "times", "getrusage", "getrlimit", "getrandom", "uname", "sysinfo",
    "getpid", "getppid", "gettid", "getuid", "geteuid", "getgid", "getegid",
    "arch_prctl", "set_tid_address", "set_robust_list", "rseq", "execve", "exit", "exit_group"};

constexpr std::initializer_list<const char*> kToolCalls = {
    "fork", "vfork", "clone", "wait4", "waitid", "chdir", "fchdir", "mkdir", "mkdirat", "rmdir",
    "rename", "renameat", "renameat2", "ftruncate", "fallocate", "chmod", "fchmod", "fchmodat",
    "umask", "statfs", "fstatfs", "getgroups", "getpgrp"};
// clang-format on

class Filter {
public:
    void Allow(const char* name, std::initializer_list<scmp_arg_cmp> conditions = {}) {
        const int number = seccomp_syscall_resolve_name(name);
        if (number < 0) return;  // This architecture has no such call.
        Check(seccomp_rule_add_array(context_, SCMP_ACT_ALLOW, number,
                                     static_cast<unsigned>(conditions.size()), conditions.begin()));
    }

    void Load() { Check(seccomp_load(context_)); }

private:
    static void Check(int result) {
        errno = -result;
        if (result != 0) Fail("set up seccomp");
    }

    // A denied call fails with ENOSYS, because libraries have a fallback for a missing call.
    scmp_filter_ctx context_ = seccomp_init(SCMP_ACT_ERRNO(ENOSYS));
};

scmp_arg_cmp Equals(unsigned argument, scmp_datum_t value) {
    return {argument, SCMP_CMP_EQ, value, 0};
}

scmp_arg_cmp Differs(unsigned argument, scmp_datum_t value) {
    return {argument, SCMP_CMP_NE, value, 0};
}

void AllowOpening(Filter& filter, const char* name, unsigned flags, bool may_write) {
    // O_RDONLY with O_TRUNC is denied: it empties a file, and Landlock before ABI 3 allows that.
    filter.Allow(name, {{flags, SCMP_CMP_MASKED_EQ, O_ACCMODE | O_TRUNC | O_CREAT, O_RDONLY}});
    if (!may_write) return;
    filter.Allow(name, {{flags, SCMP_CMP_MASKED_EQ, O_ACCMODE, O_WRONLY}});
    filter.Allow(name, {{flags, SCMP_CMP_MASKED_EQ, O_ACCMODE, O_RDWR}});
}

}  // namespace

void RestrictSystemCalls(const Policy& policy) {
    Filter filter;
    for (const char* name : kCommonCalls) filter.Allow(name);
    if (policy.tool) {
        for (const char* name : kToolCalls) filter.Allow(name);
    }
    AllowOpening(filter, "open", 1, !policy.write.empty());
    AllowOpening(filter, "openat", 2, !policy.write.empty());
    // abort() needs a process to signal itself. It may not send SIGKILL or change its CPU limit,
    // which could cause one, so the grader knows that a SIGKILL was not the program's own doing.
    const scmp_arg_cmp is_itself = Equals(0, static_cast<scmp_datum_t>(getpid()));
    filter.Allow("kill", {is_itself, Differs(1, SIGKILL)});
    filter.Allow("tkill", {is_itself, Differs(1, SIGKILL)});
    filter.Allow("tgkill", {is_itself, Differs(2, SIGKILL)});
    filter.Allow("setrlimit", {Differs(0, RLIMIT_CPU)});
    filter.Allow("prlimit64", {Equals(0, 0), Differs(1, RLIMIT_CPU)});
    // arm64 has no getpgrp call, so the C library uses getpgid(0) there.
    if (policy.tool) filter.Allow("getpgid", {Equals(0, 0)});
    filter.Allow("ioctl", {Equals(1, TCGETS)});
    // This leaves out F_SETOWN and the like, which make the kernel signal another process.
    filter.Allow("fcntl", {{1, SCMP_CMP_LE, F_SETLKW, 0}});
    filter.Allow("fcntl", {Equals(1, F_DUPFD_CLOEXEC)});
    filter.Load();
}

}  // namespace bitlab::confine
