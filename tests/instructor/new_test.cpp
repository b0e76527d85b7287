#include "support/installed_kit.hpp"
#include "support/own_course.hpp"
#include "support/verdicts.hpp"

namespace bitlab::test {
namespace {

TEST(New, WritesTheDeclarationInItsPlainForm) {
    const OwnCourse course;
    ASSERT_EQ(
        course
            .Run({"new", "mix", "inline std::uint16_t Mix(const unsigned int a,\n\tshort int b) ;"})
            .status,
        0);
    EXPECT_THAT(ReadFile(course / "exercises/mix/README.md"),
                AllOf(HasSubstr("\nunsigned short Mix(unsigned a, short b);\n"),
                      HasSubstr("worth 10 points")));
    EXPECT_THAT(ReadFile(course / "course.yaml"), testing::EndsWith("\n  mix: {points: 10}\n"));
    const Ran verify = course.Run({"verify", "--only", "mix"});
    EXPECT_THAT(verify.out, HasSubstr("specs/mix/prose.md:5: write three hints"));
}

TEST(New, RefusesWhatItCannotWriteAndChangesNothing) {
    const OwnCourse course;
    course.Add("div2", 1);
    const fs::path rubric = course / "course.yaml";
    const auto expect_refusal = [&](const char* name, const char* declaration, const char* words) {
        const std::string before = ReadFile(rubric);
        const Ran ran = course.Run({"new", name, declaration});
        EXPECT_EQ(ran.status, 2) << words;
        EXPECT_THAT(ran.err, HasSubstr(words));
        EXPECT_EQ(ReadFile(rubric), before);
        EXPECT_FALSE(fs::exists(course / "exercises/mix"));
    };
    expect_refusal("../mix", "int F(int x)", "cannot name an exercise");
    expect_refusal("xor", "int F(int x)", "cannot name an exercise");
    expect_refusal("div_2", "int F(int x)", "div2 already");
    expect_refusal("mix", "F", "in quotes");
    expect_refusal("mix", "long F(int x)", "\"long F\"");
    expect_refusal("mix", "int F(int& x)", "\"int& x\"");
    expect_refusal("mix", "int F(void x)", "\"void x\"");
    expect_refusal("mix", "int F()", "one or more parameters");
    expect_refusal("mix", "int F(int x, int x)", "two parameters are called x");
    WriteFile(rubric, Edited(ReadFile(rubric), "seed: 1\n", "") + "seed: 1\n");
    expect_refusal("mix", "int F(int x)", "ends with the exercises");
}

TEST(New, WritesThroughALinkToTheCoursesFile) {
    const OwnCourse course;
    fs::rename(course / "course.yaml", course / "real.yaml");
    fs::create_symlink("real.yaml", course / "course.yaml");
    ASSERT_EQ(course.Run({"new", "mix", "int F(int x)"}).status, 0);
    EXPECT_THAT(ReadFile(course / "real.yaml"), HasSubstr("mix:"));
}

TEST(New, LeavesAnInstallationAsItIs) {
    const InstalledKit kit;
    const Ran ran = RunProgram({kit.program(), "new", "mix", "int F(int x)"});
    EXPECT_EQ(ran.status, 2);
    EXPECT_THAT(ran.err, HasSubstr("bitlab init DIR"));
    EXPECT_FALSE(fs::exists(kit / "share/bitlab/exercises/mix"));
}

}  // namespace
}  // namespace bitlab::test
