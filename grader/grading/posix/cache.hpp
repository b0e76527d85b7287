#pragma once

#include <functional>
#include <optional>
#include <string>

#include "support/files.hpp"

namespace bitlab {

/// A large file only saves time, so it is cached only on a disk with this much free. That leaves
/// room for several, which parallel jobs may write at once.
inline constexpr std::uintmax_t kLargeFileMegabytes = 512;

/// Keeps things that are slow to make. Each key is a Fingerprint of all that its entry depends on.
/// A cache that is damaged or cannot be written makes a run slower, but never wrong.
class Cache {
public:
    explicit Cache(const fs::path& folder);

    /// Returns nothing if the entry is absent or damaged.
    std::optional<std::string> Load(const std::string& key) const;
    void Store(const std::string& key, const std::string& bytes) const;

    /// Returns the entry, first making and storing it if it is absent.
    std::string Remember(const std::string& key, const std::function<std::string()>& make) const;

    /// Returns the path of a cached file that is too large to checksum, so a caller that finds it
    /// faulty must call Forget. `make` returns a file to copy in, or nothing, and runs in one
    /// process at a time. After a failure it is not called again on the same day.
    std::optional<fs::path> LargeFile(const std::string& key,
                                      const std::function<std::optional<fs::path>()>& make) const;
    void Forget(const std::string& key) const;

    /// Once a day, removes what has not been used for a fortnight, and half-copied files.
    void Prune() const;

private:
    bool IsComplete(const fs::path& large_file) const;

    /// This is empty if the folder is unusable, and then nothing is cached.
    fs::path folder_;
};

/// Returns a file's size and modification time, which change when the file is replaced.
std::string FileIdentity(const fs::path& path);

}  // namespace bitlab
