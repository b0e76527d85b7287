#include "publish/handout_files.hpp"

#include <fnmatch.h>

#include <array>

#include "course/summary.hpp"
#include "formats/hint_list.hpp"
#include "instructor/new_exercise.hpp"
#include "instructor/statement.hpp"
#include "publish/student_files.hpp"
#include "reports/page.hpp"
#include "support/decode.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

constexpr std::array kFromTheEngine = {
    ".clang-format",
    ".devcontainer/devcontainer.json",
    ".gitattributes",
    ".gitignore",
    "CMakeLists.txt",
    "CMakePresets.json",
    "LICENSE",
    "bitlab",
    "bitlab.cmd",
    "grader/cmake/*.cmake",
    "docs/report.png",
    "docs/students.md",
    "grader/CMakeLists.txt",
    "grader/cli/*.[ch]pp",
    "grader/*/*/*.[ch]pp",
    "grader/*/*/pages/*.css",
    "grader/*/*/pages/*.html",
    "grader/learning/light/CMakeLists.txt",
    "grader/learning/light/flags.cmake",
    "grader/learning/light/*/*.[ch]pp",
    "grader/learning/light/*/CMakeLists.txt",
    "scripts/build-grader",
    "scripts/install-packages",
    "scripts/leave-conda",
    "scripts/machine",
    "scripts/packages/editor.txt",
    "scripts/packages/grader.txt",
    "scripts/packages/prover.txt",
};

constexpr std::array kFromTheCourse = {"slides/lecture-*.pdf", "slides/playground/index.html",
                                       "slides/playground/playground.*"};

/// These files move. Each pair has the path in the kit, and then the path in a handout.
constexpr std::array<std::pair<const char*, const char*>, 3> kMovedForStudents = {{
    {"ci/student/github.yml", ".github/workflows/bitlab.yml"},
    {"ci/student/gitlab.yml", ".gitlab-ci.yml"},
    {"grader/teaching/publish/handout/clangd.yaml", ".clangd"},
}};

/// Returns the files that `pattern` names, as paths relative to `root`. Links are not followed.
std::vector<fs::path> FilesMatching(const fs::path& root, const fs::path& pattern) {
    std::vector<fs::path> found = {""};
    for (const fs::path& step : pattern) {
        std::vector<fs::path> deeper;
        for (const fs::path& folder : found) {
            std::error_code not_a_folder;
            for (const auto& entry : fs::directory_iterator(root / folder, not_a_folder)) {
                const fs::path name = entry.path().filename();
                if (entry.is_symlink() || fnmatch(step.c_str(), name.c_str(), FNM_PERIOD) != 0)
                    continue;
                deeper.push_back(folder / name);
            }
        }
        found = std::move(deeper);
    }
    std::erase_if(found, [&](const fs::path& path) { return !fs::is_regular_file(root / path); });
    return found;
}

std::string StudentsReadme(const Kit& kit, const Course& course, const FileTexts& files) {
    double total = 0;
    std::vector<PageData> exercises;
    for (const Exercise& exercise : course.exercises) {
        total += exercise.points;
        // A statement opens with "# NAME: what it is about".
        const std::string& statement = files.at(StatementOf(exercise.name));
        const std::string title = statement.substr(0, statement.find('\n'));
        exercises.push_back(
            {{"name", exercise.name},
             {"topic", std::string(Trim(title.substr(title.find(':') + 1)))},
             {"points", exercise.IsBonus() ? "bonus" : FormatPoints(exercise.points)}});
    }
    std::vector<PageData> slides;
    for (const auto& [path, bytes] : files) {
        if (path.starts_with("slides/lecture-")) slides.push_back({{"path", path}});
    }
    const std::string own =
        DecodeSource(TryReadFile(kit.course / "handout.md").value_or("# The lab"));
    return std::string(Trim(own)) + "\n\n" +
           RenderPage(kit, "grader/teaching/publish/handout/README.md",
                      {{"first", course.exercises.at(0).name},
                       {"total", FormatPoints(total)},
                       {"exercises", exercises},
                       {"slides", slides},
                       {"playground", files.contains("slides/playground/index.html")}});
}

void AddExercise(const Kit& kit, const Exercise& exercise, FileTexts& files) {
    const std::string& name = exercise.name;
    if (!LeftToFillIn(kit, name).empty())
        throw UserError(Format(
            "{0} is not finished. Run bitlab verify --only {0}, or leave it out in the rubric.",
            name));
    files.merge(FilesForStudents(kit, name));
    files[StatementOf(name)] = WithRubricSections(kit, exercise, files[StatementOf(name)]);

    const fs::path specs = kSpecsFolder;
    for (const auto& [path, text] : AllSpecSources(kit, name)) files[specs / path] = text;
    std::string& prose = files[specs / name / "prose.md"] = ReadProse(kit, name);
    // The light route reads no YAML, so hints that are listed there go into the prose.
    for (const std::string& hint : ListedHints(kit, name)) prose += "\n## Hint\n" + hint + "\n";
    if (const auto listed = TryReadFile(kit.course / SpecPath(kit, name + "/hints.yaml")))
        files[specs / name / "hints.yaml"] = *listed;
}

}  // namespace

FileTexts CollectHandoutFiles(const Kit& kit, Course course) {
    course.disabled.clear();
    FileTexts files;
    const auto add = [&](const fs::path& folder, const auto& patterns) {
        for (const char* pattern : patterns) {
            for (const fs::path& path : FilesMatching(folder, pattern)) {
                if (!IsInside(path, kOldSpecsFolder)) files[path] = ReadFile(folder / path);
            }
        }
    };
    add(kit.root, kFromTheEngine);
    add(kit.course, kFromTheCourse);
    for (const auto& [from, to] : kMovedForStudents) files[to] = ReadFile(kit.root / from);
    for (const Exercise& exercise : course.exercises) AddExercise(kit, exercise, files);
    files[kCourseSummary] = Summarise(course);
    files["README.md"] = StudentsReadme(kit, course, files);
    return files;
}

FileTexts CopyOfGoogleTest() {
    const std::string chosen = Environment("BITLAB_GOOGLETEST");
    const fs::path sources = chosen.empty() ? "/usr/src/googletest" : chosen;
    const auto licence =
        TryReadFile(chosen.empty() ? "/usr/share/doc/googletest/copyright" : sources / "LICENSE");
    if (!licence || !fs::exists(sources / "googletest/src/gtest-all.cc")) {
        if (chosen.empty()) return {};
        throw UserError("BITLAB_GOOGLETEST is " + chosen +
                        ", which does not hold GoogleTest's sources and LICENSE. Name the top "
                        "folder of a GoogleTest release, or unset it.");
    }
    const fs::path copy = "third_party/googletest";
    FileTexts files = {{copy / "LICENSE", *licence}};
    for (const char* part :
         {"googletest/include", "googletest/src", "googlemock/include", "googlemock/src"}) {
        for (const fs::path& file : fs::recursive_directory_iterator(sources / part)) {
            if (file.extension() == ".h" || file.extension() == ".cc")
                files[copy / file.lexically_relative(sources)] = ReadFile(file);
        }
    }
    return files;
}

}  // namespace bitlab
