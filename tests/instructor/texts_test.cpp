// These test an exercise's prose, and the part of its statement that comes from the rubric.

#include "course/course.hpp"
#include "course/rules.hpp"
#include "formats/rubric.hpp"
#include "instructor/statement.hpp"
#include "support/installed_kit.hpp"
#include "support/text.hpp"
#include "support/verdicts.hpp"

namespace bitlab::test {
namespace {

void Edit(const fs::path& file, const std::string& from, const std::string& to) {
    WriteFile(file, Edited(ReadFile(file), from, to));
}

TEST(Prose, AnEditShowsAtOnceEvenWhereTheResultWasCached) {
    const InstalledKit kit;
    const Folder work(Files{{"div2.hpp", "int Div2(int x, unsigned n) { return x >> n; }"}});
    const auto check = [&] {
        return RunProgram({kit.program(), "check", "div2", "--dir", work.path()}).out;
    };
    EXPECT_THAT(check(), HasSubstr("This rounds down."));
    const fs::path prose = kit / "share/bitlab/specs/div2/prose.md";
    Edit(prose, "This rounds down.", "Mind:\n  \"rounding\".");
    Edit(prose, "In decimal,", "Base ten:");
    WriteFile(prose, "\xEF\xBB\xBF" + ReplaceAll(ReadFile(prose), "\n", "\r\n"));
    EXPECT_THAT(check(), HasSubstr("Mind: \"rounding\". Div2"));
    EXPECT_THAT(RunProgram({kit.program(), "hint", "div2", "--level", "1"}).out,
                HasSubstr("Hint 1 of 3: Base ten:"));
}

TEST(Verify, FindsMissingProseAndAStaleStatementWhichItCanFix) {
    const InstalledKit kit;
    const fs::path root = kit / "share/bitlab";
    Edit(root / "specs/power2/prose.md", "## zero_for_zero", "## zero_for_0");
    Edit(root / "course.yaml", "power2: {points: 10}", "power2: {points: 20}");
    const Ran ran = RunProgram({kit.program(), "verify", "--only", "power2"});
    EXPECT_EQ(ran.status, 1);
    EXPECT_THAT(ran.out,
                AllOf(HasSubstr("needs a Lesson for zero_for_zero, Advice for zero_for_zero"),
                      HasSubstr("exercises/power2/README.md differs")));

    EXPECT_THAT(RunProgram({kit.program(), "verify", "--only", "power2", "--fix"}).out,
                HasSubstr("ok    the statement"));
    EXPECT_THAT(ReadFile(root / "exercises/power2/README.md"), HasSubstr("| Correctness | 14 |"));
}

TEST(Statement, MayHaveOtherSentencesButNoOtherRulesOrPoints) {
    const std::string now = ReadFile(Sources() / "exercises/div2/README.md");
    EXPECT_TRUE(StateTheSame(now, Edited(now, "If you break a rule,", "After a broken rule")));
    EXPECT_FALSE(StateTheSame(now, Edited(now, "| 10.5 |", "| 1.05 |")));
    EXPECT_FALSE(StateTheSame(now, Edited(now, "- inline assembly", "- inline")));
    EXPECT_FALSE(StateTheSame(now, Edited(now, "`~`", "")));
}

TEST(Statement, AHandoutStatesItsOwnRubric) {
    const Folder home(
        Files{{"rubric.yaml",
               "shares: {correctness: 75, coverage: 0, mutants: 25, speed: 0}\nexercises:\n"
               "  div2: {points: 8, rules: {require_bitwise: false, forbid: [containers]}}\n"}});
    ASSERT_EQ(Bitlab({"handout", "lab", "--rubric", "rubric.yaml"}, {home.path()}).status, 0);
    EXPECT_THAT(ReadFile(home / "lab/exercises/div2/README.md"),
                AllOf(HasSubstr("## Rules\n\nDo not use:\n\n- the standard containers"),
                      HasSubstr("worth 8 points"), HasSubstr("| Mutants | 2 |"),
                      Not(HasSubstr("| Speed |")), HasSubstr("|\n\nA crash")));
    EXPECT_THAT(ReadFile(home / "lab/exercises/sudoku/README.md"),
                AllOf(HasSubstr("no rules"), HasSubstr("|\n|---|---|---|\n| Correctness | 75% |")));
}

TEST(Statement, NamesEveryRuleAndKeepsItsLineEnds) {
    const Kit kit{Sources()};
    Exercise exercise = LoadCourse(kit).Find("div2");
    const std::string written = ReplaceAll(ReadFile(Sources() / StatementOf("div2")), "\n", "\r\n");
    EXPECT_EQ(WithRubricSections(kit, exercise, written), written);
    for (const Forbiddable& rule : kForbiddable) {
        exercise.rules.forbid = {std::string(rule.name)};
        EXPECT_THAT(WithRubricSections(kit, exercise, written), HasSubstr("Do not use:\r\n\r\n- "))
            << rule.name;
    }
}

TEST(Statement, GivesTheLimitOnOperatorsEvenAsTheOnlyRule) {
    const Kit kit{Sources()};
    Exercise exercise = LoadCourse(kit).Find("div2");
    exercise.rules = {.max_operators = 12};
    EXPECT_THAT(WithRubricSections(kit, exercise, ReadFile(Sources() / StatementOf("div2"))),
                AllOf(HasSubstr("## Rules\n\nUse at most 12 operators in"),
                      HasSubstr("\n\nIf you break a rule")));
}

}  // namespace
}  // namespace bitlab::test
