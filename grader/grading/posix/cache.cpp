#include "posix/cache.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <chrono>

#include "posix/files.hpp"
#include "posix/hash.hpp"
#include "support/error.hpp"
#include "support/interrupt.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

constexpr std::size_t kChecksumSize = 64;

/// The cache leaves this much of its disk for reports and for the user's own files.
constexpr std::uintmax_t kSpareMegabytes = 16;

/// This is stored in place of a large file's size after a failure, to put off a retry for the day.
std::string FailedToday() {
    const auto today = std::chrono::floor<std::chrono::days>(std::chrono::system_clock::now());
    return Format("failed on day {}", today.time_since_epoch().count());
}

/// Returns whether the spare room can be allocated. A quota does not show in the disk's free space.
bool CanGrow(const Descriptor& empty_file) {
    const bool has_grown = posix_fallocate(empty_file.get(), 0, kSpareMegabytes << 20U) == 0;
    return ftruncate(empty_file.get(), 0) == 0 && has_grown;
}

void MarkUsed(const fs::path& path) {
    utimensat(AT_FDCWD, path.c_str(), nullptr, 0);
}

/// The user chooses where the cache lies, and may keep files of their own there.
bool IsEntryName(const fs::path& path) {
    const std::string stem = path.stem();
    const bool is_key = stem.size() == kChecksumSize &&
                        stem.find_first_not_of("0123456789abcdef") == std::string::npos;
    const fs::path ending = path.extension();
    return stem.starts_with(".draft-") ||
           (is_key && (ending.empty() || ending == ".large" || ending == ".lock"));
}

/// An entry may have megabytes, which Fingerprint would copy.
std::string Checksum(const std::string& key, std::string_view bytes) {
    return Fingerprint({key, Sha256(bytes)});
}

}  // namespace

Cache::Cache(const fs::path& folder) {
    const fs::path entries = folder / "entries";
    std::error_code ignored;
    fs::create_directories(folder, ignored);
    mkdir(entries.c_str(), 0700);
    // Anyone who can write here could forge a result, so the folder must be ours alone.
    struct stat info {};
    if (lstat(entries.c_str(), &info) == 0 && S_ISDIR(info.st_mode) && info.st_uid == geteuid() &&
        chmod(entries.c_str(), 0700) == 0) {
        folder_ = entries;
    }
}

std::optional<std::string> Cache::Load(const std::string& key) const {
    if (folder_.empty()) return std::nullopt;
    std::string bytes = TryReadFile(folder_ / key).value_or("");
    const std::string checksum = bytes.substr(0, kChecksumSize);
    bytes.erase(0, kChecksumSize);
    if (checksum != Checksum(key, bytes)) return std::nullopt;
    MarkUsed(folder_ / key);
    return bytes;
}

void Cache::Store(const std::string& key, const std::string& bytes) const {
    if (folder_.empty()) return;
    if (!HasRoom(folder_, kSpareMegabytes + (bytes.size() >> 20U))) return Forget(key);
    try {
        WriteFile(folder_ / key, Checksum(key, bytes) + bytes);
    } catch (const Fault&) {
        Forget(key);
    }
}

std::string Cache::Remember(const std::string& key,
                            const std::function<std::string()>& make) const {
    if (auto known = Load(key)) return std::move(*known);
    std::string bytes = make();
    Store(key, bytes);
    return bytes;
}

std::optional<fs::path> Cache::LargeFile(
    const std::string& key, const std::function<std::optional<fs::path>()>& make) const {
    if (folder_.empty()) return std::nullopt;
    const fs::path file = folder_ / (key + ".large");
    const Descriptor lock(
        open((folder_ / (key + ".lock")).c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600));
    if (!lock) return std::nullopt;
    while (flock(lock.get(), LOCK_EX) != 0 && errno == EINTR) ThrowIfInterrupted();

    if (!IsComplete(file)) {
        unlink(file.c_str());
        if (Load(key) == FailedToday() || !HasRoom(folder_, kLargeFileMegabytes))
            return std::nullopt;
        const std::optional<fs::path> made = make();
        if (!made || !TryCopyFile(*made, file) || !CanGrow(lock)) {
            unlink(file.c_str());
            Store(key, FailedToday());
            return std::nullopt;
        }
        chmod(file.c_str(), 0444);
        Store(key, std::to_string(fs::file_size(*made)));
    }
    MarkUsed(file);
    return file;
}

bool Cache::IsComplete(const fs::path& large_file) const {
    std::error_code absent;
    return Load(large_file.stem()) == std::to_string(fs::file_size(large_file, absent));
}

void Cache::Forget(const std::string& key) const {
    if (!folder_.empty()) unlink((folder_ / key).c_str());
}

void Cache::Prune() const {
    using std::chrono::days;
    std::error_code error;
    const auto is_older = [&](const fs::path& path, days age) {
        return fs::last_write_time(path, error) < fs::file_time_type::clock::now() - age;
    };
    if (folder_.empty() || !is_older(folder_ / "pruned", days(1))) return;
    Store("pruned", "");
    for (const auto& entry : fs::directory_iterator(folder_, error)) {
        if (!IsEntryName(entry.path())) continue;
        const bool is_half_copied =
            entry.path().extension() == ".large" && !IsComplete(entry.path());
        if (is_half_copied || is_older(entry.path(), days(14))) fs::remove(entry.path(), error);
    }
}

std::string FileIdentity(const fs::path& path) {
    struct stat info {};
    stat(path.c_str(), &info);
    return Format("{} {}.{}", info.st_size, info.st_mtim.tv_sec, info.st_mtim.tv_nsec);
}

}  // namespace bitlab
