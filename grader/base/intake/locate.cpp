#include "intake/locate.hpp"

#include <algorithm>
#include <compare>
#include <tuple>

#include "support/decode.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// Matches what browsers, file managers and course sites append: " (1)", "-2", " 2", " - Copy".
bool IsCopySuffix(std::string_view suffix) {
    const std::string rest = ReplaceAll(Lower(suffix), "copy", "");
    return suffix.find_first_of(" (-_") == 0 &&
           rest.find_first_not_of(" ()-_0123456789") == std::string::npos;
}

/// Returns how many nested folders enclose all of the submission's C++ files.
std::size_t WrapperDepth(const Tree& tree) {
    const fs::path first = fs::path(tree.sources().begin()->first).parent_path();
    const fs::path last = fs::path(tree.sources().rbegin()->first).parent_path();
    const auto common_end =
        std::mismatch(first.begin(), first.end(), last.begin(), last.end()).first;
    return static_cast<std::size_t>(std::distance(first.begin(), common_end));
}

/// Where a file lies, from the best place to the worst.
enum class Place { kUnderExercises, kInOwnFolderAtTheTop, kAtTheTop, kInOwnFolder, kElsewhere };

/// The file with the lowest rank is graded. The members are compared in their order.
struct Rank {
    /// This is lower for a later upload.
    long long age = 0;
    Place place = Place::kElsewhere;
    /// Of two exercises folders, the outer one wins. Elsewhere, depth does not count.
    std::size_t depth = 0;
    /// The name has more than the exercise's in it, as in "NAME (1).hpp".
    bool is_a_copy = false;
    bool is_spelt_otherwise = false;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 sees a null pointer in <=>.
    auto operator<=>(const Rank&) const = default;
};

Rank RankOf(const Tree& tree, const std::string& path, const std::string& exercise,
            const std::string& expected_name) {
    const std::vector<std::string> parts = Split(path, '/');
    const std::size_t depth = parts.size() - 1;
    const std::size_t top = WrapperDepth(tree);
    const bool in_own_folder = depth >= 1 && Simplified(parts[depth - 1]) == Simplified(exercise);
    Place place = in_own_folder ? Place::kInOwnFolder : Place::kElsewhere;
    if (depth == top) place = Place::kAtTheTop;
    if (in_own_folder && depth <= top + 1) place = Place::kInOwnFolderAtTheTop;
    if (in_own_folder && depth >= 2 && Lower(parts[depth - 2]) == "exercises")
        place = Place::kUnderExercises;
    const auto stem = [](const fs::path& file) { return Simplified(file.stem().string()); };
    return {.age = -tree.UploadOf(path),
            .place = place,
            .depth = place == Place::kUnderExercises ? depth : 0,
            .is_a_copy = stem(path) != stem(expected_name),
            .is_spelt_otherwise = parts.back() != expected_name};
}

