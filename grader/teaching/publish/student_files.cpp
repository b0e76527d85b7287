#include "publish/student_files.hpp"

#include <algorithm>
#include <cctype>
#include <set>

#include "instructor/new_exercise.hpp"
#include "instructor/statement.hpp"
#include "intake/tree.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// Returns the paths in the course of an exercise's files, besides the three that it must have.
std::set<fs::path> FurtherFiles(const Kit& kit, const std::string& exercise) {
    std::set<fs::path> paths;
    for (const auto& entry :
         fs::recursive_directory_iterator(kit.course / StatementOf(exercise).parent_path())) {
        const fs::path path = entry.path().lexically_relative(kit.course);
        if (entry.is_regular_file() && !IsClutter(path.string())) paths.insert(path);
    }
    for (const fs::path& path : RequiredFiles(exercise)) paths.erase(path);
    return paths;
}

std::string WithoutHtmlComments(std::string text) {
    for (std::size_t open = 0; (open = text.find("<!--", open)) != std::string::npos;)
        text.erase(open, std::min(text.find("-->", open), text.size()) - open);
    return text;
}

/// Markdown has many ways to write a link, and each has the file's name in it as a whole.
bool NamesFile(const std::string& statement, const std::string& name) {
    const std::string text =
        " " + ReplaceAll(ReplaceAll(WithoutHtmlComments(statement), "%20", " "), "./", "") + " ";
    const auto is_in_a_name = [](char c) {
        return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || c == '-' || c == '/';
    };
    for (std::size_t at = 0; (at = text.find(name, at + 1)) != std::string::npos;) {
        if (!is_in_a_name(text[at - 1]) && text[at - 1] != '.' &&
            !is_in_a_name(text[at + name.size()]))
            return true;
    }
    return false;
}

void AddWithIncludes(const Kit& kit, const std::string& exercise, const fs::path& path,
                     FileTexts& files) {
    if (!IsInside(path, "exercises") || files.contains(path)) return;
    for (const std::string& other : SpecNames(kit)) {
        if (other != exercise && IsInside(path, StatementOf(other).parent_path())) return;
    }
    const auto bytes = TryReadFile(kit.course / path);
    if (!bytes) return;
    files[path] = *bytes;
    if (!IsSourceName(path.string())) return;
    for (const std::string& included : QuotedIncludes(*bytes))
        AddWithIncludes(kit, exercise, (path.parent_path() / included).lexically_normal(), files);
}

}  // namespace

FileTexts FilesForStudents(const Kit& kit, const std::string& exercise) {
    RequireStudentFiles(kit, exercise);
    FileTexts files;
    for (const fs::path& path : RequiredFiles(exercise))
        AddWithIncludes(kit, exercise, path, files);
    const fs::path statement = StatementOf(exercise);
    for (const fs::path& path : FurtherFiles(kit, exercise)) {
        if (NamesFile(files.at(statement), path.lexically_relative(statement.parent_path())))
            AddWithIncludes(kit, exercise, path, files);
    }
    return files;
}

std::vector<std::string> NotesOnFurtherFiles(const Kit& kit, const std::string& exercise,
                                             const FileTexts& handout) {
    std::vector<std::string> notes;
    for (const fs::path& path : FurtherFiles(kit, exercise)) {
        notes.push_back(
            PrintableLine(path.string()) +
            (handout.contains(path)
                 ? " is handed out too, because the exercise names it."
                 : " is not handed out, because neither the statement nor an #include names it."));
    }
    return notes;
}

}  // namespace bitlab
