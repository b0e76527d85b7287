#pragma once

#include "posix/output_folder.hpp"

namespace bitlab {

/// The recogniser for what class and merge write; see IsOwnReport. `gradebook` and `column` are
/// those of this run, and may be empty.
bool IsOwnClassOutput(const fs::path& gradebook, const std::string& column,
                      const OutputFolder::Unknown& file);

}  // namespace bitlab
