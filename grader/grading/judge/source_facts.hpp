#pragma once

#include <string>
#include <vector>

#include "compile/build.hpp"
#include "feedback/facts.hpp"

namespace bitlab {

bool HasRules(const Exercise& exercise);

/// Returns the flags with which Clang reads the C++ library of the grading compiler, which it may
/// not find by itself.
Flags FlagsForClang(const Machine& machine);

/// Reads the student's code as the real compiler expands it, so that macros and #if mean what they
/// mean in the graded program.
class Scanner {
public:
    explicit Scanner(const Build& build);

    /// Takes a first look, with library headers precompiled.
    SourceFacts Scan() const;
    /// Takes a second look if `first` may have missed something. The checked worker must have been
    /// built. Throws Fault if the scanner understands nothing at all.
    SourceFacts Complete(SourceFacts first) const;
    /// Looks again without the cache and with more time, at code that compiles and was not
    /// understood. Throws Fault if the scanner understands nothing at all.
    SourceFacts Rescan() const;

    /// Returns the student's code and the adapter, with library headers left as #include lines.
    const std::string& text() const { return text_; }

    /// Scans code of our own, which uses no macro, as if it were file number 0.
    static SourceFacts ScanText(const Build& build, const std::string& text);

    /// Returns what `bitlab-scan --sites` prints for the student's files, as they are written.
    static std::string FindSites(const Build& build);

private:
    struct Origin {
        std::optional<std::size_t> file;
        int line = 0;
    };

    Scanner(const Build& build, std::string text);
    void KeepOwnLines(std::string_view preprocessed);
    Precompiled LibraryHeader() const;
    Flags PrecompiledFlags() const;
    /// The time limit is the compiler's, multiplied by `patience`.
    SourceFacts Run(const Flags& extra, double patience) const;

    const Build& build_;
    Flags command_;
    std::string text_;
    /// Where each line of `text_` came from.
    std::vector<Origin> origins_;
};

}  // namespace bitlab
