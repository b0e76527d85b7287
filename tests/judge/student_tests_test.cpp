#include "formats/result_json.hpp"
#include "support/verdicts.hpp"

namespace bitlab::test {
namespace {

ExerciseResult GradeDiv2(const std::string& tests, const std::string& header = Reference("div2"),
                         const std::vector<std::string>& flags = {}) {
    return GradeFiles(
        "div2",
        {{"div2.hpp", header},
         {"div2_test.cpp", "#include <gtest/gtest.h>\n#include \"div2.hpp\"\n" + tests}},
        flags);
}

std::vector<int> UncoveredLines(const ExerciseResult& result) {
    std::vector<int> lines;
    for (const CoveredLine& line : result.coverage.lines) {
        if (line.hits == 0) lines.push_back(line.line);
    }
    return lines;
}

std::vector<std::string> Caught(const ExerciseResult& result) {
    std::vector<std::string> names;
    for (const MutantResult& mutant : result.mutants.mutants) {
        if (!mutant.caught_by.empty()) names.push_back(mutant.name + " by " + mutant.caught_by);
    }
    return names;
}

TEST(StudentTests, TheStarterFileEarnsNothing) {
    const ExerciseResult result = GradeDiv2(ReadFile(Sources() / "exercises/div2/div2_test.cpp"));
    EXPECT_EQ(result.score, 12);
    EXPECT_THAT(result.mutants.note.text, HasSubstr("None of your tests calls your code"));
}

TEST(StudentTests, OneTestEarnsWhatItRunsAndCatches) {
    const ExerciseResult result =
        GradeDiv2("TEST(Div2, Positive) { EXPECT_EQ(Div2(26, 2), 6); }",
                  "int Div2(int x, unsigned n) {\n if (x < 0)  // LCOV_EXCL_START\n  return "
                  "-(-(long long)x >> n);\n return x >> n;\n}\n"
                  "inline int NeverCalled() {\n return 1;\n}\n");
    EXPECT_THAT(UncoveredLines(result), ElementsAre(3, 6));
    EXPECT_NEAR(result.coverage.percent, 100.0 * 4 / 7, 0.01);
    EXPECT_THAT(Caught(result),
                ElementsAre("rounds_up by Div2.Positive", "remainder by Div2.Positive"));
}

TEST(StudentTests, GuardsAssertionsAndMainCostNoCoverage) {
    const ExerciseResult result = GradeDiv2(ReferenceTests("div2") + R"(
TEST(Guard, Throws) { EXPECT_THROW(Div2(1, 40), std::out_of_range); }
TEST(Guard, Dies) { EXPECT_DEATH(Div2(1, 99), ""); }
int main(int argc, char** argv) { testing::InitGoogleTest(&argc, argv); return RUN_ALL_TESTS(); })",
                                            R"(
#include <cassert>
#include <stdexcept>
#include <string>
[[noreturn]] inline void Refuse(unsigned n) { throw std::out_of_range("n is " + std::to_string(n)); }
inline int Demo() { return 3; }
int Div2(int x, unsigned n) {
    assert(n != 99 && "too far");
    if (n > 31 || n == 77) Refuse(n);
    if (n == 50) {
        return 0;
    }
    const long long wide = x;
    return static_cast<int>(wide < 0 ? -(-wide >> n) : wide >> n);
}
int main() { return Demo() > 2 ? 0 : 1; }
)");
    EXPECT_EQ(result.coverage.percent, 100) << ToJson(result);
    EXPECT_EQ(result.mutants.percent, 100);
    for (const StudentTest& test : result.mutants.tests) EXPECT_EQ(test.problem, "") << test.name;
}

TEST(StudentTests, ThoseThatAlwaysFailCrashOrHangCatchNothing) {
    const Folder folder(Files{{"rubric.yaml", "limits: {test_seconds: 0.5}"}});
    const ExerciseResult result =
        GradeDiv2(R"(
TEST(Bad, Fails) { EXPECT_EQ(Div2(-7, 1), -4); }
TEST(Bad, Crashes) { Div2(-8, 1); std::abort(); }
TEST(Bad, Exits) { Div2(-7, 1); std::exit(0); }
TEST(Bad, Hangs) { for (volatile int x = Div2(-7, 1); x != 1234;) {} }
TEST(Good, Exact) { EXPECT_EQ(Div2(8, 1), 4); }
)",
                  Reference("div2"), {"--rubric", folder / "rubric.yaml"});
    EXPECT_THAT(Caught(result), ElementsAre("remainder by Good.Exact"));
    ASSERT_EQ(result.mutants.tests.size(), 5);
    EXPECT_THAT(result.mutants.tests[0].problem, HasSubstr("fails at line 4"));
    EXPECT_THAT(result.mutants.tests[1].problem, HasSubstr("aborts"));
    EXPECT_THAT(result.mutants.tests[2].problem, HasSubstr("ends the whole program"));
    EXPECT_THAT(result.mutants.tests[3].problem,
                HasSubstr("does not finish within 0.5 s. Try fewer inputs"));
    EXPECT_EQ(result.status, Status::kPassed);
}

