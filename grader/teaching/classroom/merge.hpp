#pragma once

#include <map>
#include <vector>

#include "classroom/record.hpp"

namespace bitlab {

/// All the shards of one run.
class Shards {
public:
    /// Each of `paths` is a shard's output folder, or a folder of those, where `out` is skipped.
    /// Throws UserError if a shard is missing, unfinished or there twice, or if they do not agree.
    Shards(const std::vector<fs::path>& paths, const fs::path& out);

    /// The record that a single run would have made.
    ClassRecord Merged() const;

    /// Returns the files of the students' folders that `out` does not have yet, by their names
    /// there. Throws UserError if a result is missing or damaged.
    std::map<std::string, fs::path> ReportsToCopyInto(const fs::path& out) const;

private:
    struct Finished {
        fs::path folder;
        ClassRecord record;
    };

    void Add(const fs::path& folder);
    void RequireAll() const;

    std::vector<Finished> shards_;
};

}  // namespace bitlab
