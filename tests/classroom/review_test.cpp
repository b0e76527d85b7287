// What a run tells the instructor about marks that come from how the work was handed in.

#include "classroom/small_class.hpp"
#include "compile/machine.hpp"
#include "support/text.hpp"

namespace bitlab::test {
namespace {

class Review : public Class {
protected:
    /// "STATUS REVIEW: NOTE" of one student who hands in `files`.
    std::string VerdictOn(const Files& files) const {
        const Folder download(Files{{"other/div2.hpp", Reference("div2")}});
        for (const auto& [path, bytes] : files) download.Write({{"ann/" + path, bytes}});
        Succeed({"class", download.path(), "--out", "marks"});
        const auto cell = [&](const char* title) { return Column(home_ / "marks", title).at(0); };
        return cell("status") + " " + cell("review") + ": " + cell("note");
    }

    std::string stub_ = ReadFile(Sources() / "exercises/div2/div2.hpp");
    std::string work_ = Reference("div2");
};

TEST_F(Review, AZeroThatComesFromTheFilesIsHeldAndNamesThem) {
    EXPECT_EQ(
        VerdictOn({{"v1/div2.hpp", work_}, {"v2/div2.hpp", kDiv2RoundsDown}}),
        "graded hold: Versions of div2 differ, and none was graded: v1/div2.hpp, v2/div2.hpp.");
    EXPECT_EQ(VerdictOn({{"div2_test.cpp", "Div2"}}),
              "graded hold: Tests without their header: div2_test.cpp.");
    for (const std::string name : {"div2.cpp", "div2.hpp.txt", "task3.hpp", "my_div2.h"}) {
        EXPECT_EQ(VerdictOn({{name, work_}}),
                  "graded hold: div2 may be in a misnamed file: " + name + ".");
    }
    EXPECT_EQ(VerdictOn({{"div2.hpp", stub_}, {"answer.hpp", work_}}),
              "graded hold: div2 may be in a misnamed file: answer.hpp.");
    EXPECT_THAT(VerdictOn({{"div2.hpp", "{\\rtf1 int Div2}"}}),
                HasSubstr("graded hold: div2.hpp: This is a rich text"));
    EXPECT_THAT(VerdictOn({{"div2.hpp", stub_}, {"new.zip", "cut short"}}),
                HasSubstr("graded hold: Ignored: cannot open the archive new.zip"));
}

TEST_F(Review, RulesThatWereNotCheckedInFullNeedALook) {
    if (Tools::Find().is_clang) GTEST_SKIP() << "The compiler must accept what Clang does not.";
    home_.Write(
        {{"class/ann/div2.hpp", work_ + "void OnlyForGcc(int n) { int cells[n] = {1}; }\n"}});
    for (const char* shard : {"1", "2"}) {
        Succeed({"class", "class", "--shard", Format("{}/2", shard), "--out",
                 Format("shards/{}", shard)});
    }
    const Ran ran = Run({"merge", "shards", "--out", "marks"});
    EXPECT_THAT(ran.out, HasSubstr("The rules could not be checked"));
    EXPECT_THAT(Column(home_ / "marks", "review"), ElementsAre("look", "", "look", "hold"));
    EXPECT_THAT(Column(home_ / "marks", "note").at(0),
                HasSubstr("div2: The rules could not be checked in full, because Clang does not"));
}

TEST_F(Review, AnotherCopyMattersOnlyWherePointsWereLost) {
    EXPECT_THAT(VerdictOn({{"div2.hpp", kDiv2RoundsDown}, {"final/div2.hpp", work_}}),
                AllOf(HasSubstr("graded look: "), HasSubstr("not graded: final/div2.hpp.")));
    EXPECT_EQ(VerdictOn({{"div2.hpp", work_}, {"old/div2.hpp", kDiv2RoundsDown}}), "graded : ");
}

TEST_F(Review, AMisnamedFileBesideTheGradedOneIsPointedOut) {
    for (const std::string name : {"div2_fixed.hpp", "div2.hpp.txt"}) {
        EXPECT_THAT(VerdictOn({{"div2.hpp", kDiv2RoundsDown}, {name, work_}}),
                    AllOf(HasSubstr("graded look: "), HasSubstr("not graded: " + name)));
    }
    EXPECT_THAT(VerdictOn({{"div2.hpp", stub_}, {"div2.hpp.txt", work_}}),
                HasSubstr("graded hold"));
    home_.Write(
        {{"rubric.yaml", ReplaceAll(SmallRubric(), "100, coverage: 0", "90, coverage: 10")}});
    for (const std::string name : {"tests.cpp", "div2_test.cpp.txt"}) {
        EXPECT_THAT(VerdictOn({{"div2.hpp", work_}, {name, "TEST(A, B) { Div2(1, 1); }"}}),
                    AllOf(HasSubstr("graded look: "), HasSubstr("not graded: " + name)));
    }
}

TEST_F(Review, ADocumentWithNoCodeBesideItIsHeld) {
    for (const std::string name : {"essay.pdf", "Lab 3.DOCX", "screen.png"}) {
        EXPECT_THAT(VerdictOn({{name, ""}}),
                    AllOf(HasSubstr("empty hold: "), HasSubstr("in a document: " + name)));
    }
    EXPECT_THAT(VerdictOn({{"essay.pdf", ""}, {"div2.hpp", stub_}}), HasSubstr("graded hold: "));
    EXPECT_EQ(VerdictOn({{"essay.pdf", ""}, {"div2.hpp", kDiv2RoundsDown}}), "graded : ");
}

TEST_F(Review, AnHonestZeroIsNotHeld) {
    EXPECT_EQ(VerdictOn({{"README.md", ""}}), "empty look: No exercise was found in README.md.");
    EXPECT_EQ(
        VerdictOn({{"lab/exercises/div2/div2.hpp", stub_},
                   {"lab/exercises/div2/div2.exe", ""},
                   {"lab/main.cpp", "#include \"exercises/div2/div2.hpp\"\nint x = Div2(1, 1);"},
                   {"lab/grader/course.yaml", ""},
                   {"lab/grader/specs/div2/adapter.hpp", "Div2"}}),
        "graded : ");
}

TEST_F(Review, OtherExercisesAreNeitherMisnamedNorAReasonToSayEmpty) {
    EXPECT_EQ(VerdictOn({{"power2.hpp", "// Div2 is next."}}), "graded look: Not handed in: div2.");
}

TEST_F(Review, TheRunEndsWithTheListThatTheSheetAndThePageHave) {
    const std::string sheet =
        "Student,ID,SIS Login ID,Lab (8)\nA,1,ann,15\nB,2,bo,\nC,3,cy,0\nD,4,di,\n";
    home_.Write({{"class/bo/div2.hpp", stub_},
                 {"class/bo/<b>.hpp", work_},
                 {"canvas.csv", ReplaceAll(ReplaceAll(sheet, "15", ""), ",0", ",")}});
    const Ran ran = Run({"class", "class", "--out", "marks", "--gradebook", "canvas.csv"});
    EXPECT_EQ(ReadFile(home_ / "marks/import.csv"), sheet);
    EXPECT_THAT(Column(home_ / "marks", "review"), ElementsAre("", "hold", "look", "hold"));
    EXPECT_THAT(
        ran.out,
        AllOf(HasSubstr("Marks that need a look (3):\n  - bo, scored 0, not filled in: div2 may be "
                        "in a misnamed file: <b>.hpp.\n  - di, no score: "),
              testing::EndsWith("  - cy, scored 0: No exercise was found in notes.txt.\n")));
    EXPECT_THAT(
        ReadFile(home_ / "marks/class.html"),
        HasSubstr("bo, scored 0, not filled in: div2 may be in a misnamed file: &lt;b&gt;.hpp."));
}

}  // namespace
}  // namespace bitlab::test
