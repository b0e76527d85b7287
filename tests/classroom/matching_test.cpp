// Which row of a gradebook a student gets.

#include "classroom/filling.hpp"

namespace bitlab::test {
namespace {

const std::string kPeople =
    "Student,ID,SIS User ID,SIS Login ID,Section,Lab (8)\n"
    "\"Lee, Ann\",11,0041,a_lee,A,$\n\"Lee, Ann\",12,42,alee2,A,$\n\"Roy, Bo\",13,0043,broy,A,$\n";

TEST(Matching, ReportsWhoIsUnmatchedOnEitherSide) {
    const auto filled =
        ExpectGrades(kPeople, kCanvas, {{"leeann", "11"}, {"roybo", "99"}}, {"82.5"});
    EXPECT_THAT(Reviews(filled), ElementsAre(Held("no row")));
    EXPECT_THAT(filled.without_submission, ElementsAre("Lee, Ann (12)", "Roy, Bo (13)"));
}

TEST(Matching, FindsAFolderByLoginOrByANameThatOnlyOneHas) {
    EXPECT_THAT(
        ExpectGrades(kPeople, kPlainFolder, {{"A_Lee"}, {"bo_roy"}}, {"82.5", "", "72.5"}).summary,
        HasSubstr("by name alone: 1."));
    EXPECT_THAT(Reviews(ExpectGrades(kPeople, kPlainFolder, {{"ann_lee"}}, {})),
                ElementsAre(Held("Lee, Ann (11) or Lee, Ann (12)")));
}

TEST(Matching, LeadingZerosMayBeLostOnEitherSide) {
    ExpectGrades(kPeople, kGradescope, {{"A. Lee", "41"}, {"A. Lee", "00042"}}, {"82.5", "72.5"});
    ExpectGrades(ReplaceAll(kPeople, "0041", "41.0"), kGradescope, {{"A. Lee", "041"}}, {"82.5"});
    ExpectGrades(kPeople + "Oak,14,41,oak,A,$\n", kGradescope, {{"A. Lee", "0041"}}, {"82.5"});
}

TEST(Matching, ANamesakeWithAnotherNumberOrLoginIsAnotherPerson) {
    EXPECT_THAT(Reviews(ExpectGrades(kPeople, kGradescope, {{"Bo Roy", "0099"}}, {})),
                ElementsAre(Held("number 0043 and not 0099")));
    EXPECT_THAT(Reviews(ExpectGrades(kPeople, kBlackboard, {{"Bo Roy", "broy7"}}, {})),
                ElementsAre(Held("login broy and not broy7")));
    EXPECT_THAT(Reviews(ExpectGrades(kPeople, kBrightspace,
                                     {{.name = "Bo Roy", .id = "5", .number = "N7"}}, {})),
                ElementsAre(Held("and not N7")));
}

TEST(Matching, AClassmatesNumberGetsNobodyAGrade) {
    EXPECT_THAT(Reviews(ExpectGrades(kPeople, kGradescope, {{"Bo Roy", "42"}}, {})),
                ElementsAre(Held("the name Lee, Ann")));
    for (const Student& student : {Student{"Bo M. Roy", "42"}, {"Ann Roy", "42", "broy@x.org"}})
        EXPECT_THAT(Reviews(ExpectGrades(kPeople, kGradescope, {student}, {})),
                    ElementsAre(Held("Lee")));
    ExpectGrades(kPeople, kGradescope, {{"Annie", "42", "alee2@x.org"}}, {"", "82.5"});
}

TEST(Matching, OnePlatformsIdIsNoStudentNumberInAnother) {
    ExpectGrades(kPeople, kBrightspace, {{"Bo Roy", "42"}}, {"", "", "82.5"});
    ExpectGrades(kPeople, kMoodle, {{"Cy Oak", "42"}}, {});
}

TEST(Matching, OfTwoSubmissionsForARowOnlyASurerOneKeepsIt) {
    EXPECT_THAT(
        Reviews(ExpectGrades(kPeople, kPlainFolder, {{"Bo Roy"}, {"broy"}}, {"", "", "72.5"})),
        ElementsAre(Held("broy also matches")));
    EXPECT_THAT(Reviews(ExpectGrades(kPeople, kPlainFolder, {{"0043"}, {"broy"}}, {})),
                ElementsAre(Held("broy also matches"), Held("0043 also matches")));
}

TEST(Matching, TheGradebookSettlesACanvasNameWithTwoReadings) {
    const auto student = [](const char* name, const char* id, const char* other_id) {
        return std::vector<Student>{{.name = name, .id = id, .other_id = other_id}};
    };
    ExpectGrades(kPeople, kCanvas, student("team_11", "13", "11"), {"", "", "82.5"});
    ExpectGrades(kPeople, kCanvas, student("leeann_11", "13", "11"), {"82.5"});
    EXPECT_THAT(
        Reviews(ExpectGrades(kPeople, kCanvas, student("year", "2026", "13"), {"", "", "82.5"})),
        ElementsAre(HasSubstr("look: Taken to be the group year_2026")));
    EXPECT_THAT(Reviews(ExpectGrades(kPeople, kCanvas, student("team_11", "99", "11"), {})),
                ElementsAre(Held("does not show")));
    EXPECT_THAT(Reviews(ExpectGrades(kPeople, kCanvas, student("team", "13", "11"), {})),
                ElementsAre(Held("does not show")));
}

TEST(Matching, TheReadingThatTheGradebookSettlesAlsoGetsTheFeedback) {
    const auto settled = [](const std::string& sheet, const Student& read) {
        const Student student = Filled(With(sheet), kCanvas, {read}).marks[0].student;
        return student.Label() + " " + student.feedback_path;
    };
    EXPECT_EQ(settled(ReplaceAll(kPeople, "Lee", "Öz"), {.name = "özann_11",
                                                         .id = "90",
                                                         .other_id = "11",
                                                         .feedback_path = "özann11_90_99_a.zip"}),
              "özann (11) özann_11_90_99_a.zip");
    EXPECT_EQ(settled(kPeople, {.name = "year",
                                .id = "2026",
                                .other_id = "13",
                                .feedback_path = "year_2026_13_9_a.zip"}),
              "year_2026 (13) year2026_13_9_a.zip");
}

}  // namespace
}  // namespace bitlab::test
