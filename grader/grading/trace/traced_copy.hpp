#pragma once

#include <string>
#include <vector>

#include "intake/stage.hpp"
#include "scan/site.hpp"

namespace bitlab {

/// Reads the scanner's output, and leaves out any site that does not lie in the student's header.
/// The sites that print are kept only if the exercise `prints`.
std::vector<Site> ReadSites(const std::string& output, const Staged& staged, bool prints);

/// Returns staged file number `file` with the calls of worker/trace.hpp around its sites.
std::string TracedCopy(const Staged& staged, std::size_t file, const std::vector<Site>& sites);

}  // namespace bitlab
