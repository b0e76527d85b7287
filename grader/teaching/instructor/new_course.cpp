#include "instructor/new_course.hpp"

#include "course/course_files.hpp"
#include "posix/files.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

FileTexts FilesOfNewCourse(const Kit& kit) {
    const fs::path templates = kit.root / "grader/teaching/instructor/templates/course";
    FileTexts files = {
        {".gitattributes", ReadFile(templates / "gitattributes")},
        {".gitignore", ReadFile(templates / "gitignore")},
        {".github/workflows/verify.yml", ReadFile(kit.root / "ci/course/github.yml")}};
    for (const char* name : {"README.md", "bitlab", kCourseFile, "handout.md"})
        files[name] = ReadFile(templates / name);
    // Git keeps no empty folder, and a course without solutions/ would be taken for a handout.
    for (const std::string folder : {"exercises", "solutions", kSpecsFolder})
        files[folder + "/.gitkeep"] = "";
    // A checkout's launcher keeps its engine built.
    const fs::path engine =
        kit.IsInstalled() ? fs::read_symlink("/proc/self/exe") : kit.root / "bitlab";
    files[".engine"] = engine.string() + "\n";
    return files;
}

}  // namespace

void WriteNewCourse(const Kit& kit, const fs::path& folder) {
    Kit{kit.root}.RequireInstructorsCopy("init");
    const FileTexts files = FilesOfNewCourse(kit);
    RequireWritable(folder);
    for (const auto& [name, text] : files) {
        fs::path path = folder;
        for (const fs::path& step : fs::path(name)) {
            std::error_code ignored;
            if (IsThere(path /= step) &&
                (path == folder / name || !fs::is_directory(path, ignored)))
                throw UserError(PrintableLine(path.string()) +
                                " is there already. Move it, or choose another folder.");
        }
    }
    WriteNewFiles(folder, files);
}

}  // namespace bitlab