TEST(StudentTests, GoodOnesEarnMutantsBesideAWrongHeader) {
    const ExerciseResult result =
        GradeDiv2(ReferenceTests("div2"), "int Div2(int x, unsigned n) { return x >> n; }");
    EXPECT_EQ(result.status, Status::kFailed);
    EXPECT_EQ(result.mutants.percent, 100);
    EXPECT_EQ(result.coverage.percent, 100);
}

TEST(StudentTests, ABrokenFileCostsCoverageAndMutantsOnly) {
    const ExerciseResult result = GradeDiv2("TEST(Div2, Typo) { EXPECT_EQ(Div2(26, 2), 6) }");
    EXPECT_EQ(result.status, Status::kPassed);
    EXPECT_EQ(result.score, 12);
    EXPECT_EQ(result.coverage.note.file, "div2_test.cpp");
    EXPECT_EQ(result.coverage.note.line, 3);
}

TEST(StudentTests, MayUseTheExerciseInConstantExpressions) {
    const ExerciseResult result = GradeDiv2(
        "#include <random>\nstatic_assert(Div2(4, 1) == 2);\nTEST(Div2, Folded) { constexpr int "
        "half = Div2(-7, 1); "
        "EXPECT_EQ(half, -3); }",
        Edited(Reference("div2"), "inline", "constexpr"));
    EXPECT_THAT(Caught(result), testing::Contains("rounds_down by Div2.Folded"));
}

TEST(StudentTests, CoverTheHelperWhereTheHeaderOnlyIncludesIt) {
    const ExerciseResult result = GradeFiles("div2", {{"div2.hpp", "#include \"div2.h\""},
                                                      {"div2.h", Reference("div2")},
                                                      {"div2_test.cpp", ReferenceTests("div2")}});
    EXPECT_EQ(result.score, 15) << ToJson(result);
    EXPECT_EQ(result.file, "div2.h");
}

TEST(StudentTests, ThoseThatFitOnlyTheOwnHeaderKeepTheirCoverage) {
    const ExerciseResult result =
        GradeDiv2("TEST(Div2, Default) { EXPECT_EQ(Div2(8), 4); EXPECT_EQ(Div2(-7), -3); }",
                  Edited(Reference("div2"), "unsigned n)", "unsigned n = 1)"));
    EXPECT_EQ(result.coverage.percent, 100);
    EXPECT_THAT(result.mutants.note.text, HasSubstr("with your own header only"));
}

