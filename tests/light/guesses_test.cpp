#include "light/guesses.hpp"

#include "course/summary.hpp"
#include "formats/rubric.hpp"
#include "suite/spec.hpp"
#include "support/verdicts.hpp"

namespace bitlab::test {
namespace {

const Course& DefaultCourse() {
    CompleteSpecs();
    static const Course kCourse = LoadCourse({Sources(), {}});
    return kCourse;
}

Staged StagedAlone(const std::string& exercise, const std::string& header) {
    Tree tree;
    tree.AddFile(exercise + ".hpp", header);
    return Stage(tree, exercise, exercise + ".hpp", "", {});
}

/// Returns each warning as "LINE: TEXT".
std::string WarningsOn(const std::string& header, const std::string& exercise = "power2") {
    std::string all;
    for (const Message& warning :
         RuleWarnings(DefaultCourse().Find(exercise), StagedAlone(exercise, header)))
        all += std::to_string(warning.line) + ": " + warning.text + "\n";
    return all;
}

std::string Power2With(const std::string& statement) {
    return "unsigned Power2(unsigned n) {\n" + statement + "\nreturn 1U << n;\n}\n";
}

TEST(RuleWarnings, NameTheLineOfEachPlainCase) {
    for (const char* statement :
         {"n = n / 1;", "n %= 32;", "n = std::pow(2, n);", "std::bitset<32> bits;", "asm(\"nop\");",
          "n = __builtin_ctz(n);", "n = ffs(n);", "n = std::popcount(n);",
          "#define HALF(x) ((x) / 2)"}) {
        EXPECT_THAT(
            WarningsOn(Power2With(statement)),
            AllOf(HasSubstr("2: Warning: this exercise does not allow"), HasSubstr("seems")))
            << statement;
    }
    EXPECT_THAT(WarningsOn("void BinRepl(short n) { printf(\"%016b\", n & 0xFFFF); }", "bin_repl"),
                HasSubstr("%b"));
    EXPECT_THAT(WarningsOn("#include <conio.h>\n" + Power2With("")), HasSubstr("only on Windows"));
}

TEST(RuleWarnings, KnowTheSameNamesAsTheScanner) {
    EXPECT_THAT(WarningsOn(Power2With("imaxdiv(n, 2);")), HasSubstr("div and similar functions"));
    EXPECT_THAT(WarningsOn(Power2With("std::stack<int> s;"), "set_n"), HasSubstr("containers"));
}

TEST(RuleWarnings, PassOverWhatOnlyLooksLikeOne) {
    for (const char* statement :
         {"// n / 2", "/* pow(2, n)\n n % 2 */", "std::cerr << \"50% / \\\" /\" << '/';",
          "const int bytes = 32 / 8;", "#if 0\nn = pow(2, n);\n#endif",
          "constexpr int kBits = 32; n += kBits / CHAR_BIT;", "n += sizeof(long) / sizeof(int);",
          "unsigned bitset = n; if (bitset < 1) n = bitset << 1;", "unsigned pow = 1'000;",
          "log.div(n);", "printf(\"%b\", n);", "#include <sys/types.h>"}) {
        EXPECT_EQ(WarningsOn(Power2With(statement)), "") << statement;
    }
    EXPECT_EQ(WarningsOn("unsigned pow(unsigned n) { return 1U << n; }\n" + Power2With("pow(n);")),
              "");
    EXPECT_EQ(WarningsOn(Power2With("") + "int main() { return Power2(3) / 2; }"), "");
    EXPECT_EQ(WarningsOn("bool SolveSudoku(int n) { return n / 2; }", "sudoku"), "");
}

TEST(RuleWarnings, TellBitwiseOperatorsFromStreamsAndReferences) {
    const auto uses_none = [](const std::string& body) {
        return WarningsOn("void BinRepl(const short& n) { " + body + " }", "bin_repl");
    };
    EXPECT_THAT(uses_none("if (n && n < 9) std::cout << n << '0';"),
                HasSubstr("seems to use none"));
    EXPECT_THAT(uses_none("std::ostringstream s; for (auto& x : all) s << x;"),
                HasSubstr("seems to use none"));
    EXPECT_EQ(uses_none("std::cout << (n >> 3);"), "");
    EXPECT_EQ(uses_none("std::cout << digits[n >> 3];"), "");
    EXPECT_EQ(uses_none("std::cout << 0, m <<= 1;"), "");
    EXPECT_EQ(uses_none("std::cout << 0; int m = n << 1;"), "");
    EXPECT_EQ(uses_none("if (n & 1) putchar('1');"), "");
}

/// Returns the warnings on a power2 that must have no loop, no branch and at most 4 operators.
std::string PuzzleWarningsOn(const std::string& header) {
    Exercise puzzle = DefaultCourse().Find("power2");
    puzzle.rules = {.forbid = {"loops", "branches"}, .max_operators = 4};
    return TextOf(RuleWarnings(puzzle, StagedAlone("power2", header)));
}

TEST(RuleWarnings, NameALoopOrABranch) {
    for (const char* statement : {"for (;;) {}", "do {} while (n);", "again: goto again;",
                                  "Power2(0);", "std::count(a, b, 1);"}) {
        EXPECT_THAT(PuzzleWarningsOn(Power2With(statement)),
                    HasSubstr(":2: Warning: this exercise does not allow loops"))
            << statement;
        EXPECT_EQ(WarningsOn(Power2With(statement)), "") << statement;
    }
    for (const char* statement : {"if (n) {}", "switch (n) {}", "n = n ? 1 : 0;", "n = n && m;",
                                  "n = n or m;", "goto on; on:;", "n = std::min(n, 31U);"}) {
        EXPECT_THAT(PuzzleWarningsOn(Power2With(statement)),
                    HasSubstr(":2: Warning: this exercise does not allow branches"))
            << statement;
    }
    for (const char* statement :
         {"do {} while (0);", "if constexpr (true) {}", "assert(n < 32 && n != 40);",
          "auto&& m = n;", "n = std::numeric_limits<int>::max();", "int count(0);", "// if"}) {
        EXPECT_EQ(PuzzleWarningsOn(Power2With(statement)), "") << statement;
    }
    EXPECT_EQ(PuzzleWarningsOn("int F(unsigned n);\nint F(int n) { return F(0U); }"), "");
}

TEST(RuleWarnings, CountOnlyTheOperatorsThatAreSureToCount) {
    EXPECT_THAT(PuzzleWarningsOn(Power2With("unsigned m = ~n; n = ((m >> 1) & 3) + 1;")),
                HasSubstr(":1: Warning: this function seems to use 5 operators or more, and this "
                          "exercise allows at most 4."));
    EXPECT_EQ(PuzzleWarningsOn(Power2With(
                  "const int k = (1 << 4) - 1 + sizeof(n) * 8; unsigned& m = n; assert(n + 1);"
                  "std::cerr << n << n; n = ((m >> 1) & (k | 3)) + 1;")),
              "");
}

TEST(Guesses, AreRightOnEveryStubAndReference) {
    for (const Exercise& exercise : DefaultCourse().exercises) {
        const std::string& name = exercise.name;
        const std::string stub = ReadFile(Sources() / "exercises" / name / (name + ".hpp"));
        EXPECT_TRUE(SeemsAStub(StagedAlone(name, stub))) << name;
        EXPECT_FALSE(SeemsAStub(StagedAlone(name, Reference(name)))) << name;
        EXPECT_EQ(WarningsOn(Reference(name), name), "");
    }
}

TEST(Guesses, TakeTheSmallestStepForAStart) {
    for (const char* header :
         {"int Div2(int x, unsigned n) { return x; }", "int Div2(int, unsigned) { return 1; }",
          "#define Div2(x, n) 0", "struct Set_N { Set_N(unsigned code) : code_(code) {} };",
          "#include \"helper.hpp\"\nint Div2(int x, unsigned n) { return Helper(x); }",
          "#include \"helper.hpp\""}) {
        EXPECT_FALSE(SeemsAStub(StagedAlone("div2", header))) << header;
    }
}

TEST(CourseSummary, IsThatOfTheKitsRubricAndReadsBackWhole) {
    const Kit kit{Sources(), {}};
    EXPECT_EQ(ReadFile(kit.root / kCourseSummary), Summarise(DefaultCourse()))
        << "Run bitlab verify --fix.";
    EXPECT_EQ(Summarise(LoadSummary(kit)), Summarise(DefaultCourse()));
    const Folder damaged(Files{{kCourseSummary, "exercise div2 15 soon\n"}});
    EXPECT_ANY_THROW(LoadSummary({damaged.path(), {}}));
}

TEST(CourseSummary, CarriesTheRulesOfAPuzzle) {
    Course course = DefaultCourse();
    course.exercises.front().rules = {.forbid = {"loops"}, .max_operators = 12};
    const Folder kit(Files{{kCourseSummary, Summarise(course)}});
    const Course loaded = LoadSummary({kit.path(), {}});
    EXPECT_THAT(loaded.exercises.front().rules.forbid, ElementsAre("loops"));
    EXPECT_EQ(loaded.exercises.front().rules.max_operators, 12);
    EXPECT_FALSE(loaded.exercises.back().rules.max_operators);
    kit.Write({{kCourseSummary, Edited(Summarise(course), "max_operators 12", "max_operators")}});
    EXPECT_ANY_THROW(LoadSummary({kit.path(), {}}));
}

}  // namespace
}  // namespace bitlab::test
