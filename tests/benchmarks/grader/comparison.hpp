#pragma once

#include <functional>
#include <list>

#include "measure.hpp"

namespace bitlab::test {

/// A build of the kit, with a folder and a cache of its own.
struct Contender {
    explicit Contender(const fs::path& its_program) : program(fs::canonical(its_program)) {}

    fs::path program;
    Folder folder;
    Setting setting{folder.path(), {{"BITLAB_CACHE", folder / "cache"}}};
};

/// A table with a row for each job, and the figures of each build side by side.
class Comparison {
public:
    /// Prints the table's head. The ratios are those of the first program to the second.
    explicit Comparison(const std::vector<fs::path>& programs);

    const std::list<Contender>& contenders() const { return contenders_; }

    /// Prints the medians of `rounds` runs. The builds take turns, since a machine's speed drifts.
    void Row(const std::string& job, int rounds,
             const std::function<Measured(const Contender&)>& run) const;

private:
    std::list<Contender> contenders_;
};

}  // namespace bitlab::test
