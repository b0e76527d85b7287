#pragma once

#include <string>
#include <vector>

#include "intake/tree.hpp"

namespace bitlab {

/// The outcome of looking for one file in a submission.
struct Located {
    /// This is empty if no file matches, or if different files match equally well.
    std::string path;
    /// Tells the student why there is no path, or which other file was passed over.
    std::string remark;
};

/// Returns the paths of all files that could be the student's header.
std::vector<std::string> CopiesOfHeader(const Tree& tree, const std::string& exercise);

Located LocateHeader(const Tree& tree, const std::string& exercise);

/// Finds the test file, preferring one with the student's own tests, then one beside `header`.
Located LocateTests(const Tree& tree, const std::string& exercise, const std::string& header);

/// Returns whether a test file has any test besides the starter's example.
bool HasOwnTests(const std::string& bytes);

/// Whether `path` is named after `exercise`, in any case and spelling, a download's "(1)" included.
bool IsNamedAfter(const std::string& path, const std::string& exercise);

/// These two look only at the file's name, not at its contents.
bool IsTestsOf(const std::string& path, const std::string& exercise);
bool IsHeaderOrTestsOf(const std::string& path, const std::string& exercise);

/// Whether the name of `exercise`, in any case and spelling, is anywhere in the file's name.
bool NameMentions(const std::string& path, const std::string& exercise);

/// Returns one spelling for names such as TwoWords, two-words and two_words.
std::string Simplified(std::string_view name);

}  // namespace bitlab
