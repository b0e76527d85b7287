// Exercises as earlier releases had their authors write them, with specs under grader/specs.

#include "ci/kit_copy.hpp"
#include "support/own_course.hpp"
#include "support/tutorial.hpp"
#include "support/verdicts.hpp"

namespace bitlab::test {
namespace {

class ReleasedExercise : public testing::Test {
protected:
    ReleasedExercise() {
        for (const char* part : {"CMakeLists.txt", "bitlab", "course.yaml", "exercises", "grader",
                                 "scripts", "solutions", "specs"})
            fs::copy(Sources() / part, kit_ / part, fs::copy_options::recursive);
        // The copy has no presets, so a launcher that tried to build again would fail.
        AdoptBuild(kit_.path());
    }

    std::vector<Ran> FollowTutorialOf(const char* release) const {
        return FollowTutorial(ReadFile(pins_ / release / "adding-an-exercise.txt"), kit_);
    }

    std::string Output(const char* command, const char* exercise) const {
        const Ran ran = RunProgram({kit_ / "bitlab", command, exercise}, {kit_.path()});
        return ran.out + ran.err;
    }

    fs::path pins_ = Sources() / "tests/released";
    Folder kit_;
};

TEST_F(ReleasedExercise, WrittenInWordsAsTheFirstDocsShowStillWorks) {
    const std::vector<Ran> runs = FollowTutorialOf("1.0.0");
    ASSERT_EQ(runs.size(), 1);
    ASSERT_EQ(runs[0].status, 0) << runs[0].out << runs[0].err;
    EXPECT_THAT(runs[0].out, HasSubstr("the suite catches all 5 mutants"));

    kit_.Write({{"exercises/lowest_one/lowest_one.hpp",
                 "unsigned LowestOne(unsigned x) { return x & 1; }"}});
    EXPECT_THAT(Output("check", "lowest_one"), HasSubstr("The lowest one need not be bit 0."));
    EXPECT_THAT(Output("hint", "lowest_one"), HasSubstr("Write 12 and 11 in binary"));
}

TEST_F(ReleasedExercise, StartedWithNewAndFilledInUnderGraderStillWorks) {
    const std::vector<Ran> runs = FollowTutorialOf("1.4.0");
    ASSERT_EQ(runs.size(), 2);
    EXPECT_EQ(runs[0].status, 1);
    ASSERT_EQ(runs[1].status, 0) << runs[1].out << runs[1].err;

    kit_.Write({{"exercises/clear_bit/clear_bit.hpp",
                 "unsigned ClearBit(unsigned x, unsigned i) { return x ^ 1U << i; }"}});
    EXPECT_THAT(Output("check", "clear_bit"), HasSubstr("Exclusive or switches"));
}

TEST_F(ReleasedExercise, InAForkThatWasNeverMergedIsACourse) {
    for (const char* part : {"course.yaml", "specs"})
        fs::rename(kit_ / part, kit_ / "grader" / part);
    kit_.Write({{"exercises/div2/div2.hpp", Reference("div2")}, {"lab.yaml", "only: [power2]"}});
    EXPECT_EQ(Bitlab({"check", "div2", "--course", kit_.path()}).status, 0);
    // The engine's own files are taken from grader/ too, and must not bring the specs along.
    Shell("cp -r \"$sources/ci\" . && ./bitlab handout lab --rubric lab.yaml",
          {kit_.path(), {{"sources", Sources()}}});
    EXPECT_EQ(Shell("find . -name model.cpp -path '*specs*'", {kit_ / "lab"}).out,
              "./specs/power2/model.cpp\n");
}

TEST_F(ReleasedExercise, LeavesTheTotalOfAnOldResultAsItWas) {
    kit_.Write(KeepingExercise("low", 4));
    kit_.Write({{"course.yaml", Edited(ReadFile(kit_ / "course.yaml"),
                                       "  div2:", "  low: {points: 10}\n  div2:")}});
    // Those results have switched this one off.
    kit_.Write(
        {{"course.yaml", Edited(ReadFile(kit_ / "course.yaml"), "  power2: {points: 10}\n", "")}});
    for (const char* release : {"1.0.0", "1.4.0"}) {
        const Result stored = ResultFromJson(
            ReadFile(pins_ / release / "shards/1/students/ann/result.json"), release);
        kit_.Write({{"stored.yaml", stored.rubric}});
        EXPECT_EQ(
            Grade(Folder().path(), {"--course", kit_.path(), "--rubric", kit_ / "stored.yaml"})
                .max_score,
            stored.max_score);
    }
}

// The docs told the author of a class or a grid to copy these.
TEST_F(ReleasedExercise, CopiedFromTheNearestExampleStillWorks) {
    fs::copy(pins_ / "1.4.0/specs", kit_ / "grader/specs",
             fs::copy_options::recursive | fs::copy_options::overwrite_existing);
    kit_.Write({{"exercises/set_n/set_n.hpp",
                 ReplaceAll(Reference("set_n"), "code_ & ~Bit(k)", "code_ ^ Bit(k)")}});
    EXPECT_THAT(Output("check", "set_n"), HasSubstr("FAIL  removal"));
    for (const std::string name : {"set_n", "latin_square", "sudoku"})
        WriteFile(kit_ / "exercises" / name / (name + ".hpp"), Reference(name));
    EXPECT_THAT(Output("check", "sudoku"), HasSubstr("sudoku (bonus)  passed"));
}

}  // namespace
}  // namespace bitlab::test
