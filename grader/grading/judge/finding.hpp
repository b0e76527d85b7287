#pragma once

#include <optional>
#include <string>
#include <vector>

#include "prove/protocol.hpp"
#include "suite/records.hpp"

namespace bitlab {

/// What the prover has found out about a program.
struct Finding {
    /// This is empty if nothing stands in the way of a proof.
    std::string doubt;
    /// A call that may fail, and why the prover thinks so. There is none if it could not start.
    std::vector<Word> call;
    std::optional<prove::Obstacle> obstacle;
    /// After a proof, these calls together run each part of the code that any input can reach.
    Records tour;
};

/// Returns nothing unless `output` is as prove/protocol.hpp describes it.
std::optional<Finding> ReadFinding(const std::string& output);

}  // namespace bitlab
