#include "publish/handout.hpp"

#include <algorithm>

#include "compile/spec_compiler.hpp"
#include "formats/rubric.hpp"
#include "instructor/readiness.hpp"
#include "judge/speed.hpp"
#include "pipeline/grader.hpp"
#include "posix/jobs.hpp"
#include "publish/student_files.hpp"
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
    RequireWritable(dir);
}

UserError WorkedOn(const std::string& path) {
    return UserError{Format(
        "the course's {} has been worked on, and students would get that work. Keep a copy if you "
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
                          const FileTexts& files) {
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
        if (SharesATest(files.at("exercises/" + tests),
                        TryReadFile(kit.Solutions() / tests).value_or(""))) {
            throw WorkedOn("exercises/" + tests);
        }
    }
}

/// The light route compiles all models as one unit, and all suites as another. Names that clash
/// there must not be left for the students to find.
void RequireSpecsFitTogether(const Kit& kit, const Course& course) {
    if (course.exercises.size() == 1) return;
    std::vector<SpecUnit> units;
    for (const char* file : {"model.cpp", "suite.cpp"}) {
        SpecUnit& unit = units.emplace_back();
        unit.complaint = Format(
            "students compile each exercise's {} together with the others, and that fails. Give "
            "each a namespace of its own:",
            file);
        for (const std::string& name : course.Names()) {
            unit.files.push_back(name + "/" + file);
            unit.sources.merge(SpecSources(kit, name, {file}));
        }
    }
    const Machine machine(kit, {});
    SpecCompiler(machine).Compile(units, AvailableCores());
}

/// Returns a note on each thing about the handout that the instructor may not expect.
std::vector<std::string> NotesOnHandout(const Kit& kit, const Course& course,
                                        const FileTexts& files) {
    std::vector<std::string> notes;
    for (const std::string& name : course.Names()) {
        std::ranges::copy(NotesOnFurtherFiles(kit, name, files), std::back_inserter(notes));
        for (const fs::path included :
             QuotedIncludes(files.at(Format("exercises/{0}/{0}.hpp", name)))) {
            if (std::ranges::count(course.disabled, included.stem().string()) == 0) continue;
            notes.push_back(Format(
                "{0} needs {1}, which is left out. Students must bring their own exercises/{1}.",
                name, included.stem().string()));
        }
    }
    std::error_code absent;
    for (const fs::path& file : fs::directory_iterator(kit.course / "slides", absent)) {
        const std::string path = file.lexically_relative(kit.course);
        if (file.extension() == ".pdf" && !files.contains(path))
            notes.push_back(
                PrintableLine(path) +
                " is not handed out. Only files called slides/lecture-*.pdf are, and no links.");
    }
    if (!files.contains("third_party/googletest/LICENSE")) {
        notes.emplace_back(
            "GoogleTest's sources are not on this machine, so students who lack GoogleTest will "
            "have to download it. To include it, set BITLAB_GOOGLETEST to the folder of a "
            "GoogleTest release, and write the handout again.");
    }
    return notes;
}

}  // namespace

FileTexts MakeHandout(const Kit& kit, const Course& course) {
    const Progress progress("Measuring the references");
    RequireReadyForStudents(kit, course, AvailableCores());
    Course published = course;
    published.seed = kPublicSeed;
    const Grader grader(kit, published, {.trust = Trust::kAccepted});

    FileTexts files = CollectHandoutFiles(kit, published);
    RequirePristineStubs(kit, published, grader, files);
    files[kCourseFile] = ToYaml(published);
    files[kRecordedCosts] = grader.RecordReferenceCosts();
    return files;
}

std::vector<std::string> WriteHandout(const Kit& kit, const Course& course, const fs::path& dir) {
    RequireRoomForHandout(dir);
    FileTexts files = CopyOfGoogleTest();
    files.merge(MakeHandout(kit, course));
    RequireSpecsFitTogether(kit, course);
    WriteNewFiles(dir, files);
    return NotesOnHandout(kit, course, files);
}

}  // namespace bitlab
