// These test how the engine finds a course, and how it compiles and loads the course's specs.

#include "support/own_course.hpp"
#include "support/verdicts.hpp"

namespace bitlab::test {
namespace {

const std::string kKeepsFour = "unsigned Keep(unsigned x) { return x & 15; }\n";

/// The exercise `low` keeps four bits, and has been done.
class Loading : public testing::Test {
protected:
    Loading() {
        course_.Add("low", 4);
        course_.Write({{"exercises/low/low.hpp", kKeepsFour}});
    }

    void Edit(const std::string& file, const std::string& from, const std::string& to) const {
        course_.Write({{file, Edited(ReadFile(course_ / file), from, to)}});
    }

    void ExpectTheAuthorsError(const std::string& words) const {
        const Ran ran = course_.Run({"check", "low"});
        EXPECT_EQ(ran.status, 2) << ran.out;
        EXPECT_THAT(ran.err, AllOf(HasSubstr(words), Not(HasSubstr("machine"))));
    }

    OwnCourse course_;
};

TEST_F(Loading, TwoCoursesThatDifferInOneSpecShareNoResult) {
    const OwnCourse other;
    other.Add("low", 5);
    // Then the model alone decides.
    for (const fs::path& folder : {course_.path(), other.path()})
        fs::remove_all(folder / "solutions");
    const auto check = [&](const OwnCourse& course) {
        return Bitlab({"check", "low", "--dir", course_ / "exercises", "--course", course.path()});
    };
    EXPECT_EQ(check(course_).status, 0);
    EXPECT_THAT(check(other).out, HasSubstr("FAIL  edges   Keep(16)"));
}

TEST_F(Loading, AnEditOfAHeaderThatASuiteIncludesCountsAtOnce) {
    course_.Write({{"specs/common/first.hpp",
                    "#include \"../common/name.hpp\"\nstd::optional<int> unused;\n"},
                   {"specs/common/name.hpp", "#define GROUP first\n"}});
    Edit("specs/low/suite.cpp", "TEST(low, edges)",
         "#include \"specs/common/first.hpp\"\nTEST(low, GROUP)");
    EXPECT_THAT(course_.Run({"check", "low"}).out, HasSubstr("ok    first"));
    Edit("specs/common/name.hpp", "first", "second");
    EXPECT_THAT(course_.Run({"check", "low"}).out, HasSubstr("ok    second"));
}

TEST_F(Loading, ATypoIsTheAuthorsErrorWithItsLineAndOtherCommandsStillRun) {
    Edit("specs/low/model.cpp", "TwoToThe", "TwoToTeh");
    ExpectTheAuthorsError("\n  specs/low/model.cpp:3:");
    course_.Write({{"class/ann/low.hpp", kKeepsFour}});
    EXPECT_EQ(course_.Run({"class", "class", "--out", "marks"}).status, 2);
    EXPECT_FALSE(fs::exists(course_ / "marks/grades.csv"));

    course_.Add("wide", 6);
    const Ran verify = course_.Run({"verify"});
    EXPECT_EQ(verify.status, 1);
    EXPECT_THAT(verify.out, AllOf(HasSubstr("low\n  FAIL  "), HasSubstr("model.cpp:3:"),
                                  HasSubstr("wide\n  ok")));
    EXPECT_THAT(course_.Run({"check", "wide"}).out, HasSubstr("not started"));
    for (const char* command : {"hint low", "show 3", "trace --help"})
        EXPECT_EQ(course_.Run(Split(command, ' ')).status, 0) << command;
}

TEST_F(Loading, ANameThatWasLeftInACopiedSpecIsRefused) {
    Edit("specs/low/suite.cpp", "TEST(low", "TEST(div2");
    ExpectTheAuthorsError("has the name div2 in a TEST or a Register call. Write low there.");
}

TEST_F(Loading, WhatOnlyLoadingShowsIsTheAuthorsErrorToo) {
    const std::string model = ReadFile(course_ / "specs/low/model.cpp");
    for (const auto& [line, words] :
         Files{{"int Missing(int); int value = Missing(1);",
                "uses Missing(int), which is defined nowhere"},
               {"long long value = bitlab::TwoToThe(99);", "fails while it is loaded"},
               {"int value = (std::abort(), 1);", "fails while it is loaded"}}) {
        course_.Write({{"specs/low/model.cpp", model + line}});
        ExpectTheAuthorsError(words);
    }
    fs::remove(course_ / "specs/low/suite.cpp");
    ExpectTheAuthorsError("the course has no specs/low/suite.cpp");
}

TEST_F(Loading, NeverTakesACourseFromTheWorkingFolderOrASubmission) {
    course_.Write(KeepingExercise("div2", 4));
    course_.Write({{"specs/div2/model.cpp", "#error This must not be compiled."},
                   {"course.yaml", "exercises: {div2: {points: 1}}"},
                   {"exercises/div2/div2.hpp", Reference("div2")}});
    const Ran ran = Bitlab({"check", "div2", "--dir", "."}, {course_.path()});
    EXPECT_EQ(ran.status, 0) << ran.err;
    EXPECT_THAT(ran.err, HasSubstr("add: --course ."));
}

TEST_F(Loading, TheFlagMayComeFirstAndTheUsersWinsOverTheLaunchers) {
    EXPECT_EQ(Bitlab({"--course=" + course_.path().string(), "check", "low"}, {Sources()}).status,
              0);
    EXPECT_EQ(course_.Run({"hint", "div2", "--course", Sources()}).status, 0);
    EXPECT_EQ(course_.Run({"--course", Sources(), "hint", "div2"}).status, 0);
    for (const fs::path& none : {course_ / "specs", course_ / "absent", fs::path()}) {
        const Ran ran = Bitlab({"hint", "div2", "--course", none});
        EXPECT_EQ(ran.status, 2);
        EXPECT_THAT(ran.err, HasSubstr("--course takes a folder with a course.yaml")) << none;
    }
}

TEST_F(Loading, ShardsOfCoursesThatDifferDoNotMerge) {
    course_.Write({{"class/ann/low.hpp", kKeepsFour}, {"class/bo/low.hpp", kKeepsFour}});
    ASSERT_EQ(course_.Run({"class", "class", "--shard", "1/2", "--out", "shards/1"}).status, 0);
    Edit("specs/low/suite.cpp", "edges", "other");
    ASSERT_EQ(course_.Run({"class", "class", "--shard", "2/2", "--out", "shards/2"}).status, 0);
    const Ran ran = course_.Run({"merge", "shards", "--out", "marks"});
    EXPECT_EQ(ran.status, 2);
    EXPECT_THAT(ran.err, HasSubstr("different courses"));
}

}  // namespace
}  // namespace bitlab::test
