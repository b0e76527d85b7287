#pragma once

#include "result/result.hpp"
#include "support/files.hpp"

namespace bitlab {

/// On GitHub Actions, fills the step's summary and marks the faults on the lines of `submission`.
/// `why_failed` is our own sentence on a run that fails, or "". Elsewhere it does nothing.
void ReportToGitHub(const Result& result, const fs::path& submission,
                    const std::string& why_failed);

/// Does the same for plain `text` under our own `title`, and for warnings that have no place.
void ReportToGitHub(const std::string& title, const std::string& text,
                    const std::vector<std::string>& warnings);

}  // namespace bitlab
