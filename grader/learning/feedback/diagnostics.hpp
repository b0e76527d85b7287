#pragma once

#include <string>
#include <vector>

#include "feedback/facts.hpp"
#include "intake/stage.hpp"

namespace bitlab {

/// An error or warning of the compiler or the linker.
struct Diagnostic {
    bool is_error = false;
    /// The staged file that it is about or was reached from, if there is one.
    std::optional<std::size_t> file;
    int line = 0;
    std::string text;
};

/// Reads a compiler's output, leaving out notes and template noise.
std::vector<Diagnostic> ParseDiagnostics(const std::string& output, const Staged& staged);

/// The first few errors, each above the student's line.
std::string FirstErrors(const std::vector<Diagnostic>& diagnostics, const Staged& staged);

/// Returns the first few warnings about the student's own files, and other notes that cost nothing.
std::vector<Message> Remarks(const std::string& output, const Staged& staged,
                             const SourceFacts& facts);

}  // namespace bitlab