Located Choose(const Tree& tree, std::vector<std::string> paths, const std::string& exercise,
               const std::string& expected_name) {
    const auto rank = [&](const std::string& path) {
        return RankOf(tree, path, exercise, expected_name);
    };
    std::stable_sort(paths.begin(), paths.end(),
                     [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
    const std::string& best = paths.front();
    const auto differing = std::find_if(paths.begin(), paths.end(), [&](const std::string& path) {
        return tree.sources().at(path) != tree.sources().at(best);
    });
    if (differing == paths.end()) return {best, ""};
    if (rank(*differing) == rank(best)) {
        return {
            "",
            Format("Both {} and {} could be your {}, and they differ. Hand in only one of them.",
                   PrintableLine(best), PrintableLine(*differing), expected_name)};
    }
    return {best, Format("{} was graded, and {} was ignored.", PrintableLine(best),
                         PrintableLine(*differing))};
}

bool IsUnderFolder(const std::string& path, const std::string& folder) {
    return Contains("/" + Lower(path), "/" + folder + "/");
}

/// Returns whether `path` is a reference solution that came with a clone of the kit. Those lie in
/// solutions/NAME/, in that exact spelling, and the kit's other folders lie outside it.
bool IsKitReference(const Tree& tree, const std::string& path) {
    const fs::path folder = fs::path(path).parent_path().parent_path();
    return folder.filename() == "solutions" &&
           std::any_of(tree.sources().begin(), tree.sources().end(), [&](const auto& source) {
               return (IsUnderFolder(source.first, "exercises") ||
                       IsUnderFolder(source.first, "grader")) &&
                      !IsInside(source.first, folder);
           });
}

std::string WhatWasFound(const Tree& tree, const std::string& exercise) {
    constexpr std::size_t kListed = 8;
    std::vector<std::string> paths = tree.others();
    for (const auto& source : tree.sources()) paths.push_back(source.first);
    if (paths.empty()) return "The submission has no files.";
    const auto rank = [&](const std::string& path) {
        return std::tuple(!NameMentions(path, exercise), !IsHeaderName(path), path);
    };
    std::sort(paths.begin(), paths.end(),
              [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
    const std::size_t unlisted = paths.size() - std::min(paths.size(), kListed);
    paths.resize(paths.size() - unlisted);
    for (std::string& path : paths) path = PrintableLine(path, 100);
    return "Found: " + Join(paths, ", ") + (unlisted > 0 ? Format(" and {} more.", unlisted) : ".");
}

}  // namespace

bool HasOwnTests(const std::string& bytes) {
    const std::vector<std::string> lines = Split(DecodeSource(bytes), '\n');
    return std::any_of(lines.begin(), lines.end(), [](const std::string& line) {
        return Trim(line).starts_with("TEST") && !Trim(line).starts_with("TEST(Example,");
    });
}

bool IsNamedAfter(const std::string& path, const std::string& exercise) {
    const std::string stem = fs::path(path).stem().string();
    const std::string wanted = Simplified(exercise);
    for (std::size_t size = 1; size <= std::min(stem.size(), 2 * exercise.size()); ++size) {
        if (Simplified(stem.substr(0, size)) == wanted) {
            return size == stem.size() || IsCopySuffix(stem.substr(size));
        }
    }
    return false;
}

bool IsTestsOf(const std::string& path, const std::string& exercise) {
    return !IsHeaderName(path) &&
           (IsNamedAfter(path, exercise + "_test") || IsNamedAfter(path, exercise + "_tests") ||
            IsNamedAfter(path, "test_" + exercise));
}

bool IsHeaderOrTestsOf(const std::string& path, const std::string& exercise) {
    return IsHeaderName(path) ? IsNamedAfter(path, exercise) : IsTestsOf(path, exercise);
}

bool NameMentions(const std::string& path, const std::string& exercise) {
    return Contains(Simplified(fs::path(path).filename().string()), Simplified(exercise));
}

std::vector<std::string> CopiesOfHeader(const Tree& tree, const std::string& exercise) {
    std::vector<std::string> paths;
    for (const auto& [path, bytes] : tree.sources()) {
        if (IsHeaderName(path) && IsNamedAfter(path, exercise) && !IsKitReference(tree, path))
            paths.push_back(path);
    }
    return paths;
}

Located LocateHeader(const Tree& tree, const std::string& exercise) {
    const std::vector<std::string> paths = CopiesOfHeader(tree, exercise);
    if (paths.empty()) {
        return {"", Format("There is no {0}.hpp (or {0}.h) in any folder. {1}", exercise,
                           WhatWasFound(tree, exercise))};
    }
    return Choose(tree, paths, exercise, exercise + ".hpp");
}

Located LocateTests(const Tree& tree, const std::string& exercise, const std::string& header) {
    // The best group sorts first: files with the student's own tests, then those of the latest
    // upload, then those beside the header.
    std::map<std::tuple<bool, long long, bool>, std::vector<std::string>> paths;
    for (const auto& [path, bytes] : tree.sources()) {
        if (!IsTestsOf(path, exercise) || IsKitReference(tree, path)) continue;
        const bool is_apart = fs::path(path).parent_path() != fs::path(header).parent_path();
        paths[{!HasOwnTests(bytes), -tree.UploadOf(path), is_apart}].push_back(path);
    }
    const std::string name = exercise + "_test.cpp";
    if (paths.empty()) return {"", "There is no " + name + " with your tests."};
    return Choose(tree, paths.begin()->second, exercise, name);
}

std::string Simplified(std::string_view name) {
    std::string simple = Lower(name);
    std::erase_if(simple, [](char c) { return c == '_' || c == '-' || c == ' '; });
    return simple;
}

}  // namespace bitlab
