// A later run into the same folder leaves what was decided in the gradebook.

#include "classroom/term.hpp"
#include "posix/hash.hpp"

namespace bitlab::test {
namespace {

using Decisions = Term;

TEST_F(Decisions, AGradeThatWasChangedStaysUntilTheWorkChanges) {
    EXPECT_THAT(Import({}), ElementsAre("30", "7.5", "0", "", ""));
    for (int run = 0; run < 2; ++run) {
        EXPECT_THAT(Import({"27", "20", "0", "9", "5"}), ElementsAre("27", "20", "0", "9", "5"));
        EXPECT_THAT(printed_, HasSubstr("as they are (2):\n  - Lee, Ann (1): kept 27, scored 30"));
    }
    home_.Write({{"class/bo/div2.hpp", Reference("div2")},
                 {"class/ed/div2.hpp", kDiv2RoundsDown},
                 {"class/ann/notes.txt", "not graded"}});
    EXPECT_THAT(Import({"27", "20", "0", "9", "5"}), ElementsAre("27", "30", "0", "9", "7.5"));
    EXPECT_THAT(Grades("review"), ElementsAre("", "look", "look", "hold", "look"));
}

TEST_F(Decisions, OurOwnGradeFollowsANewRubricAndTheSameExportGivesTheSameImport) {
    for (int run = 0; run < 2; ++run)
        EXPECT_THAT(Import({"1", "2"}), ElementsAre("30", "7.5", "0", "", ""));
    home_.Write({{"rubric.yaml", SmallRubric() + "rules: {forbid: [branches]}\n"}});
    EXPECT_THAT(Import({"30.00", "7.5", "0"}), ElementsAre("0", "7.5", "0", "", ""));
}

TEST_F(Decisions, ASkippedImportIsToldFromAGradeThatWasPutBack) {
    Import({});
    Import({"30", "7.5", "4"});
    home_.Write(
        {{"class/bo/div2.hpp", Reference("div2")}, {"class/cy/div2.hpp", Reference("div2")}});
    for (const char* eds : {"", "1"}) {
        EXPECT_THAT(Import({"30", "7.5", "4", "", eds}), ElementsAre("30", "30", "30", "", eds));
        EXPECT_THAT(Grades("review"), ElementsAre("", "", "look", "hold"));
    }
    for (const char* review : {"look", ""}) {
        EXPECT_THAT(Import({"30", "7.5", "29"}), ElementsAre("30", "7.5", "29", "", ""));
        EXPECT_EQ(Grades("review").at(1), review);
    }
}

TEST_F(Decisions, ASetThatWasNeverImportedIsStillDueOrLeavesNoTrace) {
    Import({});
    const auto sheet = Adjusting("ann,,1,,\nbo,,2,,\n");
    for (int run = 0; run < 2; ++run)
        EXPECT_THAT(Import({"27", "7.5", "0"}, sheet), ElementsAre("2", "4", "0", "", ""));
    home_.Write({{"class/cy/div2.hpp", Reference("div2")}});
    EXPECT_THAT(Import({"27", "7.5", "0"}), ElementsAre("27", "7.5", "30", "", ""));
    EXPECT_THAT(Import({"27", "7.5", "30"}, Adjusting("bo,,2,,\n")),
                ElementsAre("27", "4", "30", "", ""));
}

TEST_F(Decisions, NewWorkThatWasHeldCountsLaterUnlessItWasMarkedMeanwhile) {
    const auto sheet = Adjusting("ann,0,,,\nbo,0,,,\ned,,2,,\n");
    Import({}, sheet);
    home_.Write({{"class/ann/div2.hpp", kDiv2RoundsDown},
                 {"class/bo/div2.hpp", Reference("div2")},
                 {"class/ed/div2.hpp", Reference("div2")}});
    EXPECT_THAT(Import({"20", "9", "0", "", "4"}), ElementsAre("20", "9", "0", "", "4"));
    EXPECT_THAT(Import({"21", "9", "0", "", "4"}, sheet), ElementsAre("21", "30", "0", "", "4"));
    EXPECT_THAT(Grades("note").back(), HasSubstr("changed since this score was set"));
}

TEST_F(Decisions, ASetThatIsWithdrawnFromSomeoneWithNoSubmissionNeedsALook) {
    Import({}, Adjusting("ed,,2,,\n"));
    Import({"30", "7.5", "0", "", "4"}, Adjusting(""));
    EXPECT_THAT(printed_, HasSubstr("Ed (5), not filled in: The gradebook has 4 from a set"));
}

TEST_F(Decisions, ARunOnAPartOfTheClassOrWithoutAGradebookForgetsNothing) {
    Import({});
    fs::rename(home_ / "class/ann", home_ / "ann");
    Import({"27"});
    fs::rename(home_ / "ann", home_ / "class/ann");
    Succeed({"class", "class", "--out", "marks"});
    EXPECT_EQ(Import({"27"}).at(0), "27");
}

TEST_F(Decisions, OutliveAnUpgradeFromTheFirstRelease) {
    const fs::path stored = Sources() / "tests/released/1.0.0/shards/1";
    fs::copy(stored, home_ / "marks", fs::copy_options::recursive);
    // The stored result has the text of Ann's header, but only the hash of her tests.
    const std::string json = ReadFile(stored / "students/ann/result.json");
    const ExerciseResult ann = ResultFromJson(json, "").exercises.at(0);
    home_.Write(
        {{"class/ann/div2.hpp", ann.source},
         {"class/ann/div2_test.cpp", ""},
         {"marks/students/ann/result.json", ReplaceAll(json, ann.files.at(1).sha256, Sha256(""))}});
    Succeed({"class", "class", "--out", "marks"});
    EXPECT_EQ(Import({"27"}).at(0), "27");
    // That release gave 6.5 of 20.
    EXPECT_EQ(Import({"9.75"}).at(0), "7.5");
}

TEST_F(Decisions, ANewSetIsTheLatestWordAndAForgottenSheetUndoesNothing) {
    Import({});
    const auto sheet = Adjusting("bo,,12,,Regrade\nann,-1,,,Style\n");
    EXPECT_THAT(Import({"27", "20"}, sheet), ElementsAre("27", "24", "0", "", ""));
    EXPECT_EQ(Import({"27", "25"}, sheet).at(1), "25");
    EXPECT_EQ(Import({"27", "24"}).at(1), "24");
    EXPECT_THAT(Grades("note").at(1), HasSubstr("Give --adjustments again"));
    EXPECT_EQ(Import({"27", "24"}, Adjusting("")).at(1), "7.5");
}

}  // namespace
}  // namespace bitlab::test
