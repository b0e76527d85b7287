#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "intake/tree.hpp"
#include "result/result.hpp"

namespace bitlab {

struct StagedFile {
    /// In the submission, made printable.
    std::string path;
    /// Of the bytes handed in.
    std::string sha256;
    /// In UTF-8, with plain line ends.
    std::string text;
    /// What the compiler gets: the same lines, with includes pointing at staged names.
    std::string compiled;
    /// Why it is no source code at all; empty if it is.
    std::string problem;
};

/// The files that one exercise needs, under names of our own, so that no student's file name ever
/// reaches a command line or the disk.
struct Staged {
    /// The header, what it includes, and then the tests and what only they include.
    std::vector<StagedFile> files;
    std::size_t header_files = 0;
    /// The library headers that the tests and their helpers name.
    std::set<std::string> library_headers_of_tests;
    /// The macros that the header and its helpers define.
    std::set<std::string> macros;

    const StagedFile& header() const { return files.front(); }
    bool HasTests() const { return files.size() > header_files; }

    /// Where file number `index` goes, relative to a scratch folder.
    static std::string NameOf(std::size_t index);

    /// The number of the file with that staged name, in whatever folder.
    std::optional<std::size_t> IndexOf(std::string_view name) const;

    /// A message that shows this line of file number `index`.
    Message At(std::size_t index, int line, std::string text) const;

    /// A tool's words, with the student's own file names.
    std::string WithOwnNames(std::string text) const;
};

/// Stages `header` as the file of `exercise`, and `tests` unless that is empty. `exercises` are the
/// names whose headers may be included from anywhere.
Staged Stage(const Tree& tree, const std::string& exercise, const std::string& header,
             const std::string& tests, const std::vector<std::string>& exercises);

}  // namespace bitlab
