#pragma once

#include <string>

#include "support/files.hpp"

namespace bitlab {

/// Where this copy of bitlab keeps its parts. A build folder and an installation have one shape:
/// bin/bitlab, lib/bitlab/ and share/bitlab/, which in a build folder links to the sources.
struct Kit {
    /// This folder holds exercises/, grader/ and, except in a handout, solutions/.
    fs::path root;
    /// This folder holds the helper programs and the libraries that workers link.
    fs::path lib;

    /// Finds the kit from the path of the running program.
    static Kit Locate();

    fs::path SpecFolder(const std::string& exercise) const {
        return root / "grader" / "specs" / exercise;
    }
    /// Returns the text of the exercise's prose.md, or nothing if it has none.
    std::string ReadProse(const std::string& exercise) const;
    fs::path Solutions() const { return root / "solutions"; }
    bool HasSolutions() const { return fs::is_directory(Solutions()); }
};

/// Returns the number of the release, as in "1.0.0".
std::string Version();

/// Returns $BITLAB_CACHE, or bitlab/ in the user's cache folder. It is always safe to delete.
fs::path CacheFolder();

}  // namespace bitlab
