// The gradebooks of Canvas, Blackboard and Brightspace as files: what is read, and what goes back.

#include "classroom/filling.hpp"
#include "formats/convert.hpp"
#include "support/decode.hpp"

namespace bitlab::test {
namespace {

const std::string kCanvasSheet =
    "Student,ID,SIS User ID,SIS Login ID,Section,Lab 3 (8)\r\n"
    ",,,,,Manual Posting\r\n"
    "    Points Possible,,,,,100.00\r\n"
    "\"Lee, Ann\",11,0041,a_lee,\"A \"\"1\"\"\",$\r\n"
    "\"Lee, Ann\",12,0042,alee2,A,\r\n";

const std::string kWideCanvasSheet =
    "Student,ID,Section,Notes,Quiz (7),Lab 3 (8),Exam (9),Final Score\n"
    "Points Possible,,,,10.00,100.00,50.00,(read only)\n"
    "\"Lee, Ann\",11,A,shy,9.00,,41.00,\"90.00\"\n";

TEST(Gradebook, ChangesTheGradeAndNoOtherByte) {
    for (const std::string& sheet :
         {kCanvasSheet, kUtf8Mark + kCanvasSheet, ReplaceAll(kCanvasSheet, "\r\n", "\n"),
          ReplaceAll(kCanvasSheet, "\r\n", "\r"), ReplaceAll(kCanvasSheet, "\r\n", "\r\n\r\n"),
          ReplaceAll(kCanvasSheet, "Ann", "Ren\xE9\x65"), ReplaceAll(kCanvasSheet, "$", "\"$\""),
          ReplaceAll(kCanvasSheet, "a_lee", "\"two\nlines\"")}) {
        ExpectGrades(sheet, kCanvas, {{"leeann", "11"}}, {"82.5"});
    }
}

TEST(Gradebook, SendsNoOtherAssignmentBackToCanvas) {
    EXPECT_EQ(Filled(kWideCanvasSheet, kCanvas, {{"leeann", "11"}}, "lab 3").bytes,
              "Student,ID,Section,Lab 3 (8)\nPoints Possible,,,100.00\n\"Lee, Ann\",11,A,82.5\n");
}

TEST(Gradebook, FillsTheEndOfARowThatWasCutShort) {
    const std::string header = "Student,ID,Section,Lab (8)\n";
    EXPECT_EQ(Filled(header + "Ann,11").bytes, header + "Ann,11,,82.5");
    EXPECT_EQ(Filled(header + "Ann,11,A,").bytes, header + "Ann,11,A,82.5");
}

TEST(Gradebook, KeepsSemicolonsAndDecimalCommasAndScalesToTheMaximum) {
    const auto filled =
        ExpectGrades("Student;ID;Section;Lab (8)\nMögliche Punkte;;;10,00\nLee, Ann;11;A;$\n",
                     kCanvas, {{"leeann", "11"}}, {"8,25"});
    EXPECT_THAT(filled.summary, HasSubstr("scaled from 100 to its 10 points"));
}

TEST(Gradebook, TurnsExcelsUnicodeTextIntoWhatCanvasImports) {
    const std::string text = "Marks\r\nStudent\tID\tSection\tLab (8)\r\nИванова, Анна\t11\tA\t\r\n";
    EXPECT_EQ(Filled("\xFF\xFE" + Convert(text, "UTF-8", "UTF-16LE").value_or("")).bytes,
              kUtf8Mark + "Student,ID,Section,Lab (8)\r\n\"Иванова, Анна\",11,A,82.5\r\n");
}

TEST(Gradebook, FillsBrightspacesItemAndSendsNoFinalGradeBack) {
    const std::string item = "Lab Points Grade <Numeric MaxPoints:12.125 Weight:5>";
    const std::string sheet =
        "OrgDefinedId,Username,Quiz Points Grade <Numeric MaxPoints:5>," + item +
        ",Essay Points Grade <PassFail MaxPoints:1>,Calculated Final Grade Numerator,Calculated "
        "Final Grade Denominator,End-of-Line "
        "Indicator\n#0041,#alee,4,,1,41,90,#\n#0042,#broy,3,,1,52,90,#\n";
    EXPECT_EQ(Filled(sheet, kPlainFolder, {{"broy"}}, "Lab").bytes,
              "OrgDefinedId,Username," + item +
                  ",End-of-Line Indicator\n#0041,#alee,,#\n#0042,#broy,10,#\n");
    EXPECT_THAT([&] { Filled(sheet, kPlainFolder, {{"broy"}}, "Essay"); },
                Refused("has no grade column"));
}

TEST(Gradebook, FillsBlackboardsScoreColumnAndQuotesEveryCell) {
    const std::string sheet =
        "Last Name\tFirst Name\tUsername\tTotal [Total Pts: up to 30 Score] |1\t"
        "Lab [Total Pts: 20 Score] |2\tEssay [Total Pts: 10 Letter] |3\n"
        "Lee\tAnn\talee\t9\tNeeds Grading\tB\nRoy\tBo\tbroy\t9\tIn Progress\tA\n";
    const auto filled = Filled(sheet, kBlackboard, {{"Ann Lee", "alee"}, {"broy", "broy"}});
    EXPECT_EQ(filled.bytes,
              "\"Last Name\",\"First Name\",\"Username\",\"Lab [Total Pts: 20 Score] |2\"\r\n"
              "\"Lee\",\"Ann\",\"alee\",\"16.5\"\r\n\"Roy\",\"Bo\",\"broy\",\"In Progress\"\r\n");
    EXPECT_THAT(filled.earlier_grades, ElementsAre("Bo Roy (broy): kept In Progress, scored 14.5"));
}

TEST(Gradebook, BlackboardsOtherTextIsNeverReplacedInSilence) {
    const std::string rows =
        " [Total Pts: 100 Score] |2\nA,A,a,,Exempt\nB,B,b,,Exempt\nC,C,c,,Needs Grading(4.00)\n";
    const auto changes = [&](const std::string& header) {
        return Filled(header + rows, kBlackboard, {{"a", "a"}, {"b", "b"}, {"c", "c"}})
            .earlier_grades;
    };
    EXPECT_THAT(changes("Last Name,First Name,Username,Student ID,Lab"),
                ElementsAre(HasSubstr("kept Exempt"), HasSubstr("kept Exempt"),
                            HasSubstr("replaced Needs Grading(4.00)")));
    EXPECT_THAT(changes("Nom,Prénom,Utilisateur,Numéro,Lab"), testing::Each(HasSubstr("replaced")));
}

TEST(Gradebook, AMaximumThatMayHaveThousandsIsRefused) {
    EXPECT_THAT(
        [] {
            Filled(
                "Username,Lab Points Grade <Numeric MaxPoints:1.000>,End-of-Line "
                "Indicator\n#a,,#\n");
        },
        Refused("cannot read \"1.000\""));
}

TEST(Gradebook, ReadsBlackboardInAnotherLanguage) {
    const auto filled = Filled(
        "Achternaam,Voornaam,Gebruikersnaam,Student-ID,Lab [Totaal aantal punten: 100 Score] |2\n"
        "Lee,Ann,alee,,Wacht\nRoy,Bo,broy,,Wacht\n",
        kBlackboard, {{"alee", "alee"}, {"broy", "broy"}});
    EXPECT_THAT(filled.bytes,
                AllOf(HasSubstr(R"("alee","","82.5")"), HasSubstr(R"("broy","","72.5")")));
}

TEST(Gradebook, GivesBlackboardFeedbackWhereItsColumnsWereDownloaded) {
    const auto filled = Filled(
        "Username,Lab [Total Pts: 100 Score] |2,Feedback to Learner,Feedback Format\n"
        "alee,,,SMART_TEXT\nbroy,,1 < 2,SMART_TEXT\n",
        kBlackboard, {{"alee", "alee"}, {"broy", "broy"}});
    EXPECT_THAT(filled.bytes,
                AllOf(HasSubstr(R"(=1<br>(End of the feedback from bitlab.)</pre>","HTML")"),
                      HasSubstr(R"("72.5","1 < 2","SMART_TEXT")")));
}

TEST(Gradebook, KeepsAnExcuseAndTellsOfAGradeItReplaces) {
    const FilledGradebook excused = Filled(With(kCanvasSheet, {"EX"}));
    EXPECT_EQ(excused.bytes, With(kCanvasSheet, {"EX"}));
    EXPECT_THAT(excused.earlier_grades, ElementsAre("Lee, Ann (11): kept EX, scored 82.5"));
    EXPECT_THAT(Filled(With(kCanvasSheet, {"90.00"})).earlier_grades,
                ElementsAre("Lee, Ann (11): replaced 90.00 with 82.5"));
}

TEST(Gradebook, NeitherAFaultOfTheGraderNorAMarkOnHoldIsAZero) {
    const std::string sheet = With(kCanvasSheet);
    const std::vector<Mark> marks = {{{"ann", "11"}, 0, Mark::kFault},
                                     {{"ann", "12"}, 1, Mark::kGraded, "", 0, Mark::kHold}};
    EXPECT_EQ(FilledWith(sheet, kCanvas, marks).bytes, sheet);
}

TEST(Gradebook, AsksRatherThanGuesses) {
    EXPECT_THAT([] { Filled(kWideCanvasSheet); },
                Refused(R"x(--column: "Quiz (7)", "Lab 3 (8)")x"));
    EXPECT_THAT([] { Filled(kWideCanvasSheet, kCanvas, {}, "Final Score"); },
                Refused("has no grade column"));
    EXPECT_THAT([] { Filled(ReplaceAll(kCanvasSheet, "100.00", "1.000")); },
                Refused("cannot read \"1.000\""));
    EXPECT_THAT([] { Filled("PK\3\4"); }, Refused("as a CSV file"));
    EXPECT_THAT([] { Filled("Username,Lab [Total Pts: 10 Percentage] |2\nalee,\n"); },
                Refused("primary display"));
}

TEST(Gradebook, RefusesASheetThatOnlyLooksLikeAPlatforms) {
    for (const char* sheet :
         {"", "name,score\nAnn,3\n", "Login,Name,Mark,Out of\nstudent11,Ann,,10\n",
          "Nr,Naam,Lab,Teller,Noemer,Einde\nNUM11,Ann,,41,90,#\n",
          "Nr,Name,Lab,Total,Out of,Term\n#11,Ann,,41,90,spring\n",
          "Login,Name,Mark,Out of,Term\nalee11,Ann,,10,spring\nbroy12,Bo,,10,spring\n"}) {
        EXPECT_THAT([&] { Filled(sheet); }, Refused("neither a Canvas gradebook")) << sheet;
    }
}

}  // namespace
}  // namespace bitlab::test
