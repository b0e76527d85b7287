#include "sandbox/sandbox.hpp"

#include <grp.h>
#include <linux/landlock.h>
#include <linux/seccomp.h>
#include <sys/prctl.h>
#include <sys/statvfs.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>

#include "sandbox/scratch.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

bool CanChangeUser() {
    if (geteuid() != 0) return false;
    const pid_t child = fork();
    if (child == 0) {
        const uid_t id = kFirstSandboxUser + kSandboxUsers - 1;
        _exit(setgroups(0, nullptr) == 0 && setgid(id) == 0 && setuid(id) == 0 ? 0 : 1);
    }
    int status = 1;
    while (child > 0 && waitpid(child, &status, 0) < 0 && errno == EINTR) continue;
    return status == 0;
}

bool OthersMayEnter(const fs::path& folder) {
    const bool open =
        (fs::status(folder).permissions() & fs::perms::others_exec) != fs::perms::none;
    return open && (!folder.has_relative_path() || OthersMayEnter(folder.parent_path()));
}

fs::path ChooseTemporaryFolder(const Isolation& isolation) {
    const std::vector<std::string> choices = {Environment("TMPDIR"), "/tmp", "/var/tmp",
                                              "/dev/shm"};
    for (const std::string& choice : choices) {
        std::error_code error;
        fs::path folder = fs::canonical(choice, error);
        struct statvfs mount {};
        if (error || access(folder.c_str(), W_OK) != 0) continue;
        if (statvfs(folder.c_str(), &mount) != 0 || (mount.f_flag & ST_NOEXEC) != 0) continue;
        if (!isolation.separate_user || OthersMayEnter(folder)) return folder;
    }
    throw Fault("there is no temporary folder in which programs may run. Set TMPDIR to one.");
}

/// Landlock can only grant, so a folder with something private in it is granted piece by piece.
void AddExcept(const fs::path& path, const std::vector<fs::path>& hidden,
               std::vector<fs::path>& readable) {
    const auto is_below = [&](const fs::path& secret) { return IsInside(secret, path); };
    if (std::ranges::none_of(hidden, is_below)) {
        if (std::ranges::count(readable, path) == 0) readable.push_back(path);
    } else if (std::ranges::count(hidden, path) == 0) {
        for (const auto& entry : fs::directory_iterator(path)) {
            if (!entry.is_symlink()) AddExcept(entry.path(), hidden, readable);
        }
    }
}

}  // namespace

Isolation Isolation::Probe() {
    Isolation found;
    found.landlock =
        syscall(SYS_landlock_create_ruleset, nullptr, 0, LANDLOCK_CREATE_RULESET_VERSION) > 0;
    // A kernel that supports filters tries to read this null one, and so fails with EFAULT.
    found.seccomp = prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, nullptr) != 0 && errno == EFAULT;
    found.separate_user = CanChangeUser();
    return found;
}

std::string Isolation::Describe() const {
    std::vector<std::string> means;
    if (landlock) means.emplace_back("landlock");
    if (seccomp) means.emplace_back("seccomp");
    if (separate_user) means.emplace_back("separate user");
    return means.empty() ? "resource limits only" : Join(means, ", ");
}

Sandbox::Sandbox(fs::path confine_program, const Isolation& available,
                 const std::vector<fs::path>& tools, const std::vector<fs::path>& private_paths)
    : confine(std::move(confine_program)),
      isolation(available),
      temporary(ChooseTemporaryFolder(available)) {
    std::vector<fs::path> wanted = {"/etc/ld.so.cache", "/etc/perl", "/dev/null", "/dev/urandom"};
    std::vector<fs::path> prefixes = {"/", "/usr", "/usr/local"};
    for (const fs::path& tool : tools) {
        const fs::path program = fs::canonical(tool);
        const fs::path prefix = program.parent_path().parent_path();
        wanted.push_back(program);
        if (program.parent_path().filename() == "bin" &&
            std::ranges::count(prefixes, prefix) == 0) {
            prefixes.push_back(prefix);
        }
    }
    for (const fs::path& prefix : prefixes) {
        for (const char* part : {"bin", "include", "lib", "lib64", "libexec", "share/lcov",
                                 "share/perl", "share/perl5"}) {
            wanted.push_back(prefix / part);
        }
    }
    std::vector<fs::path> hidden = {temporary};
    std::error_code absent;
    for (const fs::path& path : private_paths) hidden.push_back(fs::canonical(path, absent));
    for (const fs::path& path : wanted) {
        const fs::path real = fs::canonical(path, absent);
        if (!absent) AddExcept(real, hidden, readable);
    }
}

std::vector<fs::path> Sandbox::ReadableWithout(const fs::path& folder) const {
    std::vector<fs::path> rest;
    for (const fs::path& path : readable) AddExcept(path, {folder}, rest);
    return rest;
}

std::vector<fs::path> CloseToOtherUsers(const Sandbox& sandbox,
                                        const std::vector<fs::path>& paths) {
    std::vector<fs::path> closed;
    for (const fs::path& given : paths) {
        std::error_code error;
        const fs::path path = fs::canonical(given, error);
        if (error || !OthersMayEnter(path.parent_path())) continue;
        const fs::perms now = fs::status(path).permissions();
        // Closing a folder such as /tmp would break the machine for everyone.
        const bool is_shared =
            (now & fs::perms::sticky_bit) != fs::perms::none || IsInside(sandbox.temporary, path) ||
            std::ranges::any_of(sandbox.readable,
                                [&](const fs::path& needed) { return IsInside(needed, path); });
        if (is_shared || (now & fs::perms::others_all) == fs::perms::none) continue;
        fs::permissions(path, fs::perms::others_all, fs::perm_options::remove, error);
        if (error) {
            throw UserError("this kernel has no Landlock, and " + path.string() +
                            " cannot be closed to other users. Copy it to a private folder.");
        }
        closed.push_back(path);
    }
    return closed;
}

}  // namespace bitlab
