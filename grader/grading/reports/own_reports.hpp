#pragma once

#include "posix/output_folder.hpp"

namespace bitlab {

/// The recogniser for what grade and autograde write. Releases before 1.6 kept no list of their
/// files, so those are known by their contents. A result.json that is cut short is bitlab's too.
bool IsOwnReport(const OutputFolder::Unknown& file);

/// Whether `file` was saved well after `last_file`, which a run writes last.
bool WasSavedAfter(const OutputFolder::Unknown& file, const fs::path& last_file);

}  // namespace bitlab