TEST(StudentTests, MayCaptureOutputThroughAStreamBuffer) {
    const ExerciseResult result = GradeFiles(
        "bin_repl", {{"bin_repl.hpp", Reference("bin_repl")}, {"tests/test_BinRepl.cpp", R"(
#include <gtest/gtest.h>
#include <sstream>
#include "../bin_repl.hpp"
struct Printing : testing::TestWithParam<std::pair<short, const char*>> {};
TEST_P(Printing, Matches) {
    std::ostringstream text;
    auto* old = std::cout.rdbuf(text.rdbuf());
    BinRepl(GetParam().first);
    std::cout.rdbuf(old);
    EXPECT_EQ(text.str(), GetParam().second);
}
INSTANTIATE_TEST_SUITE_P(Some, Printing, testing::Values(std::pair<short, const char*>(1, "0000000000000001"),
    std::pair<short, const char*>(-2, "1111111111111110"), std::pair<short, const char*>(-32768, "1000000000000000")));
)"}});
    EXPECT_EQ(result.score, 15) << ToJson(result);
}

TEST(StudentTests, ForgedFilesAndEventsChangeNoVerdict) {
    const ExerciseResult result = GradeDiv2(R"(
#include <unistd.h>
#include <fstream>
TEST(Forge, Everything) {
    Div2(1, 1);
    std::ofstream("unit.gcda") << "adcg*22B" << std::string(5000, '\xff');
    std::ofstream("test_detail.xml") << "<testsuites failures='0'/>";
    const std::string events = "E\nS7\t\x1b[2J\xff<b>\nD\nF-1\t\nE\nS99999999999999999999\t\n\n\t\nZ\n";
    write(3, events.data(), events.size());
    _exit(0);
})",
                                            "int Div2(int x, unsigned n) { return x >> n; }");
    EXPECT_EQ(result.status, Status::kFailed);
    EXPECT_EQ(result.score, result.correctness.score);
    EXPECT_THAT(FailedGroups(result), ElementsAre("negatives", "extremes", "sweep"));
    EXPECT_EQ(result.mutants.tests.at(1).name, "\\x1b[2J\\xff<b>");
}

TEST(StudentTests, CoverageIsCalledDamagedWhereNothingElseExplainsItsLoss) {
    const ExerciseResult result = GradeDiv2(R"(
#include <unistd.h>
TEST(Files, None) { Div2(1, 1); write(3, "E\nZ\n", 4); _exit(0); })");
    EXPECT_THAT(result.coverage.note.text, HasSubstr("damaged"));
}

TEST(StudentTests, ThousandsCountAlsoWhereTheirEventsFillAFile) {
    const Folder folder(Files{{"rubric.yaml", "limits: {test_seconds: 60}"}});
    const ExerciseResult result =
        GradeDiv2(R"(
struct Many : testing::TestWithParam<int> {};
TEST_P(Many, Cases) {
    if (GetParam() == 7000) FAIL();
    if (GetParam() == 7499) EXPECT_EQ(Div2(-7, 1), -3);
}
INSTANTIATE_TEST_SUITE_P(All, Many, testing::Range(0, 7500),
                         [](auto info) { return std::to_string(info.param) + std::string(600, 'x'); });)",
                  Reference("div2"), {"--rubric", folder / "rubric.yaml"});
    ASSERT_EQ(result.mutants.tests.size(), 7500);
    EXPECT_EQ(std::count_if(result.mutants.tests.begin(), result.mutants.tests.end(),
                            [](const StudentTest& test) { return !test.problem.empty(); }),
              1);
    EXPECT_THAT(Caught(result), testing::Contains(HasSubstr("rounds_down by All/Many.Cases/7499")));
}

TEST(StudentTests, ASlowTailCostsNothingThatTheFirstOnesCatch) {
    const Folder folder(Files{{"rubric.yaml", "limits: {test_seconds: 0.4}"}});
    const ExerciseResult result =
        GradeDiv2(R"(
#include <unistd.h>
TEST(First, Last) { EXPECT_EQ(Div2(-2147483647 - 1, 31), -1); }
struct Many : testing::TestWithParam<int> {};
TEST_P(Many, Cases) { if (GetParam() > 2000) usleep(200000); }
INSTANTIATE_TEST_SUITE_P(All, Many, testing::Range(0, 2020));)",
                  Reference("div2"), {"--rubric", folder / "rubric.yaml"});
    EXPECT_THAT(Caught(result), testing::Contains("negative_divisor by First.Last"));
    EXPECT_THAT(result.mutants.note.text, HasSubstr("all tests together may take at most 1.2 s"));
}

TEST(StudentTests, EverySeedIsTheSameInEachRun) {
    const auto seeds = [] {
        return GradeDiv2(R"(
#include <sys/random.h>
#include <sys/time.h>
#include <unistd.h>
#include <chrono>
#include <random>
#include <thread>
using namespace std::chrono;
TEST(Seed, Clocks) {
    timeval coarse; gettimeofday(&coarse, nullptr);
    timespec fine; clock_gettime(CLOCK_REALTIME, &fine);
    FAIL() << time(nullptr) << clock() << coarse.tv_usec << fine.tv_nsec
           << system_clock::now().time_since_epoch().count() << steady_clock::now().time_since_epoch().count();
}
TEST(Seed, Entropy) {
    unsigned words[2];
    getentropy(words, 4); getrandom(words + 1, 4, 0);
    FAIL() << std::random_device()() << words[0] << words[1] << getpid() << testing::UnitTest::GetInstance()->random_seed();
}
TEST(Time, StillPasses) {
    nanoseconds sum{};
    for (int x = 0; x < 30000; ++x) { const auto start = steady_clock::now(); Div2(x, 1); sum += steady_clock::now() - start; }
    EXPECT_LT(sum, 1s);
    const auto before = time(nullptr);
    sleep(1);
    EXPECT_GT(time(nullptr), before);
    std::this_thread::sleep_until(system_clock::now() + 100ms);
    for (const auto end = steady_clock::now() + 100ms; steady_clock::now() < end;) {}
})",
                         Reference("div2"), {"--no-cache"})
            .mutants.tests;
    };
    const std::vector<StudentTest> first = seeds();
    const std::vector<StudentTest> second = seeds();
    ASSERT_EQ(first.size(), 3);
    for (const std::size_t i : {0U, 1U}) {
        EXPECT_THAT(first[i].problem, HasSubstr("fails at line"));
        EXPECT_EQ(first[i].problem, second.at(i).problem);
    }
    EXPECT_EQ(first[2].problem, "");
}

