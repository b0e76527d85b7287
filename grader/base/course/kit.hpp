#pragma once

#include <optional>
#include <string>

#include "support/files.hpp"

namespace bitlab {

/// The engine's files, and the course that it is to work on. A build folder and an installation
/// have one shape: bin/bitlab, lib/bitlab/ and share/bitlab/, which in a build folder links to the
/// sources.
struct Kit {
    /// This folder holds grader/ and the stock course.
    fs::path root;
    /// This folder holds the helper programs and the libraries that workers link.
    fs::path lib;
    /// This folder holds course.yaml, exercises/, specs/ and, except in a handout, solutions/.
    fs::path course = root;

    /// Finds the engine from the path of the running program. Without `course`, the course is the
    /// stock one. Throws UserError if `course` is no course.
    static Kit Locate(const std::optional<std::string>& course);

    /// Whether `root` is the copy in an installation, and not a checkout.
    bool IsInstalled() const;

    /// Throws UserError, which names `command`, if the engine or the course is from a handout.
    void RequireInstructorsCopy(const std::string& command) const;

    fs::path Solutions() const { return course / "solutions"; }
    bool HasSolutions() const { return fs::is_directory(Solutions()); }
};

/// Returns the number of the release, as in "1.0.0".
std::string Version();

/// Returns $BITLAB_CACHE, or bitlab/ in the user's cache folder. It is always safe to delete.
fs::path CacheFolder();

}  // namespace bitlab
