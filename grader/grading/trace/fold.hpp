#pragma once

#include "trace/recording.hpp"

namespace bitlab {

/// Returns about `most_steps` steps of the recording. It keeps as many of the first and the last
/// turns of each loop as fit. If even one of each is too much, it leaves out the middle.
std::vector<TraceStep> Fold(const Recording& recording, std::size_t most_steps);

}  // namespace bitlab