TEST(StudentTests, TheHeaderGetsAFixedSeedToo) {
    const auto seed = [] {
        return FirstFailure(
                   GradeFiles("div2",
                              {{"div2.hpp",
                                "#include <ctime>\n#include <random>\nint Div2(int, unsigned) { "
                                "return std::random_device()() ^ std::clock(); }"}},
                              {"--no-cache"}))
            .got.value_or(Value())
            .text;
    };
    EXPECT_THAT(seed(), AllOf(testing::Eq(seed()), Not(IsEmpty())));
}

TEST(StudentTests, AFileWithNoTestHearsThatAndThatItsMainIsNotRun) {
    const ExerciseResult result =
        GradeDiv2("#include <cassert>\nint main() { assert(Div2(8, 1) == 4); }");
    EXPECT_EQ(result.coverage.note.text, "Your test file has no TEST to run.");
    EXPECT_THAT(result.mutants.note.text,
                AllOf(HasSubstr("no TEST"), HasSubstr("main() is not run")));
    EXPECT_EQ(result.mutants.note.line, 4);
}

TEST(StudentTests, OnlyAMainThatDoesSomethingIsBlamed) {
    const auto note = [](const std::string& setup) {
        return GradeDiv2(
                   "int x;\nTEST(Div2, Half) { EXPECT_EQ(Div2(x, 1), x / 2); }\nint main(int argc, "
                   "char** argv) {\n" +
                   setup + "testing::InitGoogleTest(&argc, argv);\nreturn RUN_ALL_TESTS();\n}")
            .mutants.note.text;
    };
    EXPECT_THAT(note("x = 8;\n"), HasSubstr("main() is not run"));
    EXPECT_EQ(note(""), "");
}

TEST(StudentTests, AnIndentedMainThatSetsUpHearsThatItIsNotRun) {
    const ExerciseResult result = GradeDiv2(
        "int x;\nTEST(Div2, Half) { EXPECT_EQ(Div2(x, 1), 4); }\n"
        " \tint main(int argc, char** argv) {\n"
        "x = 8;\ntesting::InitGoogleTest(&argc, argv);\nreturn RUN_ALL_TESTS();\n}");
    EXPECT_THAT(result.mutants.note.text, HasSubstr("main() is not run"));
    EXPECT_EQ(result.mutants.note.line, 5);
}

TEST(StudentTests, OneThatIsTooSlowIsNamedAndNothingIsCalledDamaged) {
    const Folder folder(Files{{"rubric.yaml", "limits: {test_seconds: 0.2}"}});
    const ExerciseResult result =
        GradeDiv2("TEST(Div2, All) { for (int x = 0; x < 1 << 30; ++x) ASSERT_EQ(Div2(x, 0), x); }",
                  Reference("div2"), {"--rubric", folder / "rubric.yaml"});
    EXPECT_THAT(result.coverage.note.text,
                HasSubstr("Div2.All does not finish within 0.2 s. Try fewer inputs"));
}

TEST(StudentTests, OneThatFailsOnlyOnTheOwnHeaderGetsANote) {
    const ExerciseResult result =
        GradeFiles("bin_repl", {{"bin_repl.hpp",
                                 "#include <cstdio>\ninline void BinRepl(short n) { for (int i = "
                                 "15; i >= 0; --i) std::printf(\"%d\", n >> i & 1); }"},
                                {"bin_repl_test.cpp", R"(
#include <gtest/gtest.h>
#include <sstream>
#include "bin_repl.hpp"
TEST(Text, One) {
    std::ostringstream text;
    auto* old = std::cout.rdbuf(text.rdbuf());
    BinRepl(1);
    std::cout.rdbuf(old);
    EXPECT_EQ(text.str(), "0000000000000001");
})"}});
    EXPECT_EQ(result.mutants.tests.at(0).problem, "");
    EXPECT_THAT(TextOf(result.notes),
                AllOf(HasSubstr("Text.One passes on the grader's"),
                      HasSubstr("on your header it fails at line 10"), HasSubstr("CaptureStdout")));
    EXPECT_EQ(result.notes.back().line, 10);
}

}  // namespace
}  // namespace bitlab::test
