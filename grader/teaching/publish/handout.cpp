#include "publish/handout.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include "formats/rubric.hpp"
#include "judge/speed.hpp"
#include "pipeline/grader.hpp"
#include "posix/jobs.hpp"
#include "support/decode.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "terminal/progress.hpp"

namespace bitlab {
namespace {

/// The seed is not read from course.yaml, because an instructor may have put a private one there.
constexpr std::uint64_t kPublicSeed = 1;

void RequireRoomForHandout(const fs::path& dir) {
    std::error_code error;
    if (dir.empty() ||
        (IsThere(dir) && !(fs::is_directory(dir, error) && fs::is_empty(dir, error)))) {
        throw UserError("\"" + dir.string() +
                        "\" is not a new or empty folder, and a handout never writes over "
                        "existing work. Choose another.");
    }
    fs::path existing = fs::absolute(dir);
    while (!fs::exists(existing, error)) existing = existing.parent_path();
    if (!fs::is_directory(existing, error) || access(existing.c_str(), W_OK) != 0) {
        throw UserError("cannot write to " + existing.string() + ". Choose another folder.");
    }
}

UserError WorkedOn(const std::string& path) {
    return UserError{fmt::format(
        "the kit's {} has been worked on, and students would get that work. Keep a copy if you "
        "want it, put the original back (git restore {}), and run again.",
        path, path)};
}

/// Whether `starter` defines one of the tests of `model`, other than in a comment.
bool SharesATest(const std::string& starter, const std::string& model) {
    for (const std::string& line : Split(DecodeSource(starter), '\n')) {
        if (line.starts_with("TEST") && Contains(model, line)) return true;
    }
    return false;
}

/// An instructor who tries the lab edits the stubs, and that work must not reach the students.
void RequirePristineStubs(const Kit& kit, const Course& course, const Grader& grader,
                          const HandoutFiles& files) {
    Tree stubs;
    for (const auto& [path, bytes] : files) {
        if (path.starts_with("exercises/")) stubs.AddFile(path, bytes);
    }
    GradeRequest request{.check_only = true, .jobs = AvailableCores()};
    for (const Exercise& exercise : course.exercises) request.only.push_back(exercise.name);
    for (const ExerciseResult& exercise : grader.Grade(stubs, request).exercises) {
        const std::string stem = exercise.name + "/" + exercise.name;
        if (exercise.status != Status::kNotStarted) throw WorkedOn("exercises/" + stem + ".hpp");
        const std::string tests = stem + "_test.cpp";
        if (SharesATest(files.at("exercises/" + tests), ReadFile(kit.Solutions() / tests))) {
            throw WorkedOn("exercises/" + tests);
        }
    }
}

/// Leaves `dir` empty if a file cannot be written, so that the command can be run again.
void WriteHandoutFiles(const HandoutFiles& files, const fs::path& dir) {
    constexpr auto kExecutable =
        fs::perms::owner_exec | fs::perms::group_exec | fs::perms::others_exec;
    try {
        for (const auto& [path, bytes] : files) {
            WriteFile(dir / path, bytes);
            if (bytes.starts_with("#!"))
                fs::permissions(dir / path, kExecutable, fs::perm_options::add);
        }
    } catch (const std::exception&) {
        std::error_code ignored;
        for (const auto& [path, bytes] : files)
            fs::remove_all(dir / *fs::path(path).begin(), ignored);
        throw;
    }
}

}  // namespace

HandoutFiles MakeHandout(const Kit& kit, const Course& course) {
    const Progress progress("Measuring the references");
    Course published = course;
    published.seed = kPublicSeed;
    const Grader grader(kit, published, {.trust = Trust::kAccepted});

    HandoutFiles files = CollectHandoutFiles(kit, published);
    RequirePristineStubs(kit, published, grader, files);
    files["grader/course.yaml"] = ToYaml(published);
    files[kRecordedCosts] = grader.RecordReferenceCosts();
    return files;
}

bool WriteHandout(const Kit& kit, const Course& course, const fs::path& dir) {
    if (!kit.HasSolutions()) {
        throw UserError(
            "this copy of bitlab is a handout itself. Make handouts from the instructor's kit.");
    }
    RequireRoomForHandout(dir);
    HandoutFiles files = CopyOfGoogleTest();
    const bool has_google_test = !files.empty();
    files.merge(MakeHandout(kit, course));
    WriteHandoutFiles(files, dir);
    return has_google_test;
}

}  // namespace bitlab
