#pragma once

#include <string>
#include <vector>

#include "classroom/layouts.hpp"
#include "course/course.hpp"

namespace bitlab {

/// One student and the work of theirs that counts.
struct Submission {
    Student student;
    /// These are sorted from the earliest to the latest.
    std::vector<Claim> parts;
    /// What was passed over in favour of later work, and what was guessed.
    std::string note;
    /// Why there is nothing to grade.
    std::string problem;
};

/// Who is in a download, and what is whose.
struct Roster {
    Download download;
    std::string platform;
    /// Their order depends on the download alone, so that all shards agree on it.
    std::vector<Submission> submissions;
    /// The names of the files and folders that belong to nobody.
    std::vector<std::string> unassigned;

    /// Throws UserError if the work cannot be read.
    Tree Load(const Submission& submission) const;

    /// Equal for two rosters with the same students and file names.
    std::string Identity() const;
};

/// Reads a class's folder or archive, skipping the output folder `out`. Throws UserError if it
/// holds no class.
Roster ReadRoster(const fs::path& path, const Course& course, const fs::path& out = {});

}  // namespace bitlab
