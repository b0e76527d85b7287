#include <regex>

#include "ci/kit_copy.hpp"
#include "support/harness.hpp"
#include "support/small_course.hpp"
#include "support/text.hpp"

namespace bitlab::test {
namespace {

Files FilesBelow(const fs::path& root) {
    Files files;
    for (const auto& entry : fs::recursive_directory_iterator(root)) {
        if (entry.is_regular_file()) files[entry.path().lexically_relative(root)] = ReadFile(entry);
    }
    return files;
}

/// An instructor's own copy of the kit, run by the program under test.
class Handout : public testing::Test {
protected:
    Handout() {
        fs::create_directories(kit_);
        const auto copy = fs::copy_options::recursive | fs::copy_options::copy_symlinks;
        for (const fs::path& entry : fs::directory_iterator(Sources())) {
            const std::string name = entry.filename();
            if (name == "build" || name == "slides" || name == ".git") continue;
            fs::copy(entry, kit_ / name, copy);
        }
        fs::create_directory(kit_ / "slides");
        for (const fs::path& entry : fs::directory_iterator(Sources() / "slides")) {
            if (entry.filename() == "node_modules") continue;
            fs::copy(entry, kit_ / "slides" / entry.filename(), copy);
        }
        fs::create_directory(home_ / "bin");
        fs::copy(Program(), home_ / "bin");
        fs::create_directory_symlink(Program().parent_path() / "../lib", home_ / "lib");
    }

    Ran HandOut(const std::vector<std::string>& flags = {}) const {
        std::vector<std::string> command = {home_ / "bin/bitlab", "handout", lab_};
        command.insert(command.end(), flags.begin(), flags.end());
        return RunProgram(command);
    }

