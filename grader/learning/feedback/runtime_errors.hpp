#pragma once

#include <optional>
#include <string>

#include "feedback/facts.hpp"
#include "intake/stage.hpp"

// These put what tools say about a failing call into a beginner's words, at the student's line.
// A Failure from here has only `kind` and `what` filled in.

namespace bitlab {

/// Returns `sentence`, placed at the first of the student's lines that `text` names.
Message AtFirstPlace(const std::string& text, const Staged& staged, std::string sentence);

/// Explains the message or the backtrace of an assertion inside the standard library.
Failure ExplainLibraryAssertion(const std::string& words);

/// Explains a worker's standard error: UBSan's report, a failed assertion or an uncaught exception.
std::optional<Failure> ExplainErrorOutput(const std::string& errors, const Staged& staged);

Failure ExplainMemcheck(const std::string& report, const Staged& staged, const SourceFacts& facts);

}  // namespace bitlab
