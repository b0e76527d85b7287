#include <algorithm>
#include <random>

#include "course/course.hpp"
#include "formats/convert.hpp"
#include "formats/rubric.hpp"
#include "intake/locate.hpp"
#include "intake/stage.hpp"
#include "support/decode.hpp"
#include "support/text.hpp"
#include "support/verdicts.hpp"

namespace bitlab::test {
namespace {

/// Each file holds its own path, so that no two are alike.
Tree TreeOf(const std::vector<std::string>& paths) {
    Tree tree;
    for (const std::string& path : paths) tree.AddFile(path, "// " + path);
    return tree;
}

TEST(Locate, KnowsAHeaderUnderTheNamesThatStudentsGiveIt) {
    for (const char* path : {"numb_of_1.h", "my work/Lab 1/NumbOf_1.HPP", "NumbOf1.hpp",
                             "numb-of-1.hpp", "numb_of_1 (1).hpp", "numb_of_1-2.hpp",
                             "numb_of_1 - Copy (2).h", "Übung/数/numb_of_1 2.hpp"}) {
        EXPECT_EQ(LocateHeader(TreeOf({path}), "numb_of_1").path, path);
    }
}

TEST(Locate, TakesNoOtherFileForIt) {
    for (const char* path : {"div22.hpp", "div2_helpers.hpp", "div2.hpp~", "div2.hpp.bak",
                             "__MACOSX/div2.hpp", "._div2.hpp", ".git/div2.hpp", "build/div2.hpp",
                             "cmake-build-debug/div2.hpp", "div2.cpp"}) {
        EXPECT_EQ(LocateHeader(TreeOf({path}), "div2").path, "") << path;
    }
}

TEST(Locate, SaysWhatItLookedForAndWhatItFound) {
    EXPECT_EQ(LocateHeader(TreeOf({"notes.txt", "power2.hpp", "div2.hpp.txt"}), "div2").remark,
              "There is no div2.hpp (or div2.h) in any folder. Found: div2.hpp.txt, power2.hpp, "
              "notes.txt.");
}

TEST(Locate, TheProperPlaceWins) {
    std::vector<std::string> paths = {"lab/x/y/div2.hpp",
                                      "lab/x/div2/div2.hpp",
                                      "lab/div2 (1).hpp",
                                      "lab/div2.h",
                                      "lab/div2.hpp",
                                      "lab/div2/div2.hpp",
                                      "lab/old/exercises/div2/div2.hpp",
                                      "lab/exercises/div2/div2.hpp"};
    for (; paths.size() > 1; paths.pop_back()) {
        const Located found = LocateHeader(TreeOf(paths), "div2");
        EXPECT_EQ(found.path, paths.back());
        EXPECT_THAT(found.remark, HasSubstr("was ignored"));
    }
}

TEST(Locate, RealAmbiguityNamesBothFilesAndCopiesAreNone) {
    const Located found = LocateHeader(TreeOf({"a/div2.hpp", "b/div2.hpp"}), "div2");
    EXPECT_EQ(found.path, "");
    EXPECT_THAT(found.remark, HasSubstr("a/div2.hpp and b/div2.hpp"));

    Tree copies;
    for (const char* path : {"a/div2.hpp", "b/div2.hpp"}) copies.AddFile(path, "same");
    EXPECT_EQ(LocateHeader(copies, "div2").path, "a/div2.hpp");
}

TEST(Locate, TestsOfOnesOwnWinOverTheStarter) {
    Tree tree;
    tree.AddFile("div2/div2_test.cpp", ReadFile(Sources() / "exercises/div2/div2_test.cpp"));
    tree.AddFile("tests/div2_test.cpp", ReferenceTests("div2"));
    EXPECT_EQ(LocateTests(tree, "div2", "div2/div2.hpp").path, "tests/div2_test.cpp");
}

TEST(Locate, ACloneOfTheKitLendsNoSolutionAndNoTests) {
    const Tree tree = TreeOf(
        {"exercises/div2/div2.hpp", "solutions/div2/div2_test.cpp", "solutions/power2/power2.hpp"});
    EXPECT_EQ(LocateHeader(tree, "power2").path, "");
    EXPECT_EQ(LocateTests(tree, "div2", "exercises/div2/div2.hpp").path, "");
}

TEST(Locate, ACloneLendsNoSolutionWhateverHasBecomeOfItsExercises) {
    EXPECT_EQ(LocateHeader(TreeOf({"exercises/power2/power2.hpp", "main/solutions/div2/div2.hpp"}),
                           "div2")
                  .path,
              "");
    EXPECT_EQ(
        LocateHeader(TreeOf({"lab/grader/main.cpp", "lab/solutions/div2/div2.hpp"}), "div2").path,
        "");
    EXPECT_EQ(LocateHeader(TreeOf({"Solutions/exercises/power2/power2.hpp",
                                   "Solutions/solutions/div2/div2.hpp"}),
                           "div2")
                  .path,
              "");
}

TEST(Locate, AFolderOfOnesOwnMayBeCalledSolutions) {
    for (const char* path : {"solutions/exercises/div2/div2.hpp", "lab/Solutions/div2/div2.hpp",
                             "lab/solutions/div2.hpp"}) {
        EXPECT_EQ(LocateHeader(TreeOf({path, "lab/exercises/power2/power2.hpp"}), "div2").path,
                  path);
    }
}

TEST(Locate, NoOtherFileOfTheKitPassesForAStudents) {
    Tree rest;
    for (const char* folder : {"ci", "grader", "scripts", "slides", "specs", "tests"})
        rest.AddPath(Sources() / folder);
    for (const std::string& name : LoadCourse({Sources(), {}}).AllNames()) {
        EXPECT_THAT(CopiesOfHeader(rest, name), IsEmpty());
        EXPECT_EQ(LocateTests(rest, name, "").path, "");
    }
}

TEST(Locate, AStubGivesWayToAStartedCopyAlsoWhereItIsIncluded) {
    const auto stub = [](const std::string& name) {
        return ReadFile(Sources() / "exercises" / name / (name + ".hpp"));
    };
    const Folder work({{"exercises/power2/power2.hpp", "// my name\n" + stub("power2")},
                       {"power2.hpp", "\r\n"},
                       {"mine/power2.hpp", Reference("power2")},
                       {"exercises/bit_value/bit_value.hpp",
                        "#include \"../power2/power2.hpp\"\nint BitValue(int x, unsigned i) { "
                        "return (x & Power2(i)) != 0; }"},
                       {"old/bit_value.hpp", stub("bit_value")}});
    const Result result = Grade(work.path(), {"--only", "bit_value"});
    EXPECT_EQ(result.exercises.at(0).status, Status::kPassed);
    EXPECT_THAT(result.notes, ElementsAre(HasSubstr("power2.hpp was ignored"),
                                          HasSubstr("exercises/power2/power2.hpp was ignored")));
}

TEST(Stage, AnyEncodingAndLineEndGivesTheSameCode) {
    std::mt19937 random(2);
    const std::vector<std::string> lines = {"int x;", "// число", "", "\tf(\"é\");", "// 数 😀"};
    for (int round = 0; round < 300; ++round) {
        std::string text = "#pragma once\n";
        for (auto count = random() % 6; count > 0; --count)
            text += lines[random() % lines.size()] + "\n";
        const std::string encoding = std::vector{"UTF-8", "UTF-16LE", "UTF-16BE"}[random() % 3];
        const std::string saved =
            (random() % 2 == 0 ? "\uFEFF" : "") +
            ReplaceAll(text, "\n", std::vector{"\n", "\r\n", "\r"}[random() % 3]);
        Tree tree;
        tree.AddFile("div2.hpp", Convert(saved, "UTF-8", encoding).value_or(""));
        ASSERT_EQ(Stage(tree, "div2", "div2.hpp", "", {}).header().text, text) << encoding;
    }
}

TEST(Stage, AnyBytesBecomeValidTextWithTheSameLines) {
    std::mt19937 random(3);
    const std::vector<std::string> pieces = {"#include ", "\"",       "<",   ">",    "../",
                                             "div2.hpp",  "a.h",      "\n",  "#",    "\\",
                                             "\xff",      "\xe2\x80", "# 1", "line "};
    for (int round = 0; round < 2000; ++round) {
        Tree tree;
        for (const char* path : {"div2.hpp", "a.h"}) {
            std::string bytes;
            for (auto count = random() % 20; count > 0; --count)
                bytes += pieces[random() % pieces.size()];
            tree.AddFile(path, bytes);
        }
        for (const StagedFile& file : Stage(tree, "div2", "div2.hpp", "", {"div2"}).files) {
            ASSERT_EQ(Convert(file.text, "UTF-8", "UTF-8"), file.text);
            ASSERT_EQ(Split(file.compiled, '\n').size(), Split(file.text, '\n').size() + 2);
        }
    }
}

TEST(Stage, FindsIncludesAsTheirAuthorsMachineDid) {
    Tree tree;
    tree.AddFile("div2/Div2.h",
                 "#include \"power2.hpp\"\n#include \"..\\power2\\power2.hpp\"\n # include "
                 "\"UTIL.h\"\n#include <cstdio>\n");
    tree.AddFile("div2/util.h", "#include \"div2.hpp\"");
    tree.AddFile("power2/power2.hpp", "");
    const Staged staged = Stage(tree, "div2", "div2/Div2.h", "", {"power2", "div2"});
    ASSERT_EQ(staged.files.size(), 3);
    EXPECT_EQ(staged.files[1].path, "power2/power2.hpp");
    EXPECT_EQ(staged.files[2].path, "div2/util.h");
    EXPECT_THAT(staged.header().compiled, HasSubstr("#include <cstdio>"));
}

}  // namespace
}  // namespace bitlab::test
