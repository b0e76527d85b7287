#include "publish/bundle.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <fmt/format.h>
#include <unistd.h>

#include <cmath>
#include <memory>

#include "publish/handout.hpp"
#include "support/error.hpp"

namespace bitlab {
namespace {

/// 2 January 2020: in the past in every time zone, which is all that a build asks of a date.
constexpr std::time_t kBundleDate = 1'577'966'400;

/// What grading needs of a handout, under kit/.
Bundle GraderOnly(const HandoutFiles& files) {
    Bundle bundle;
    for (const auto& [path, bytes] : files) {
        if (path.starts_with('.') || path.starts_with("docs/") || path.starts_with("slides/") ||
            path == "README.md") {
            continue;
        }
        bundle["kit/" + path] = bytes;
    }
    return bundle;
}

}  // namespace

Bundle GradescopeBundle(const Kit& kit, const Course& course, bool allow_weak_isolation) {
    HandoutFiles files = CollectHandoutFiles(kit, course);
    files["grader/course.yaml"] = ToYaml(course);
    for (const Exercise& exercise : course.exercises) {
        for (const auto& entry : fs::directory_iterator(kit.Solutions() / exercise.name)) {
            if (!entry.is_regular_file()) continue;
            files[entry.path().lexically_relative(kit.root)] = ReadFile(entry);
        }
    }
    Bundle bundle = GraderOnly(files);
    bundle["setup.sh"] = ReadFile(kit.root / "grader/publish/gradescope/setup.sh");
    bundle["run_autograder"] = ReadFile(kit.root / "grader/publish/gradescope/run_autograder");
    bundle["flags.txt"] = allow_weak_isolation ? "--allow-weak-isolation\n" : "";
    return bundle;
}

Bundle Classroom50Bundle(const Kit& kit, const Course& course) {
    for (const Exercise& exercise : course.exercises) {
        if (exercise.points == std::floor(exercise.points)) continue;
        throw UserError(
            fmt::format("Classroom 50 takes whole points only, and {} has {}. Change "
                        "that in the rubric.",
                        exercise.name, exercise.points));
    }
    Bundle bundle = GraderOnly(MakeHandout(kit, course));
    bundle["autograder.py"] = ReadFile(kit.root / "grader/publish/classroom50/autograder.py");
    return bundle;
}

void RequireRoomForBundle(const fs::path& file) {
    std::error_code ignored;
    if (fs::exists(file, ignored) && TryReadFile(file, 2) != "PK") {
        throw UserError(file.string() + " is there already, and is no zip. Choose another name.");
    }
    const fs::path folder = file.has_parent_path() ? file.parent_path() : ".";
    if (!file.has_filename() || !fs::is_directory(folder, ignored) ||
        access(folder.c_str(), W_OK) != 0) {
        throw UserError("cannot write \"" + file.string() +
                        "\". Name a file in a folder that exists and that you may write to.");
    }
}

void WriteBundle(const Bundle& bundle, const fs::path& file) {
    const Descriptor packed = MemoryFile();
    const std::unique_ptr<archive, int (*)(archive*)> zip(archive_write_new(), archive_write_free);
    const auto check = [&](la_ssize_t status) {
        if (status < 0) throw Fault("cannot pack " + file.string() + ".");
    };
    check(archive_write_set_format_zip(zip.get()));
    check(archive_write_open_fd(zip.get(), packed.get()));
    for (const auto& [path, bytes] : bundle) {
        const std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(archive_entry_new(),
                                                                             archive_entry_free);
        archive_entry_set_pathname(entry.get(), path.c_str());
        archive_entry_set_mode(entry.get(), AE_IFREG | (bytes.starts_with("#!") ? 0755 : 0644));
        archive_entry_set_size(entry.get(), std::ssize(bytes));
        archive_entry_set_mtime(entry.get(), kBundleDate, 0);
        check(archive_write_header(zip.get(), entry.get()));
        check(archive_write_data(zip.get(), bytes.data(), bytes.size()));
    }
    check(archive_write_close(zip.get()));
    WriteFile(file, ReadAll(packed));
}

}  // namespace bitlab
