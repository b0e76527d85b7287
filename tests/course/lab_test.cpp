// A lab is a choice of a course's exercises.

#include "ci/kit_copy.hpp"
#include "support/own_course.hpp"
#include "support/verdicts.hpp"

namespace bitlab::test {
namespace {

/// The first lab has the exercise `low`, and Ann has done it. `wide` belongs to a later lab.
class Lab : public testing::Test {
protected:
    Lab() {
        course_.Add("low", 4);
        course_.Write({{"first.yaml", "only: [low]\n"},
                       {"class/ann/low.hpp", ReadFile(course_ / "solutions/low/low.hpp")}});
    }

    Result GradeAnn(std::vector<std::string> flags) const {
        flags.insert(flags.end(), {"--course", course_.path()});
        return Grade(course_ / "class/ann", flags);
    }

    OwnCourse course_;
};

TEST_F(Lab, AStoredResultGivesTheSameTotalAfterTheCourseHasGrown) {
    const Result before = GradeAnn({});
    course_.Add("wide", 6);
    EXPECT_EQ(GradeAnn({}).max_score, 20);
    const Result of_one = GradeAnn({"--only", "low"});
    course_.Write({{"class/ann/low.hpp", "unsigned Keep(unsigned x) { return x << 28 >> 28; }"},
                   {"course.yaml", Edited(ReadFile(course_ / "course.yaml"), "rules:\n",
                                          "rules:\n  max_operators: 1\n")}});
    for (const std::string& rubric : {before.rubric, of_one.rubric}) {
        course_.Write({{"stored.yaml", rubric}});
        const Result again = GradeAnn({"--rubric", course_ / "stored.yaml"});
        EXPECT_EQ(again.score, before.score);
        EXPECT_EQ(again.max_score, 10) << rubric;
    }
}

TEST_F(Lab, AClassWarnsOfPointsThatNobodyHandedIn) {
    course_.Add("wide", 6);
    course_.Write({{"class/ann/wide.hpp", ReadFile(course_ / "exercises/wide/wide.hpp")},
                   {"class/bo/notes.txt", ""}});
    const std::string warning =
        "although nobody handed them in (1):\n  - wide: 10 of the 20 points\n";
    EXPECT_THAT(course_.Run({"class", "class", "--out", "marks"}).out, HasSubstr(warning));
    EXPECT_THAT(ReadFile(course_ / "marks/class.html"), HasSubstr("wide: 10 of the 20 points"));
    EXPECT_THAT(course_.Run({"class", "class", "--out", "marks", "--rubric", "first.yaml"}).out,
                AllOf(HasSubstr("out of 10."), Not(HasSubstr("nobody handed"))));
}

TEST_F(Lab, AHandoutHasTheCoursesOwnTextsAndNothingOfWhatIsLeftOut) {
    course_.Add("next_weeks_exam", 6);
    course_.Write({{"handout.md", "# Masks {{first}} & <more>\r\n"},
                   {"slides/lecture-masks.pdf", ""},
                   {"slides/answers.pdf", ""}});
    const Ran ran = course_.Run({"handout", "lab", "--rubric", "first.yaml"});
    ASSERT_EQ(ran.status, 0) << ran.err;
    EXPECT_THAT(ran.out, HasSubstr("slides/answers.pdf is not handed out"));
    const Setting in_lab{course_ / "lab"};
    EXPECT_EQ(Shell("find . -path '*next_weeks*'; grep -rl next_weeks . || true", in_lab).out, "");
    EXPECT_EQ(Shell("echo slides/* specs/*/ exercises/*", in_lab).out,
              "slides/lecture-masks.pdf specs/low/ exercises/low\n");
    EXPECT_THAT(ReadFile(course_ / "lab/README.md"),
                AllOf(testing::StartsWith("# Masks {{first}} & <more>\n\n## "),
                      HasSubstr("lecture-masks.pdf"), Not(HasSubstr("sets"))));

    AdoptBuild(course_ / "lab");
    EXPECT_THAT(Shell("cp ../class/ann/low.hpp exercises/low/ && ./bitlab", in_lab).out,
                HasSubstr("low  8 / 10  passed"));
}

TEST_F(Lab, AHandoutIsRefusedIfItsSpecsWouldClashOnTheLightRoute) {
    course_.Add("wide", 6);
    course_.Write({{"specs/wide/model.cpp", Edited(ReadFile(course_ / "specs/wide/model.cpp"),
                                                   "wide_model", "low_model")}});
    const Ran ran = course_.Run({"handout", "lab"});
    EXPECT_EQ(ran.status, 2);
    EXPECT_THAT(ran.err,
                AllOf(HasSubstr("a namespace of its own"), HasSubstr("specs/wide/model.cpp:3:")));
    EXPECT_FALSE(fs::exists(course_ / "lab"));
}

TEST_F(Lab, AHandoutHasTheFilesThatAStubOrAStatementUses) {
    course_.Write(
        {{"exercises/low/low.hpp",
          "#include \"../common/word.hpp\"\n" + ReadFile(course_ / "exercises/low/low.hpp")},
         {"exercises/low/README.md",
          "# low: x\n![a](./a%20b.png?raw=true) <a href='c/d.txt'> <!-- [e](answer.hpp) -->\n"
          "[f](../../solutions/low/low.hpp) my_answer.hpp\n"}});
    for (const char* path : {"common/word.hpp", "low/a b.png", "low/c/d.txt", "low/answer.hpp"})
        WriteFile(course_ / "exercises" / path, "");
    EXPECT_THAT(
        course_.Run({"handout", "lab"}).out,
        AllOf(HasSubstr("low/answer.hpp is not handed out"), HasSubstr("d.txt is handed out too")));
    EXPECT_EQ(
        Shell("test ! -e ../solutions; find * -type f | LC_ALL=C sort", {course_ / "lab/exercises"})
            .out,
        "common/word.hpp\nlow/README.md\nlow/a "
        "b.png\nlow/c/d.txt\nlow/low.hpp\nlow/low_test.cpp\n");
}

TEST_F(Lab, MayBuildOnAnExerciseOfAnEarlierOne) {
    course_.Add("wide", 6);
    const std::string reuse = "#define Keep KeepLow\n#include \"low.hpp\"\n#undef Keep\n";
    course_.Write(
        {{"second.yaml", "only: [wide]\n"},
         {"exercises/wide/wide.hpp", reuse + ReadFile(course_ / "exercises/wide/wide.hpp")},
         {"solutions/wide/wide.hpp",
          reuse + "inline unsigned Keep(unsigned x) { return KeepLow(x) | (x & 48); }\n"}});
    EXPECT_THAT(course_.Run({"handout", "lab", "--rubric", "second.yaml"}).out,
                HasSubstr("wide needs low, which is left out"));
    EXPECT_THAT(Bitlab({"check", "wide", "--course", course_ / "lab"}).out,
                HasSubstr("not started"));

    Shell(
        "./bitlab export gradescope bundle.zip --rubric second.yaml && unzip -q bundle.zip -d "
        "bundle",
        {course_.path()});
    EXPECT_EQ(Grade(course_ / "solutions", {"--course", course_ / "bundle/kit"}).score, 10);
}

}  // namespace
}  // namespace bitlab::test
