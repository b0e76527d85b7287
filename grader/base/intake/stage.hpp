#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "intake/tree.hpp"
#include "result/result.hpp"

namespace bitlab {

struct StagedFile {
    /// The file's path in the submission, made printable.
    std::string path;
    /// The contents as they were handed in.
    std::string bytes;
    /// The contents in UTF-8, with "\n" for every line end.
    std::string text;
    /// What the compiler gets: the same lines, with includes pointing at staged names.
    std::string compiled;
    /// This says why the file cannot be used as source code. It is empty if it can.
    std::string problem;
};

/// The files that one exercise needs, under names of our own, so that no student's file name ever
/// reaches a command line or the disk.
struct Staged {
    /// The header and its includes come first. The tests and their further includes follow.
    std::vector<StagedFile> files;
    std::size_t header_files = 0;
    /// The library headers that the tests and their helpers name.
    std::set<std::string> library_headers_of_tests;
    /// The macros that the header and its helpers define.
    std::set<std::string> macros;

    const StagedFile& header() const { return files.front(); }
    bool HasTests() const { return files.size() > header_files; }

    /// Returns the path of file number `index`, relative to a scratch folder.
    static std::string NameOf(std::size_t index);

    /// Returns the index of the file with this staged name, ignoring its folder.
    std::optional<std::size_t> IndexOf(std::string_view name) const;

    /// Returns a message that quotes this line of file number `index`.
    Message At(std::size_t index, int line, std::string text) const;

    /// Replaces the staged names in a tool's output with the student's own file names.
    std::string WithOwnNames(std::string text) const;
};

/// Returns a message for each staged file from `first` up to `end` that is not source code.
std::vector<Message> UnreadableFiles(const Staged& staged, std::size_t first, std::size_t end);

/// Stages `header` as the file of `exercise`, and `tests` unless that is empty. `exercises` are the
/// names whose headers may be included from anywhere.
Staged Stage(const Tree& tree, const std::string& exercise, const std::string& header,
             const std::string& tests, const std::vector<std::string>& exercises);

}  // namespace bitlab
