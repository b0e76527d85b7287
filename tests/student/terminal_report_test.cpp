#include "student/made_up_result.hpp"
#include "support/harness.hpp"
#include "support/text.hpp"
#include "terminal/terminal.hpp"
#include "terminal/terminal_failure.hpp"

namespace bitlab::test {
namespace {

std::string MadeUpReport(const TerminalStyle& style = {}) {
    return GradeReport(MadeUpResult(), "results/report.html", style);
}

TEST(TerminalReport, MarksTheBitsThatDifferAndNamesTheMistake) {
    EXPECT_THAT(MadeUpReport(),
                HasSubstr("  ok    basics\n"
                          "  FAIL  negatives   Div2(-7, 1)\n"
                          "          expected  -3   11111111 11111111 11111111 11111101\n"
                          "          got       -4   11111111 11111111 11111111 11111100\n"
                          "                                                           ^\n"
                          "        Known mistake (rounds down): Div2 rounds toward zero.\n"));
}

TEST(TerminalReport, ExplainsOneCauseOnce) {
    EXPECT_THAT(MadeUpReport(), HasSubstr("  FAIL  sweep       Div2(-7, 1) gives -4, not -3\n"));
}

TEST(TerminalReport, ShowsUndefinedBehaviourAtItsLine) {
    EXPECT_THAT(MadeUpReport(), HasSubstr("div2/div2.hpp:2: This overflows.\n          x >> n\n"));
}

TEST(TerminalReport, SaysWhatTheTestsMiss) {
    EXPECT_THAT(MadeUpReport(),
                AllOf(HasSubstr("No test runs lines 3-4."), HasSubstr("true and false on line 1."),
                      HasSubstr("- Test a negative x."), Not(HasSubstr("Test 0."))));
}

TEST(TerminalReport, TellsSlowCodeWhatToAimFor) {
    EXPECT_THAT(MadeUpReport(), Not(HasSubstr("Full marks")));
    ExerciseResult slow = MadeUpResult().exercises.at(0);
    slow.speed.instructions = 41;
    EXPECT_THAT(GradedExercise(slow, {}),
                HasSubstr("For full marks, use at most 40 instructions a call."));
}

TEST(TerminalReport, EndsWithTheScoreAndTheNextStep) {
    EXPECT_THAT(MadeUpReport(), testing::EndsWith("div2      7.5 / 15   not right yet\n"
                                                  "set_n       0 / 35   not started\n"
                                                  "Score    7.5 / 100\n\n"
                                                  "Report: results/report.html\n"
                                                  "Next: Fix Div2(-7, 1).\n"));
}

TEST(TerminalReport, FitsANarrowWindow) {
    const std::string report = MadeUpReport({.width = 56});
    EXPECT_THAT(report, HasSubstr("got       11111111 11111111 11111111 11111100\n"));
    for (const std::string& line : Split(report, '\n')) EXPECT_LE(line.size(), 56U) << line;
}

TEST(TerminalReport, SaysTheSameWithoutColour) {
    std::string painted = MadeUpReport({.colour = true});
    ASSERT_THAT(painted, HasSubstr("\033"));
    for (std::size_t at = 0; (at = painted.find('\033')) != std::string::npos;) {
        painted.erase(at, painted.find('m', at) + 1 - at);
    }
    EXPECT_EQ(painted, MadeUpReport());
}

TEST(TerminalReport, PointsAtTheGroupThatShowsTheSameCause) {
    const auto failing = [](const char* group, const char* sentence, int line) {
        return Group{
            .name = group,
            .failure =
                Failure{.kind = Failure::kCrash, .call = "F()", .what = {sentence, "f.hpp", line}}};
    };
    const std::string lines =
        GroupLines({failing("a", "It shifts by 32.", 1), failing("b", "It overflows.", 1),
                    failing("c", "It shifts by -40.", 1), failing("d", "It overflows.", 2),
                    failing("e", "It overflows.", 3), failing("f", "It overflows.", 3)},
                   {})
            .before;
    EXPECT_THAT(lines,
                AllOf(HasSubstr("f.hpp:1: It overflows."), HasSubstr("c   F(): the same as in a\n"),
                      HasSubstr("f   F(): crash\n")));
}

TEST(TerminalReport, ListsOnlyAFewOfManyTestsThatDoNotCount) {
    ExerciseResult exercise = MadeUpResult().exercises.at(0);
    exercise.mutants.tests.assign(500, {"Many.Cases", "it fails"});
    EXPECT_THAT(GradedExercise(exercise, {}), HasSubstr("it fails (and 490 more do not count)"));
}

}  // namespace
}  // namespace bitlab::test
