#include <fcntl.h>
#include <linux/landlock.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cstdint>

#include "confine/policy.hpp"

namespace bitlab::confine {
namespace {

// Older kernel headers lack these two.
constexpr std::uint64_t kRefer = 1U << 13U;     // ABI 2
constexpr std::uint64_t kTruncate = 1U << 14U;  // ABI 3

constexpr std::uint64_t kRead =
    LANDLOCK_ACCESS_FS_EXECUTE | LANDLOCK_ACCESS_FS_READ_FILE | LANDLOCK_ACCESS_FS_READ_DIR;
constexpr std::uint64_t kWrite = kRead | kRefer | kTruncate | LANDLOCK_ACCESS_FS_WRITE_FILE |
                                 LANDLOCK_ACCESS_FS_MAKE_REG | LANDLOCK_ACCESS_FS_REMOVE_FILE |
                                 LANDLOCK_ACCESS_FS_MAKE_DIR | LANDLOCK_ACCESS_FS_REMOVE_DIR;
constexpr std::uint64_t kFileRights = LANDLOCK_ACCESS_FS_EXECUTE | LANDLOCK_ACCESS_FS_READ_FILE |
                                      LANDLOCK_ACCESS_FS_WRITE_FILE | kTruncate;

/// Grants `access` to `path`. Returns an open descriptor for it, or -1 if it cannot be opened.
int Allow(int ruleset, const std::string& path, std::uint64_t access) {
    const int fd = open(path.c_str(), O_PATH);
    struct stat info {};
    if (fd < 0 || fstat(fd, &info) != 0) return -1;
    const landlock_path_beneath_attr rule{S_ISDIR(info.st_mode) ? access : access & kFileRights,
                                          fd};
    if (syscall(SYS_landlock_add_rule, ruleset, LANDLOCK_RULE_PATH_BENEATH, &rule, 0) != 0) {
        Fail("allow " + path);
    }
    return fd;
}

}  // namespace

void RestrictFiles(const Policy& policy) {
    const long abi =
        syscall(SYS_landlock_create_ruleset, nullptr, 0, LANDLOCK_CREATE_RULESET_VERSION);
    const std::uint64_t known = (kRefer - 1) | (abi >= 2 ? kRefer : 0) | (abi >= 3 ? kTruncate : 0);
    landlock_ruleset_attr handled{};
    handled.handled_access_fs = known;
    const auto ruleset =
        static_cast<int>(syscall(SYS_landlock_create_ruleset, &handled, sizeof handled, 0));
    if (ruleset < 0) Fail("set up Landlock");

    for (const std::string& path : policy.read) close(Allow(ruleset, path, kRead));
    for (const std::string& path : policy.write) close(Allow(ruleset, path, kWrite & known));
    // Valgrind reads its own memory map, and on arm64 the kind of processor. The descriptors stay
    // open because procfs discards files that are not in use, and their rules with them.
    for (const char* path : {"/proc/self", "/proc/cpuinfo"}) Allow(ruleset, path, kRead);

    if (syscall(SYS_landlock_restrict_self, ruleset, 0) != 0) Fail("enforce Landlock");
    close(ruleset);
}

}  // namespace bitlab::confine
