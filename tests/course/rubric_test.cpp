#include "formats/rubric.hpp"
#include "course/course.hpp"
#include "support/error.hpp"
#include "support/harness.hpp"

namespace bitlab::test {
namespace {

Course WithRubric(const std::string& yaml) {
    const Folder folder(Files{{"mine.yaml", yaml}});
    return LoadCourse({Sources(), {}}, folder / "mine.yaml");
}

std::string Complaint(const std::string& yaml) {
    try {
        WithRubric(yaml);
    } catch (const UserError& error) {
        return error.what();
    }
    return "";
}

TEST(Rubric, TheDefaultsAddUpToAHundred) {
    double total = 0;
    for (const Exercise& exercise : LoadCourse({Sources(), {}}).exercises) total += exercise.points;
    EXPECT_EQ(total, 100);
}

TEST(Rubric, ChangesOnlyWhatItNames) {
    const Course course = WithRubric("format: 1\nseed: 7\nexercises:\n  div2: {points: 30}\n");
    EXPECT_EQ(course.seed, 7U);
    EXPECT_EQ(course.Find("div2").points, 30);
    EXPECT_EQ(course.Find("set_n").points, 35);
}

TEST(Rubric, OnlyChoosesExercisesAndKeepsTheCoursesOrder) {
    EXPECT_THAT(WithRubric("only: [sudoku, div2]").Names(), testing::ElementsAre("div2", "sudoku"));
    EXPECT_THAT(WithRubric("only: [div2, set_n]\nexercises: {div2: {enabled: false}}").Names(),
                testing::ElementsAre("set_n"));
    EXPECT_THAT(Complaint("seed: 1\nonly: [div3]"),
                HasSubstr("mine.yaml:2: unknown exercise \"div3\". Did you mean div2?"));
    for (const std::string value : {"div2", "[]", "{div2: 1}"})
        EXPECT_THAT(Complaint("only: " + value), HasSubstr("list one or more exercises")) << value;
}

TEST(Rubric, OneThatKeepsSomeBlocksOfAResultsSaysOnlyWhatDiffers) {
    std::string yaml = ToYaml(WithRubric("only: [bit_value]"));
    yaml.erase(yaml.find("only:"), std::string("only: [bit_value]\n").size());
    EXPECT_EQ(WithRubric(yaml).exercises.size(), 10);
}

TEST(Rubric, ReadsBackWhatItWrites) {
    const std::string yaml = ToYaml(WithRubric("format: 1\nexercises:\n  div2: {points: 2.5}\n"));
    EXPECT_EQ(ToYaml(WithRubric(yaml)), yaml);
}

TEST(Rubric, WritesEachNumberExactlyAndNoLongerThanThat) {
    for (const std::string points : {"0.1", "100000", "33.333333333333336"}) {
        EXPECT_THAT(ToYaml(WithRubric("exercises: {div2: {points: " + points + "}}")),
                    HasSubstr("points: " + points + "\n"));
    }
}

TEST(Rubric, AnExerciseCanChangeOrLiftTheLimitOnOperators) {
    const Course written = WithRubric(
        "rules: {max_operators: 9}\nexercises:\n  div2: {rules: {max_operators: 12}}\n"
        "  sudoku: {rules: {max_operators: none}}\n  set_n: {rules: {forbid: [loops]}}\n");
    const Course course = WithRubric(ToYaml(written));
    EXPECT_EQ(course.Find("div2").rules.max_operators, 12);
    EXPECT_EQ(course.Find("set_n").rules.max_operators, 9);
    EXPECT_FALSE(course.Find("sudoku").rules.max_operators);
}

TEST(Rubric, TheLimitOnOperatorsIsAWholeNumberFromOneUp) {
    for (const std::string value : {"0", "-3", "2.5", "many", "[3]", "true", "99999999999"}) {
        EXPECT_THAT(Complaint("seed: 1\nrules: {max_operators: " + value + "}\n"),
                    HasSubstr("mine.yaml:2: max_operators must be a whole number"))
            << value;
    }
}

TEST(Rubric, ReadsTheSameAsWindowsSavesIt) {
    std::string utf16 = "\xFF\xFE";
    for (const char letter : std::string("format: 1\r\nseed: 7\r\n")) utf16 += {letter, '\0'};
    EXPECT_EQ(WithRubric(utf16).seed, 7U);
    EXPECT_EQ(WithRubric("\xEF\xBB\xBF"
                         "format: 1\r\nseed: 7\r\n")
                  .seed,
              7U);
}

TEST(Rubric, AMistakeGetsFileLineAndFix) {
    const std::string unknown_key = Complaint("format: 1\nexercises:\n  div2: {pionts: 3}\n");
    EXPECT_THAT(unknown_key, HasSubstr("mine.yaml:3"));
    EXPECT_THAT(unknown_key, HasSubstr("Did you mean points?"));
    EXPECT_THAT(Complaint("format: 1\nshares: {speed: 20}\n"), HasSubstr("100"));
    EXPECT_THAT(Complaint("format: 1\nseed: many\n"), HasSubstr("mine.yaml:2"));
    EXPECT_THAT(Complaint("format: 1\nrules: {forbid: [divison]}\n"), HasSubstr("division"));
    EXPECT_THAT(Complaint("format: 2\n"), HasSubstr("mine.yaml:1"));
    EXPECT_THAT(Complaint("format: 1\nseed: [\n"), HasSubstr("mine.yaml:"));
}

}  // namespace
}  // namespace bitlab::test
