#pragma once

#include <string>
#include <string_view>

#include "sandbox/sandbox.hpp"

namespace bitlab {

/// The range that systemd sets aside for short-lived users, so no account owns files under it.
inline constexpr unsigned kFirstSandboxUser = 61184;
inline constexpr unsigned kSandboxUsers = 4336;

/// A temporary folder that the programs run in it can read, and no other confined program can.
/// They write only to a subfolder that a Launch names. It goes away with the object.
class Scratch {
public:
    explicit Scratch(const Sandbox& sandbox);
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;
    ~Scratch();

    const Sandbox& sandbox() const { return sandbox_; }
    const fs::path& path() const { return path_; }
    fs::path operator/(const fs::path& name) const { return path_ / name; }

    /// The user that its programs run as; 0 if they stay ours.
    unsigned user() const { return user_; }

    /// Adds a file that confined programs can read and run.
    void Write(const std::string& name, std::string_view bytes) const;

    /// Works like Write for a file on disk, which is linked instead of copied where possible.
    void CopyIn(const std::string& name, const fs::path& file) const;

    /// Works like CopyIn, but returns false instead of throwing Fault.
    bool TryCopyIn(const std::string& name, const fs::path& file) const;

    /// Makes an empty subfolder that can be a Launch's `writable`.
    void MakeWritable(const std::string& name) const;

    /// Throws Fault if the disk is nearly full, which would explain any failure of a tool.
    void RequireFreeSpace() const;

    /// Call this if another run could end otherwise, as when the clock or the machine has stopped a
    /// program in here.
    void KeepOutOfCache() const { is_kept_out_of_cache_ = true; }
    bool is_kept_out_of_cache() const { return is_kept_out_of_cache_; }

private:
    void OpenToReading(const fs::path& name) const;

    const Sandbox& sandbox_;
    fs::path path_;
    unsigned user_ = 0;
    mutable bool is_kept_out_of_cache_ = false;
};

}  // namespace bitlab
