#include "instructor/checkpoints.hpp"

#include <yaml-cpp/yaml.h>

#include <algorithm>

namespace bitlab {

bool AllHold(const std::vector<Checkpoint>& checkpoints) {
    return std::ranges::all_of(checkpoints, [](const auto& one) { return one.problem.empty(); });
}

std::string ToYaml(const std::vector<Checkpoint>& checkpoints) {
    YAML::Emitter out;
    out.SetStringFormat(YAML::DoubleQuoted);
    out << YAML::BeginSeq;
    for (const auto& [text, problem] : checkpoints) out << std::vector{text, problem};
    out << YAML::EndSeq;
    return out.c_str();
}

std::vector<Checkpoint> CheckpointsFromYaml(const std::string& yaml) {
    std::vector<Checkpoint> checkpoints;
    for (const auto& pair : YAML::Load(yaml))
        checkpoints.push_back({pair[0].Scalar(), pair[1].Scalar()});
    return checkpoints;
}

}  // namespace bitlab
