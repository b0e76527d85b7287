// Made-up answers to the bonus exercises, through the real command. That the stubs score 0 and the
// references 100% is what bitlab verify shows.

#include "support/harness.hpp"
#include "support/text.hpp"

namespace bitlab::test {
namespace {

using ::testing::ElementsAre;

std::string MadeUp(const std::string& file) {
    return ReadFile(Sources() / "tests/bonus/answers" / file);
}

std::string Edited(const std::string& text, const std::string& from, const std::string& to) {
    EXPECT_THAT(text, HasSubstr(from));
    return ReplaceAll(text, from, to);
}

Files Submission(const std::string& exercise, const std::string& header) {
    return {{exercise + ".hpp", header}, {"set_n.hpp", Reference("set_n")}};
}

Ran Check(const std::string& exercise, const std::string& header) {
    const Folder lab(Submission(exercise, header));
    return Bitlab({"check", exercise, "--dir", lab.path()});
}

ExerciseResult GradeWithTests(const std::string& exercise, const std::string& header,
                              const std::string& tests) {
    Files files = Submission(exercise, MadeUp(header));
    files[exercise + "_test.cpp"] = MadeUp(tests);
    return GradeFiles(exercise, files);
}

std::vector<std::string> FailedGroups(const Ran& check) {
    constexpr std::string_view kLead = "  FAIL  ";
    std::vector<std::string> names;
    for (const std::string& line : Split(check.out, '\n')) {
        if (line.starts_with(kLead)) names.push_back(Split(line.substr(kLead.size()), ' ').at(0));
    }
    return names;
}

std::vector<std::string> TestsThatCount(const ExerciseResult& result) {
    std::vector<std::string> names;
    for (const StudentTest& test : result.mutants.tests) {
        if (test.problem.empty()) names.push_back(test.name);
    }
    return names;
}

std::string CatcherOf(const std::string& mutant, const ExerciseResult& result) {
    for (const MutantResult& known : result.mutants.mutants) {
        if (known.name == mutant) return known.caught_by;
    }
    return "there is no such mutant";
}

TEST(DecToBin, NegatingAnIntLosesTheExtremes) {
    const Ran ran = Check("dec_to_bin", Edited(Reference("dec_to_bin"), "0U - magnitude", "-n"));
    EXPECT_THAT(FailedGroups(ran), ElementsAre("extremes"));
    EXPECT_THAT(ran.out, AllOf(HasSubstr("DecToBin(INT_MIN)"), HasSubstr("Undefined behaviour")));
}

TEST(DecToBin, AFlushedNewlineAfterSomeAnswersLosesTheFormatOnly) {
    const Ran ran =
        Check("dec_to_bin", Edited(Reference("dec_to_bin"), "    }\n}",
                                   "    }\n    if (n == 3) std::cout << std::endl;\n}"));
    EXPECT_THAT(FailedGroups(ran), ElementsAre("format"));
}

TEST(WideSet, AnyLayoutIsRightAndTestsMayUseAnySize) {
    const ExerciseResult result =
        GradeWithTests("wide_set", "lazy_wide_set.hpp", "any_size_tests.cpp");
    EXPECT_EQ(result.status, Status::kPassed);
    EXPECT_EQ(result.speed.percent, 100);
    EXPECT_EQ(TestsThatCount(result).size(), 3U);
    EXPECT_EQ(CatcherOf("complement_sets_spare_bits", result), "Mine.ComplementHasNoSpareElements");
    EXPECT_EQ(CatcherOf("removal_toggles", result), "");
}

TEST(WideSet, EachOperationEarnsItsOwnPoints) {
    std::string header = Edited(Reference("wide_set"), "&= ~other", "^= other");
    header = Edited(header, "operator*", "Meet");
    header = Edited(header, "&= ~0U >> kSpareBits", "&= ~0U");
    header = Edited(header, "(M + 31) / 32", "M / 32 + 1");
    const Ran ran = Check("wide_set", header);
    EXPECT_THAT(FailedGroups(ran),
                ElementsAre("word_count", "intersection", "difference", "spare_bits"));
    EXPECT_THAT(ran.out, AllOf(HasSubstr("sizeof(WideSet<32>)"), HasSubstr("one word too many"),
                               HasSubstr("{} - {1} in WideSet<1>")));
}

TEST(LatinSquare, PlainBacktrackingIsRightAndATestMayExpectAnyCompletion) {
    const ExerciseResult result =
        GradeWithTests("latin_square", "plain_latin_square.hpp", "own_completion_tests.cpp");
    EXPECT_EQ(result.status, Status::kPassed);
    EXPECT_EQ(result.speed.percent, 25);
    EXPECT_THAT(TestsThatCount(result), ElementsAre("Mine.ExpectsTheCompletionThatMyCodeFinds",
                                                    "Mine.TakesEitherCompletion"));
    EXPECT_NE(CatcherOf("skips_last_cell", result), "");
    EXPECT_EQ(CatcherOf("overwrites_givens", result), "") << "another completion is no bug";
}

TEST(LatinSquare, UncheckedGivensLoseTheClashesOnly) {
    const Ran ran =
        Check("latin_square", Edited(MadeUp("plain_latin_square.hpp"), ".in(value)) return false;",
                                     ".in(value)) continue;"));
    EXPECT_THAT(FailedGroups(ran), ElementsAre("clashes"));
    EXPECT_THAT(ran.out, AllOf(HasSubstr("CompleteLatinSquare({"), HasSubstr("share a row"),
                               HasSubstr("trusts a full grid")));
}

TEST(Sudoku, PlainBacktrackingIsRight) {
    const Ran ran = Check("sudoku", MadeUp("plain_sudoku.hpp"));
    EXPECT_EQ(ran.status, 0) << ran.out;
}

TEST(Sudoku, TakingTheCellWithFewestCandidatesEarnsTheSpeed) {
    const ExerciseResult result =
        GradeFiles("sudoku", Submission("sudoku", MadeUp("clever_sudoku.hpp")));
    EXPECT_EQ(result.status, Status::kPassed);
    EXPECT_EQ(result.speed.percent, 100);
}

TEST(Sudoku, NoGroupPassesAFixedResult) {
    for (const std::string result : {"n > 0", "n == 0"}) {
        const Ran ran = Check("sudoku",
                              "#include <vector>\n"
                              "bool SolveSudoku(std::vector<unsigned>&, unsigned n) { return " +
                                  result + "; }\n");
        EXPECT_EQ(FailedGroups(ran).size(), 7U) << ran.out;
    }
}

TEST(WideSet, ASignedMaskForTheLastWordOverflowsAt31) {
    const Ran ran = Check(
        "wide_set", Edited(Reference("wide_set"), "&= ~0U >> kSpareBits",
                           "&= [](int used) { return used == 0 ? -1 : (1 << used) - 1; }(M % 32)"));
    EXPECT_THAT(ran.out, AllOf(HasSubstr("WideSet<31>"), HasSubstr("overflows")));
}

TEST(Sudoku, FailingOnEveryLargeGridIsNotStoppingAt9) {
    const auto solving_only = [](const std::string& condition) {
        const std::string code =
            "#include <algorithm>\n#define SolveSudoku Solve\n" + MadeUp("plain_sudoku.hpp") +
            "#undef SolveSudoku\nbool SolveSudoku(std::vector<unsigned>& cells, unsigned n) {\n"
            "auto done = cells; if (!Solve(done, n)) return false;\n"
            "for (unsigned i = 0; i < cells.size(); ++i) if (cells[i] == 0 && !(" +
            condition +
            ")) return false;\n"
            "cells = done; return true; }";
        return Check("sudoku", code).out;
    };
    EXPECT_THAT(solving_only("done[i] <= 9"), HasSubstr("stops at 9"));
    EXPECT_THAT(solving_only("n <= 3"),
                AllOf(HasSubstr("FAIL  large"), Not(HasSubstr("Known mistake"))));
}

}  // namespace
}  // namespace bitlab::test
