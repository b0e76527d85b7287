// A cause is named where the code has it, and nowhere else.

#include "support/verdicts.hpp"

namespace bitlab::test {
namespace {

struct Advice {
    const char* name;
    const char* exercise;
    const char* code;
    int line;
    const char* says;
    const char* never_says;
};

class FirstAdvice : public testing::TestWithParam<Advice> {};

TEST_P(FirstAdvice, FitsTheCode) {
    const Message what = FirstFailure(GradeCode(GetParam().exercise, GetParam().code)).what;
    EXPECT_EQ(what.line, GetParam().line);
    EXPECT_THAT(what.text,
                AllOf(HasSubstr(GetParam().says), Not(HasSubstr(GetParam().never_says))));
}

const std::vector<Advice> kAdvice = {
    {"AnUnsignedCounter", "bin_repl",
     "#include <cstdio>\nvoid BinRepl(short n) {\n int most = 2 << 20;\n for (unsigned i = 15; i "
     ">= 0; --i) { putchar('0' + (n & 1)); if (--most == 0) break; }\n}",
     4, "i is unsigned", "keeps the sign"},
    {"ASignedMask", "bin_repl",
     "#include <cstdio>\nvoid BinRepl(short n) {\n int most = 2 << 20;\n for (short mask = -32768; "
     "mask != 0; mask = mask >> 1) { putchar(n & mask ? '1' : '0'); if (--most == 0) break; }\n}",
     4, "mask is signed", "unsigned"},
    {"NeitherOfThem", "bin_repl",
     "#include <cstdio>\nvoid BinRepl(short n) { for (int i = 2 << 20; i >= 0; --i) putchar('0' + "
     "(n & 1)); }",
     0, "Check that each loop can end", "signed"},
    {"AShiftThatIsSkipped", "bin_repl",
     "#include <cstdio>\nvoid BinRepl(short) { int most = 2 << 20; for (int rest = 1; rest;) { if "
     "(rest & 1) putchar('1'); else rest >>= 1; if (--most == 0) break; } }",
     0, "Check that each loop can end", "signed"},
    {"AnUnsetValueBehindUndefinedBehaviour", "power2",
     "unsigned Power2(unsigned n) {\n int extra;\n if (n > 31) extra = 0;\n return 1U << (extra == "
     "7 ? 41 : 40);\n}",
     2, "extra is declared without", "shifts by"},
    {"StateOfItsOwn", "power2",
     "unsigned Power2(unsigned n) {\n static const unsigned one = 1;\n static unsigned calls = "
     "0;\n return one << (++calls > 1 ? 40 : n);\n}",
     0, "Look at calls (line 3).", "one (line"},
    {"StateInTheLibrary", "power2",
     "#include <cerrno>\nunsigned Power2(unsigned n) { const bool again = errno == 77; errno = 77; "
     "return again ? 0 : 1U << n; }",
     0, "wrong after other calls", "static"},
    {"AnOverflowInTheBias", "div2",
     "int Div2(int x, unsigned n) { return (x + (x < 0 ? (1 << n) - 1 : 0)) >> n; }", 1,
     "this one step", "unsigned"},
    {"AnIndexInsideTheLibrary", "power2",
     "#include <vector>\nunsigned Power2(unsigned n) {\n std::vector<unsigned> none;\n return "
     "none[n] << n;\n}",
     4, "index outside", "front()"},
    {"NoIndexInsideTheLibrary", "power2",
     "#include <optional>\nunsigned Power2(unsigned n) {\n std::optional<unsigned> none;\n return "
     "*none << n;\n}",
     4, "library type", "index"},
    {"AWildPointer", "power2",
     "unsigned Power2(unsigned n) {\n return *reinterpret_cast<unsigned*>(4096) << n;\n}", 2,
     "segmentation fault", "library"},
};
INSTANTIATE_TEST_SUITE_P(Advice, FirstAdvice, testing::ValuesIn(kAdvice), kByName);

std::vector<std::string> Misconceptions(const ExerciseResult& result) {
    std::vector<std::string> names;
    for (const Group& group : result.correctness.groups) {
        if (group.failure) names.push_back(group.failure->misconception);
    }
    return names;
}

TEST(Advice, NamesEachOfTwoMistakes) {
    const std::string code =
        "#include <cstdio>\nvoid DecToBin(int n) { if (n > 0) { DecToBin(n >> 1); putchar('0' + (n "
        "& 1)); } }";
    const std::vector<std::string> names = Misconceptions(GradeCode("dec_to_bin", code));
    ASSERT_GE(names.size(), 2);
    EXPECT_EQ(names[0], "nothing_for_zero");
    EXPECT_EQ(names[1], "nothing_for_negatives");
}

TEST(Advice, TellsAnUnsignedSumFromAnUnsignedX) {
    const auto named = [](const std::string& value) {
        return FirstFailure(
                   GradeCode("div2", "int Div2(int x, unsigned n) { return " + value + " >> n; }"))
            .misconception;
    };
    EXPECT_EQ(named("(x + (x < 0 ? (1U << n) - 1 : 0))"), "shifts_an_unsigned_sum");
    EXPECT_EQ(named("unsigned(x)"), "shifts_in_zeros");
}

TEST(Advice, BlamesDebugPrintsForSpeedOnlyWhereThereAreSome) {
    const auto speed_note = [](const std::string& extra) {
        const Speed speed = GradeCode("power2",
                                      "#include <cstdio>\nconst int kOnce = "
                                      "std::puts(\"start\");\nunsigned Power2(unsigned n) { " +
                                          extra + " return 1U << n; }")
                                .speed;
        EXPECT_LT(speed.percent, 100) << extra;
        return speed.note.text;
    };
    EXPECT_THAT(speed_note("std::printf(\"%u\", n & 1);"), HasSubstr("debug prints"));
    EXPECT_THAT(speed_note("std::fprintf(stderr, \"%u\", n);"), HasSubstr("debug prints"));
    EXPECT_EQ(speed_note("for (volatile int i = 0; i < 100; i = i + 1) {}"), "");
}

}  // namespace
}  // namespace bitlab::test
