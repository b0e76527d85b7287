#include "publish/bundle.hpp"

#include <unistd.h>

#include <cmath>

#include "formats/rubric.hpp"
#include "formats/zip.hpp"
#include "instructor/readiness.hpp"
#include "intake/archive.hpp"
#include "judge/reference.hpp"
#include "posix/jobs.hpp"
#include "publish/handout.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// Returns the files of a handout that grading needs, moved into the folder kit/.
Bundle GraderOnly(const FileTexts& files) {
    Bundle bundle;
    for (const auto& [path, bytes] : files) {
        const bool is_for_people = path.starts_with('.') || path.starts_with("docs/") ||
                                   path.starts_with("slides/") || path == "README.md";
        if (!is_for_people) bundle["kit/" + path] = bytes;
    }
    return bundle;
}

bool IsBundle(const fs::path& file) {
    if (!IsOwnZip(file)) return false;
    bool has_kit = false;
    VisitArchiveFile(file, [&](const auto& entry) { has_kit |= entry.path == "kit/bitlab"; });
    return has_kit;
}

}  // namespace

Bundle GradescopeBundle(const Kit& kit, const Course& course, bool allow_weak_isolation) {
    RequireReadyForStudents(kit, course, AvailableCores());
    FileTexts files = CollectHandoutFiles(kit, course);
    files[kCourseFile] = ToYaml(course);
    const Tree solutions = LoadSolutions(kit);
    for (const std::string& name : course.Names()) {
        // A reference may include that of an exercise that is left out.
        for (const StagedFile& file : StageSolution(solutions, course, name).files)
            files["solutions/" + file.path] = file.bytes;
        for (const auto& entry : fs::directory_iterator(kit.Solutions() / name)) {
            if (entry.is_regular_file())
                files[entry.path().lexically_relative(kit.course)] = ReadFile(entry);
        }
    }
    Bundle bundle = GraderOnly(files);
    bundle["setup.sh"] = ReadFile(kit.root / "grader/teaching/publish/gradescope/setup.sh");
    bundle["run_autograder"] =
        ReadFile(kit.root / "grader/teaching/publish/gradescope/run_autograder");
    bundle["flags.txt"] = allow_weak_isolation ? "--allow-weak-isolation\n" : "";
    return bundle;
}

Bundle Classroom50Bundle(const Kit& kit, const Course& course) {
    for (const Exercise& exercise : course.exercises) {
        if (exercise.points == std::floor(exercise.points)) continue;
        throw UserError(
            Format("Classroom 50 takes whole points only, and {} has {}. Change "
                   "that in the rubric.",
                   exercise.name, exercise.points));
    }
    Bundle bundle = GraderOnly(MakeHandout(kit, course));
    bundle["autograder.py"] =
        ReadFile(kit.root / "grader/teaching/publish/classroom50/autograder.py");
    return bundle;
}

void RequireRoomForBundle(const fs::path& file) {
    std::error_code ignored;
    if (IsThere(file) && !IsBundle(file)) {
        throw UserError(file.string() +
                        " is there already, and is not a zip as bitlab export writes it. Move it, "
                        "or choose another name.");
    }
    const fs::path folder = file.has_parent_path() ? file.parent_path() : ".";
    if (!file.has_filename() || !fs::is_directory(folder, ignored) ||
        access(folder.c_str(), W_OK) != 0) {
        throw UserError("cannot write \"" + file.string() +
                        "\". Name a file in a folder that exists and that you may write to.");
    }
}

void WriteBundle(const Bundle& bundle, const fs::path& file) {
    ZipWriter zip;
    for (const auto& [path, bytes] : bundle) zip.Add(path, bytes);
    WriteFile(file, zip.Finish());
}

}  // namespace bitlab
