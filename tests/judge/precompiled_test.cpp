#include "compile/precompiled.hpp"

#include "support/verdicts.hpp"

namespace bitlab::test {
namespace {

TEST(Precompiled, IsAHeaderThatOpensTheFile) {
    for (const char* opening :
         {"", "// a comment\n\n/* another,\n   on two lines */\n#pragma once\n",
          "#ifndef BIN_REPL_HPP\n#define BIN_REPL_HPP\n",
          "#include <stdio.h>  // printf\n# include <vector>\n"}) {
        EXPECT_EQ(
            HeaderToPrecompile(opening + std::string("#include <iostream>\nint x;\n"), "bin_repl"),
            "iostream")
            << opening;
    }
}

TEST(Precompiled, IsNoneThatWhatStandsBeforeItCouldChange) {
    for (const char* opening :
         {"/*\n", "// a comment that goes on \\\n", "#if 0\n", "#define int long long\n",
          "int y;\n", "namespace mine {\n", "#include \"file1.hpp\"\n", "#include <curses.h>\n",
          "#ifndef NDEBUG\n#define NDEBUG\n", "#ifndef BIN_REPL_HPP\n#define NDEBUG\n",
          "#pragma once /*\n", "auto text = R\"(\n"}) {
        EXPECT_EQ(
            HeaderToPrecompile(opening + std::string("#include <iostream>\nint x;\n"), "bin_repl"),
            "")
            << opening;
    }
}

TEST(Precompiled, NeverLetsCodeCompileThatOtherwiseWouldNot) {
    const std::string code = "unsigned Power2(unsigned n) { return std::string(1, 1)[0] << n; }\n";
    EXPECT_EQ(GradeCode("power2", "/*\n#include <string>\n*/\n" + code).status,
              Status::kCompileError);
    EXPECT_EQ(GradeCode("power2", code + "#include <string>\n").status, Status::kCompileError);
    EXPECT_EQ(GradeCode("power2", "#include <string>\n" + code).status, Status::kPassed);
}

/// Grades the reference with its tests and one more, which passes only under the quicker header.
ExerciseResult GradeWithTestOfHeader(const std::string& exercise, const std::string& more = "") {
    const std::string test = R"(
TEST(Header, IsTheQuickerOne) {
#ifndef BITLAB_PREBUILT
    FAIL();
#endif
}
)";
    return GradeFiles(exercise, {{exercise + ".hpp", Reference(exercise)},
                                 {exercise + "_test.cpp", ReferenceTests(exercise) + more + test}});
}

TEST(QuickerHeader, IsEnoughForOrdinaryTests) {
    const ExerciseResult result = GradeWithTestOfHeader("bin_repl");
    EXPECT_EQ(result.percent, 100);
    EXPECT_EQ(result.mutants.tests.back().problem, "");
}

TEST(QuickerHeader, GivesWayWhereTestsNeedMoreOfGoogleTest) {
    const ExerciseResult result =
        GradeWithTestOfHeader("power2", "const auto kShifts = testing::Range(0, 32);");
    EXPECT_EQ(result.percent, 100);
    EXPECT_THAT(result.mutants.tests.back().problem, HasSubstr("fails"));
}

}  // namespace
}  // namespace bitlab::test
