#pragma once

#include <string>
#include <vector>

#include "support/files.hpp"

namespace bitlab {

/// What this machine lets us use.
struct Isolation {
    bool landlock = false;
    bool seccomp = false;
    bool separate_user = false;

    static Isolation Probe();

    /// Whether this is enough to run other people's code.
    bool IsSufficient() const { return seccomp && (landlock || separate_user); }

    /// Returns a list such as "landlock, seccomp, separate user".
    std::string Describe() const;
};

/// What all confined programs of a run share.
struct Sandbox {
    /// `tools` are the programs that will run in it; `private_paths` stay out of its reach.
    Sandbox(fs::path confine_program, const Isolation& available,
            const std::vector<fs::path>& tools, const std::vector<fs::path>& private_paths);

    /// Returns `readable` without what lies in `folder`.
    std::vector<fs::path> ReadableWithout(const fs::path& folder) const;

    fs::path confine;
    Isolation isolation;
    /// Where scratch folders go.
    fs::path temporary;
    /// The system's programs, libraries and headers.
    std::vector<fs::path> readable;
};

/// Without Landlock only file permissions keep the separate user out. Takes other users' access to
/// each of `paths` away, and returns those that it changed.
std::vector<fs::path> CloseToOtherUsers(const Sandbox& sandbox, const std::vector<fs::path>& paths);

}  // namespace bitlab
