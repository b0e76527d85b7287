#pragma once

#include <functional>
#include <optional>
#include <string>

#include "support/files.hpp"

namespace bitlab {

/// A large file is only a speed-up, so it goes only onto a disk that has this much free. That is
/// room for several, which parallel jobs may write at once.
inline constexpr std::uintmax_t kLargeFileMegabytes = 512;

/// Things that are slow to make, under keys that Fingerprint all they depend on. A cache that is
/// damaged or cannot be written only costs time.
class Cache {
public:
    explicit Cache(const fs::path& folder);

    /// Nothing if the entry is absent or damaged.
    std::optional<std::string> Load(const std::string& key) const;
    void Store(const std::string& key, const std::string& bytes) const;

    /// Load, or else `make` and Store.
    std::string Remember(const std::string& key, const std::function<std::string()>& make) const;

    /// For a file too large to checksum at each use: whoever finds it faulty calls Forget. `make`
    /// returns a file to copy, or nothing, and runs in one process at a time. After a failure it is
    /// not called again on the same day.
    std::optional<fs::path> LargeFile(const std::string& key,
                                      const std::function<std::optional<fs::path>()>& make) const;
    void Forget(const std::string& key) const;

    /// Once a day, removes what has not been used for a fortnight, and half-copied files.
    void Prune() const;

private:
    bool IsWhole(const fs::path& large_file) const;

    /// Empty if there is no cache.
    fs::path folder_;
};

/// Changes when a program or library is replaced.
std::string FileIdentity(const fs::path& path);

}  // namespace bitlab