    Folder home_;
    fs::path kit_ = home_ / "share/bitlab";
    fs::path lab_ = home_ / "the lab";
};

std::string WithoutSpaces(std::string text) {
    std::erase_if(text, [](char letter) { return letter == ' ' || letter == '\t'; });
    return text;
}

/// The lines of solutions/ that would give something away: the references' bitwise statements, the
/// names of their tests, and the walk-throughs' sentences.
std::vector<std::string> TellingLines() {
    const std::regex bitwise_statement(R"(.*[\w)] (&|\||\^|<<|>>)=? [\w(~].*;)");
    std::vector<std::string> lines;
    for (const auto& [path, text] : FilesBelow(Sources() / "solutions")) {
        for (const std::string& line : Split(text, '\n')) {
            if (path.ends_with(".hpp")   ? std::regex_match(line, bitwise_statement)
                : path.ends_with(".cpp") ? line.starts_with("TEST")
                                         : line.size() > 80) {
                lines.push_back(WithoutSpaces(line));
            }
        }
    }
    return lines;
}

void ExpectLinksToResolve(const fs::path& root, const Files& files) {
    const std::regex link(R"(\]\(([^):#]+)[#)])");
    for (const auto& [path, text] : files) {
        if (!path.ends_with(".md")) continue;
        for (std::sregex_iterator at(text.begin(), text.end(), link), end; at != end; ++at) {
            EXPECT_TRUE(fs::exists((root / path).parent_path() / at->str(1)))
                << path << " links to " << at->str(1);
        }
    }
}

TEST_F(Handout, HoldsWhatStudentsNeedAndNothingPrivate) {
    const std::string seed = "918273645";
    const std::string rubric = "format: 1\nseed: " + seed + "\nexercises: {div2: {points: 20}}\n";
    for (const char* stray : {".git/objects/ab", "exercises/div2/answer.hpp", "results/report.html",
                              "exercises/div2/div2.hpp.bak", "specs/div2/notes.txt"}) {
        WriteFile(kit_ / stray, Reference("div2"));
    }
    fs::create_symlink(kit_ / "solutions/div2/div2.hpp", kit_ / "specs/div2/linked.hpp");
    WriteFile(kit_ / "grader/private.yaml", rubric);
    const Ran ran = HandOut({"--rubric", kit_ / "grader/private.yaml"});
    ASSERT_EQ(ran.status, 0) << ran.err;

    const Files files = FilesBelow(lab_);
    std::vector<std::string> secrets = TellingLines();
    ASSERT_GT(secrets.size(), 100U);
    secrets.push_back(seed);
    for (const auto& [path, bytes] : files) {
        EXPECT_THAT(path, Not(testing::ContainsRegex("solutions|debrief|^tests/|\\.git/")));
        const std::string text = WithoutSpaces(bytes);
        for (const std::string& secret : secrets) {
            EXPECT_FALSE(Contains(text, secret)) << path << " holds " << secret;
        }
    }
    for (const char* path : {"slides/lecture-1-bits.pdf", ".github/workflows/bitlab.yml",
                             ".devcontainer/devcontainer.json", "specs/div2/prose.md", "bitlab.cmd",
                             "third_party/googletest/LICENSE"}) {
        EXPECT_TRUE(files.contains(path)) << path;
    }
    EXPECT_THAT(files.at("README.md"), HasSubstr("out of 105"));
    EXPECT_THAT(files.at("specs/summary.txt"), HasSubstr("exercise div2 20 "));
    ExpectLinksToResolve(lab_, files);
}

TEST_F(Handout, BuildsFromNothingAndScoresAsTheInstructorDoes) {
    WriteFile(home_ / "short.yaml", "only: [div2, numb_of_1]\n");
    ASSERT_EQ(HandOut({"--rubric", home_ / "short.yaml"}).status, 0);
    fs::remove_all(kit_);
    const fs::path work = lab_ / "exercises";
    fs::copy(Sources() / "solutions/numb_of_1", work / "numb_of_1",
             fs::copy_options::recursive | fs::copy_options::overwrite_existing);
    WriteFile(work / "div2/div2.hpp",
              "int Div2(int x, unsigned n) {\n  if (n == 0)\n    return x;\n  return x >> n;\n}\n");
    WriteFile(work / "div2/div2_test.cpp",
              "#include <gtest/gtest.h>\n#include \"div2.hpp\"\n"
              "TEST(Div2, Halves) { EXPECT_EQ(Div2(27, 1), 13); }\n");

    const Ran ran = RunProgram({"./bitlab"}, {.folder = lab_});
    ASSERT_EQ(ran.status, 0) << ran.err;
    EXPECT_THAT(ran.err, HasSubstr("building the grader"));
    const Result student = ResultFromJson(ReadFile(lab_ / "results/result.json"), "result.json");
    const Result instructor = Grade(lab_, {"--rubric", home_ / "short.yaml"});
    EXPECT_EQ(student.oracle, "model");
    EXPECT_EQ(instructor.oracle, "reference");
    EXPECT_GT(student.score, 15);
    ASSERT_EQ(student.exercises.size(), instructor.exercises.size());
    for (std::size_t i = 0; i < student.exercises.size(); ++i) {
        const auto scores = [&](const Result& result) {
            const ExerciseResult& exercise = result.exercises[i];
            return std::tuple(exercise.name, exercise.correctness.score, exercise.coverage.score,
                              exercise.mutants.score, exercise.speed.score);
        };
        EXPECT_EQ(scores(student), scores(instructor));
    }
    EXPECT_THAT(RunProgram({"./bitlab", "handout", "again"}, {.folder = lab_}).err,
                HasSubstr("is a handout itself"));

    // An administrator installs it for a whole room, where the launcher then builds nothing.
    const Ran room = Shell(
        "cmake --install build/release --prefix ../room >&2\n"
        "cpack --config build/release/CPackConfig.cmake -B ../package >&2\n"
        "dpkg-deb -c ../package/bitlab_*.deb > ../listing\n"
        "grep -q bin/bitlab ../listing; test -z \"$(grep solutions ../listing)\"\n"
        "rm -rf build results; export PATH=$PWD/../room/bin:$PATH\n"
        "./bitlab grade --only numb_of_1; test ! -e build",
        {lab_});
    EXPECT_THAT(room.out, HasSubstr("numb_of_1  15 / 15"));
}

TEST_F(Handout, GivesTheLightRouteHintsThatAreListedInYaml) {
    WriteFile(kit_ / "specs/div2/prose.md", "");
    WriteFile(kit_ / "specs/div2/hints.yaml", "- Think of the sign.\n- Add a bias.\n");
    WriteFile(home_ / "small.yaml", SmallRubric());
    ASSERT_EQ(HandOut({"--rubric", home_ / "small.yaml"}).status, 0);
    EXPECT_THAT(ReadFile(lab_ / "specs/div2/prose.md"), HasSubstr("## Hint\nAdd a bias."));
}

TEST_F(Handout, RefusesAnExerciseThatIsNotFilledIn) {
    WriteFile(kit_ / "specs/div2/prose.md", "## Hint 1\nFILL IN: a first hint.\n");
    const Ran ran = HandOut();
    EXPECT_EQ(ran.status, 2);
    EXPECT_THAT(ran.err, HasSubstr("div2 is not finished"));
}

TEST_F(Handout, NeverWritesOverWorkOrIntoAHistory) {
    for (const char* path : {"exercises/div2/div2.hpp", ".git/HEAD"}) {
        fs::remove_all(lab_);
        WriteFile(lab_ / path, "mine");
        const Ran ran = HandOut();
        EXPECT_EQ(ran.status, 2);
        EXPECT_THAT(ran.err, HasSubstr("never writes over"));
        EXPECT_EQ(FilesBelow(lab_), (Files{{path, "mine"}}));
    }
}

TEST_F(Handout, RefusesExercisesThatTheInstructorHasWorkedIn) {
    for (const std::string file : {"power2/power2_test.cpp", "bit_value/bit_value.hpp"}) {
        WriteFile(kit_ / "exercises" / file, ReadFile(kit_ / "solutions" / file));
        const Ran ran = HandOut();
        EXPECT_EQ(ran.status, 2);
        EXPECT_THAT(ran.err, HasSubstr("git restore exercises/" + file));
        EXPECT_FALSE(fs::exists(lab_));
    }
}

}  // namespace
}  // namespace bitlab::test
