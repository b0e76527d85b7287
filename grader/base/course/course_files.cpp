#include "course/course_files.hpp"

#include <set>

#include "support/decode.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// Adds `file` to `sources` with what it includes. Any name that is no file of a spec is left to
/// the compiler.
void AddSpecSource(const Kit& kit, const fs::path& file, FileTexts& sources) {
    const std::string name = file.lexically_normal().generic_string();
    if (file.is_absolute() || name.starts_with("..") || sources.contains(name)) return;
    const auto bytes = TryReadFile(kit.course / SpecPath(kit, name));
    if (!bytes) return;
    const std::string& text = sources[name] = DecodeSource(*bytes);
    for (const fs::path included : QuotedIncludes(text)) {
        AddSpecSource(kit,
                      IsInside(included, kSpecsFolder) ? included.lexically_relative(kSpecsFolder)
                                                       : fs::path(name).parent_path() / included,
                      sources);
    }
}

}  // namespace

bool IsCourse(const fs::path& folder) {
    std::error_code ignored;
    return fs::is_regular_file(folder / kCourseFile, ignored) ||
           fs::is_regular_file(folder / kOldCourseFile, ignored);
}

fs::path CourseFile(const Kit& kit) {
    // The old file may hold nothing but the line that an old tutorial has its reader add to it.
    const auto old = TryReadFile(kit.course / kOldCourseFile);
    const bool is_whole =
        old && (Contains(DecodeSource(*old), "exercises:") || !IsThere(kit.course / kCourseFile));
    return kit.course / (is_whole ? kOldCourseFile : kCourseFile);
}

std::vector<std::string> SpecNames(const Kit& kit) {
    std::set<std::string> names;
    for (const char* folder : {kSpecsFolder, kOldSpecsFolder}) {
        std::error_code absent;
        for (const auto& entry : fs::directory_iterator(kit.course / folder, absent)) {
            if (entry.is_directory()) names.insert(PathInUtf8(entry.path().filename()));
        }
    }
    return {names.begin(), names.end()};
}

fs::path SpecPath(const Kit& kit, const fs::path& file) {
    return (IsThere(kit.course / kOldSpecsFolder / file) ? kOldSpecsFolder : kSpecsFolder) / file;
}

std::string ReadProse(const Kit& kit, const std::string& exercise) {
    return DecodeSource(
        TryReadFile(kit.course / SpecPath(kit, exercise + "/prose.md")).value_or(""));
}

FileTexts SpecSources(const Kit& kit, const std::string& exercise,
                      const std::vector<std::string>& files) {
    FileTexts sources;
    for (const std::string& file : files) AddSpecSource(kit, fs::path(exercise) / file, sources);
    return sources;
}

FileTexts AllSpecSources(const Kit& kit, const std::string& exercise) {
    FileTexts sources = SpecSources(kit, exercise, kAdapterFiles);
    sources.merge(SpecSources(kit, exercise, {"model.cpp", "suite.cpp"}));
    return sources;
}

}  // namespace bitlab
