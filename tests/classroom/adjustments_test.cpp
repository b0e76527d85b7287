#include "classroom/adjustment_sheet.hpp"
#include "classroom/term.hpp"

namespace bitlab::test {
namespace {

using Adjustments = Term;

TEST_F(Adjustments, StandApartInTheScoresAndShowInTheFeedback) {
    const auto sheet = Adjusting(
        "Ann Lee,-2.5,,,=Copied <b>\n2,1,,,Bug report\nbo,+1,,,Another\n"
        "di,,10,,Sent by mail\ned O\u0308z,,5,,Oral exam\ncy,-1,,,\n");
    EXPECT_THAT(Import({}, sheet), ElementsAre("25", "11.5", "0", "20", "10"));
    EXPECT_THAT(Grades("score"), ElementsAre("12.5", "5.75", "0", "10", "5"));
    EXPECT_THAT(Grades("earned"), ElementsAre("15", "3.75", "0", "", ""));
    EXPECT_THAT(Grades("adjustment"), ElementsAre("-2.5", "2", "0", "10", "5"));
    EXPECT_THAT(Grades("reason"), ElementsAre("'=Copied <b>", "Bug report; Another", "",
                                              "Sent by mail", "Oral exam"));
    EXPECT_THAT(Grades("review"), ElementsAre("", "", "look", "", ""));
    const auto file = [&](std::size_t student, const char* name) {
        return ReadFile(home_ / "marks" / Grades("folder").at(student) / name);
    };
    EXPECT_THAT(file(0, "report.html"),
                AllOf(HasSubstr("<title>bitlab: 12.5 / 15"), HasSubstr("earned 15 points"),
                      HasSubstr("is -2.5"), HasSubstr("=Copied &lt;b&gt;")));
    EXPECT_THAT(file(4, "summary.md"), HasSubstr("5 / 15. Reason: Oral exam"));
    EXPECT_EQ(ResultFromJson(file(0, "result.json"), "").score, 15);

    // A merge starts from the earned scores.
    Succeed({"merge", "marks", "--out", "merged", "--adjustments", Adjusting("bo,,1,,\n").at(1)});
    EXPECT_THAT(Column(home_ / "merged", "score"), ElementsAre("15", "1", "0", ""));
    EXPECT_THAT(ReadFile(home_ / "merged/students/ann/report.html"), Not(HasSubstr("Copied")));
}

TEST_F(Adjustments, ARowThatCannotHoldStopsTheRunBeforeItStarts) {
    home_.Write(
        {{"twins.csv",
          "Student,ID,SIS Login ID,Lab (8)\nAnn Lee,1,ann,\nAnn Lee,2,bo,\nX,7,x,\nY,8,007,\n"}});
    for (const auto& [rows, words] : std::map<std::string, std::string>{
             {"ann,1,,,\n\nzed,1,,,\n", "changes.csv:4: \"zed\" is nobody"},
             {"Ann Lee,1,,,\n", "could be \"Ann Lee (1)\" or \"Ann Lee (2)\""},
             {"7,1,,,\n", "could be \"X (7)\" or \"Y (8)\""},
             {"ann,,,0.5,\n", "whole number of days"},
             {"ann,,,refused 2026-12-01,\n", "as an extension"},
             {"ann,1,,,5\n", "the reason is a number"},
             {"ann,,16,,\n", "from 0 to 15"},
             {"ann,1,2,,\n", "is set, and add changes it"},
             {"ann,,2,,\n1,,3,,\n", "changes.csv:3 changes it"},
             {"ann,10%,,,\n", "cannot read \"10%\" under add"},
             {"ann,1.000,,,\n", "cannot read \"1.000\""},
             {"ann,,,maybe,\n", "as an extension"},
             {"ann,1,,,Good, very\n", "\"very\" is under no heading"},
             {"ann,1,,,\"Good\nbo,2,,,\n", "is not closed"},
             {"ann,,,,Good\n", "nothing under add"},
             {",1,,,Good\n", "no student"}}) {
        ExpectRefusal({"class", "class", "--out", "marks", "--gradebook", "twins.csv",
                       "--adjustments", Adjusting(rows).at(1)},
                      words);
    }
    for (const auto& [headings, words] : std::map<std::string, std::string>{
             {"name,add,reason", "has no column student"},
             {"student,add", "no column reason"},
             {"student,reason", "no column add, set or extension"},
             {"student,add,Extention,reason", "Did you mean extension?"},
             {"student,add,extension (days),reason", "Did you mean extension?"},
             {"student,add,Add,reason", "twice"}}) {
        home_.Write({{"changes.csv", headings}});
        ExpectRefusal({"class", "class", "--out", "marks", "--adjustments", "changes.csv"}, words);
    }
    EXPECT_FALSE(fs::exists(home_ / "marks"));
}

TEST(AdjustmentSheet, IsReadAsASpreadsheetSavesIt) {
    const Folder folder(Files{{"a.csv",
                               "Week 3;;;\r\n\r\n Reason ;id;Student;ADD;Extension\r\n"
                               "\"F\xFCr\r\nzwei\";7;M\xFCller;\x96 2,5;nein\r\n;;;;\r\n;8;Bo;;\r\n"
                               "Ill;9;Cy;'+.5;3 days\r\n"}});
    const std::vector<AdjustmentRow> rows = ReadAdjustments(folder / "a.csv");
    ASSERT_EQ(rows.size(), 2U);
    EXPECT_EQ(std::tie(rows[0].student, rows[0].add, rows[0].extension, rows[0].reason),
              std::make_tuple("Müller", -2.5, 0.0, "Für zwei"));
    EXPECT_EQ(std::tie(rows[1].add, rows[1].extension), std::make_tuple(0.5, 3.0));
    EXPECT_THAT(rows[1].place, testing::EndsWith("a.csv:8"));
}

/// Downloads that say who was late, in which everyone has earned 15 points.
class Lateness : public Term {
protected:
    Cells Scores(const std::string& late, const std::vector<std::string>& files,
                 std::vector<std::string> flags) {
        home_.Write({{"rubric.yaml", SmallRubric() + late}});
        for (const std::string& name : files)
            home_.Write({{"download/" + name, Reference("div2")}});
        flags.insert(flags.begin(), {"class", "download", "--out", "marks"});
        Succeed(flags);
        return Grades("score");
    }
};

TEST_F(Lateness, CostsNothingUnlessTheRubricSaysSoAndAnExtensionWaivesIt) {
    const Cells canvas = {"leeann_LATE_1_10_div2.hpp", "oakcy_3_12_div2.hpp",
                          "roybo_LATE_2_11_div2.hpp"};
    const auto sheet = Adjusting("Bo Roy,,,2027-01-15,Ill\n");
    EXPECT_THAT(Scores("", canvas, sheet), ElementsAre("15", "15", "15"));
    EXPECT_THAT(Scores("late: {flat: 20}\n", canvas, sheet), ElementsAre("0", "15", "15"));
    EXPECT_THAT(Scores("late: {per_day: 2}\n", canvas, sheet), ElementsAre("13", "15", "15"));
    EXPECT_THAT(Grades("review"), ElementsAre("look", "", ""));
    Succeed({"merge", "marks", "--out", "merged"});
    EXPECT_THAT(Column(home_ / "merged", "score"), ElementsAre("13", "15", "13"));
}

TEST_F(Lateness, GoesByMoodlesDaysAndOneMemberOfATeamCanBeExcused) {
    home_.Write({{"sheet.csv",
                  "Identifier,Full name,Status,Group,Grade,Maximum grade,Feedback comments\n"
                  "Participant 11,Ann,Submitted - 2 days 1 hour late,Red,,15,\n"
                  "Participant 12,Bo,Submitted - 2 days 1 hour late,Red,,15,\n"
                  "Participant 13,Cy,Submitted - 2 days 1 hour late,Red,,15,\n"}});
    auto flags = Adjusting("Red,1,,,Neat\nBo,,,2,Ill\nCy,,4,,Absent\n");
    flags.insert(flags.end(), {"--gradebook", "sheet.csv"});
    EXPECT_THAT(
        Scores("late: {flat: 1, per_day: 2}\n", {"Red_1_assignsubmission_file/div2.hpp"}, flags),
        ElementsAre("9", "13", "4"));
    EXPECT_THAT(Grades("reason"),
                ElementsAre("Neat; Late by 3 days: -7",
                            "Neat; Ill; Late by 1 day after the extension: -3", "Absent"));
    const Sheet imported(ReadFile(home_ / "marks/import.csv"), ',');
    EXPECT_THAT((Cells{imported.At(1, 4), imported.At(2, 4), imported.At(3, 4)}),
                ElementsAre("9", "13", "4"));
    EXPECT_THAT(imported.At(1, 6), AllOf(HasSubstr("bitlab: 9 / 15"), Not(HasSubstr("Ill"))));
    EXPECT_THAT(imported.At(2, 6), AllOf(HasSubstr("bitlab: 13 / 15"), HasSubstr("Ill")));
}

}  // namespace
}  // namespace bitlab::test
