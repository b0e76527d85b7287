// A mistake in an exercise that still compiles must not become the students' marks.

#include "support/own_course.hpp"
#include "support/verdicts.hpp"

namespace bitlab::test {
namespace {

class Readiness : public testing::Test {
protected:
    Readiness() {
        course_.Add("low", 4);
        course_.Write({{"class/ann/low.hpp", ReadFile(course_ / "solutions/low/low.hpp")}});
    }

    void Edit(const std::string& file, const std::string& from, const std::string& to) const {
        course_.Write({{file, Edited(ReadFile(course_ / file), from, to)}});
    }

    void ExpectNoUse(const std::string& words) const {
        for (const char* command :
             {"class class --out made", "export gradescope made", "handout made"}) {
            const Ran ran = course_.Run(Split(command, ' '));
            EXPECT_EQ(ran.status, 2) << command;
            EXPECT_THAT(ran.err, HasSubstr(words)) << command;
            EXPECT_TRUE(!fs::exists(course_ / "made") || fs::is_empty(course_ / "made")) << command;
            fs::remove_all(course_ / "made");
        }
        const Ran verify = course_.Run({"verify"});
        EXPECT_EQ(verify.status, 1);
        EXPECT_THAT(verify.out, HasSubstr(words));
    }

    OwnCourse course_;
};

TEST_F(Readiness, AMisspeltFunctionInTheSpec) {
    Edit("specs/low/model.cpp", "\"Keep\"", "\"Kep\"");
    ExpectNoUse("the reference does not compile as unsigned Kep(unsigned x)");
}

TEST_F(Readiness, AReferenceThatHasBecomeWrongSinceTheLastRun) {
    ASSERT_EQ(course_.Run({"class", "class", "--out", "marks"}).status, 0);
    Edit("solutions/low/low.hpp", "15", "7");
    ExpectNoUse("they differ on Keep(8)");
}

TEST_F(Readiness, AReferenceThatIsWrongWhereNoGroupLooks) {
    Edit("solutions/low/low.hpp", "x & 15", "x == 0x12D47ABC ? 0 : x & 15");
    ExpectNoUse("they differ on Keep(315914940)");
}

TEST_F(Readiness, ABugThatCrashes) {
    Edit("specs/low/model.cpp", "Keeping(11)",
         "[](unsigned x) { return x == 40 ? std::abort(), 0 : 1; }");
    ExpectNoUse("the bug c crashes");
}

TEST_F(Readiness, AnUnfinishedExerciseOrAMissingReference) {
    Edit("specs/low/model.cpp", "auto Keeping", "// FILL IN: the bugs\nauto Keeping");
    ExpectNoUse("specs/low/model.cpp:3: the bugs");
    Edit("specs/low/model.cpp", "// FILL IN: the bugs\n", "");
    fs::remove_all(course_ / "solutions/low");
    ExpectNoUse("solutions/ lacks a reference");
}

}  // namespace
}  // namespace bitlab::test
