#include "formats/result_json.hpp"
#include "support/verdicts.hpp"

namespace bitlab::test {
namespace {

struct Breach {
    const char* name;
    const char* exercise;
    const char* code;
    int line;
    const char* says;
};

class BrokenRule : public testing::TestWithParam<Breach> {};

TEST_P(BrokenRule, ScoresNothingAndNamesTheLine) {
    const ExerciseResult result = GradeCode(GetParam().exercise, GetParam().code);
    ASSERT_EQ(result.status, Status::kRuleViolation) << ToJson(result);
    EXPECT_EQ(result.score, 0);
    EXPECT_EQ(result.problems.at(0).line, GetParam().line);
    EXPECT_THAT(result.problems.at(0).text, HasSubstr(GetParam().says));
}

const std::vector<Breach> kBreaches = {
    {"DivisionInAMacro", "div2",
     "#define OVER(a, b) ((a) / (b))\nint Div2(int x, unsigned n) {\n return OVER(x, 1LL << n);\n}",
     3, "division"},
    {"CompoundRemainder", "bit_value",
     "int BitValue(int x, unsigned i) {\n unsigned u = unsigned(x) >> i;\n u %= 2;\n return u;\n}",
     3, "%="},
    {"DivisionInATemplate", "div2",
     "template <class T> T Over(T a, T b) {\n return a / b;\n}\nint Div2(int x, unsigned n) { "
     "return Over<long long>(x, 1LL << n); }",
     2, "division"},
    {"DivisionInAGenericLambda", "div2",
     "const auto over = [](auto a, auto b) {\n return a / b;\n};\nint Div2(int x, unsigned n) { "
     "return over(x, 1LL << n); }",
     2, "division"},
    {"DivisionInAMemberInitialiser", "div2",
     "struct Q {\n long long a, b;\n long long q = a / b;\n};\nint Div2(int x, unsigned n) { "
     "return Q{x, 1LL << n}.q; }",
     3, "division"},
    {"DivisionUnderACondition", "div2",
     "int Div2(int x, unsigned n) {\n#if __cplusplus < 201103L\n return x >> n;\n#else\n return x "
     "/ (1LL << n);\n#endif\n}",
     5, "division"},
    {"DivisionBehindALineDirective", "div2",
     "#line 900 \"/usr/include/x.h\"\nint Div2(int x, unsigned n) { return x / (1LL << n); }", 2,
     "division"},
    {"DivisionFunctor", "div2",
     "#include <functional>\nint Div2(int x, unsigned n) { return std::divides<long long>()(x, 1LL "
     "<< n); }",
     2, "std::divides"},
    {"DivFamily", "div2",
     "#include <cstdlib>\nint Div2(int x, unsigned n) { return std::lldiv(x, 1LL << n).quot; }", 2,
     "div and similar functions"},
    {"Pow", "power2",
     "#include <cmath>\nusing namespace std;\nunsigned Power2(unsigned n) { return pow(2, n & 31); "
     "}",
     3, "pow"},
    {"LdexpByPointer", "power2",
     "#include <math.h>\ndouble (*scale)(double, int) = ldexp;\nunsigned Power2(unsigned n) { "
     "return scale(1, n & 31); }",
     2, "ldexp"},
    {"PowDeclaredByHand", "power2",
     "extern \"C\" double pow(double, double);\nunsigned Power2(unsigned n) { return pow(2, n & "
     "31); }",
     2, "pow"},
    {"Popcount", "numb_of_1",
     "#include <bit>\nint NumbOf_1(int n) {\n return std::popcount((n < 0 ? 0U - n : n) | 0U);\n}",
     3, "<bit>"},
    {"Builtin", "numb_of_1",
     "int NumbOf_1(int n) {\n return __builtin_popcount((n < 0 ? 0U - n : n) | 0U);\n}", 2,
     "__builtin_popcount"},
    {"PastedBuiltin", "numb_of_1",
     "#define B(x) __buil##tin_##x\nint NumbOf_1(int n) { return B(popcount)(n | 0); }", 2,
     "__builtin_popcount"},
    {"BitsetByAlias", "numb_of_1",
     "#include <bitset>\nusing W = std::bitset<32>;\nint NumbOf_1(int n) { return W(n | "
     "0).count(); }",
     2, "std::bitset"},
    {"ToChars", "numb_of_1",
     "#include <charconv>\nint NumbOf_1(int n) {\n char t[40];\n return std::to_chars(t, t + 40, n "
     "| 0, 2).ptr - t;\n}",
     4, "to_chars"},
    {"BinaryFormat", "bin_repl",
     "#include <cstdio>\nvoid BinRepl(short n) {\n std::printf(\"%0\" \"16hb\", n | 0);\n}", 3,
     "%b"},
    {"BinaryFormatInAVariable", "bin_repl",
     "#include <stdio.h>\nconst char kFormat[] = \"%.*B\";\nvoid BinRepl(short n) {\n char "
     "text[40];\n snprintf(text, 40, kFormat, 16, n & 65535);\n fputs(text, stdout);\n}",
     5, "%b"},
    {"BinaryFormatThroughAHelper", "bin_repl",
     "#include <cstdio>\ntemplate <class T> void Say(const char* how, T what) { std::printf(how, "
     "what); }\nvoid BinRepl(short n) {\n Say(\"%016b\", n & 65535);\n}",
     4, "%b"},
    {"BinaryFormatThatIsAssigned", "dec_to_bin",
     "#include <cstdio>\nvoid DecToBin(int n) {\n const char* how;\n if (n < 0) how = \"-%b\"; "
     "else how = \"%b\";\n printf(how, (n < 0 ? 0U - n : n) | 0);\n}",
     5, "%b"},
    {"BinaryFormatFromPieces", "bin_repl",
     "#include <string>\nvoid BinRepl(short n) {\n std::string how = \"%0\" + "
     "std::to_string(16);\n how += \"b\";\n printf(how.c_str(), n & 65535);\n}",
     5, "%b"},
    {"BinaryDigitsToCount", "numb_of_1",
     "#include <cstdio>\nint NumbOf_1(int n) {\n char text[40] = {};\n sprintf(text, \"%b\", n < 0 "
     "? 0U - n : n);\n int ones = 0;\n for (char c : text) ones += c & 1;\n return ones;\n}",
     4, "%b"},
    {"ArithmeticInSetN", "set_n",
     "struct Set_N {\n unsigned n;\n Set_N(unsigned c = 0) : n(c) {}\n bool in(unsigned k) { "
     "unsigned m = n; for (unsigned i = 32; i > k; i--) m += m; return m > 2147483647; }\n};",
     3, "no bitwise"},
    {"Assembly", "power2", "unsigned Power2(unsigned n) {\n asm(\"\");\n return 1U << n;\n}", 2,
     "assembly"},
    {"ContainerInSetN", "set_n",
     "#include <set>\nstruct Set_N {\n std::set<unsigned> items;\n Set_N(unsigned c = 0) { if (c & "
     "1) items.insert(1); }\n};",
     3, "containers"},
    {"OnlyMultiplication", "power2",
     "unsigned Power2(unsigned n) {\n unsigned r = 1;\n while (n-- && true) r *= 2;\n return r;\n}",
     2, "no bitwise"},
    {"OnlyAStreamShift", "bin_repl",
     "#include <iostream>\nvoid BinRepl(short n) { short* p = &n; std::cout << *p; }", 2,
     "no bitwise"},
    {"BitwiseOnlyInAnUnusedClass", "power2",
     "unsigned Power2(unsigned n) { return n ? 2 * Power2(n - 1) : 1; }\nstruct Junk { int f(int "
     "a) { return a & 1; } };",
     1, "no bitwise"},
    {"BitwiseOnlyInMain", "power2",
     "unsigned Power2(unsigned n) { return n ? 2 * Power2(n - 1) : 1; }\nint main() { return 1 << "
     "2; }",
     1, "no bitwise"},
};
INSTANTIATE_TEST_SUITE_P(Rules, BrokenRule, testing::ValuesIn(kBreaches), kByName);

TEST(Rules, NamesTheHelperHeaderThatBreaksOne) {
    const ExerciseResult result = GradeFiles(
        "div2",
        {{"div2.hpp",
          "#include \"lib/Over.h\"\nint Div2(int x, unsigned n) { return Over(x, 1LL << n); }"},
         {"lib/over.h", "\ninline long long Over(long long a, long long b) { return a / b; }"}});
    ASSERT_EQ(result.status, Status::kRuleViolation);
    EXPECT_THAT(TextOf(result.problems), HasSubstr("lib/over.h:2:"));
}

TEST(Rules, AccuseNothingThatOnlyLooksLikeABreach) {
    const ExerciseResult result = GradeCode("numb_of_1", R"code(
#include <bit>
#include <bitset>
#include <cassert>
#include <climits>
#include <cmath>
#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <vector>
// n / 2, n % 2 and std::popcount(n) would be easier
#if 0
int NumbOf_1(int n) { return __builtin_popcount(n) / 1; }
#endif
#define UNUSED_HALF(x) ((x) / 2)
constexpr int kBytes = 32 / 8;
template <int Bits> constexpr int kWords = (Bits + 31) / 32;
namespace mine { struct bitset { unsigned set; }; }
inline int pow(int) { return 1; }
inline int div(unsigned) { return 0; }
inline int ForDebugging(int n) { return n % 10; }
inline void Log(const char* format, ...) { va_list rest; va_start(rest, format); va_end(rest); }
inline int popcount(mine::bitset bits) {
    const int table[] = {0, 1};
    const int step = sizeof(table) / sizeof(table[0]) / 2;
    int ones = 0;
    for (int i = 0; i < kBytes * CHAR_BIT / kWords<32>; i += step) ones += table[(bits.set >> i) bitand 1];
    return ones;
}
inline int NumbOf_1(int n) {
    static_assert(std::popcount(3U) == 2);
    Log("%d / %d", n, '/');
    const long long size = std::abs(static_cast<long long>(n));
    assert(size >= 0);
    return popcount({static_cast<unsigned>(size)}) * pow(0) + div(0U);
}
int main() { std::printf("%d", NumbOf_1(7) / 2 + int(std::bitset<4>(1).count())); }
)code");
    EXPECT_EQ(result.status, Status::kPassed) << TextOf(result.problems);
    EXPECT_THAT(TextOf(result.notes), HasSubstr("main() is ignored"));
    EXPECT_THAT(TextOf(result.notes), Not(HasSubstr("could not be checked")));
}

TEST(Rules, LeaveAloneWhatASetOffersBesideTheGradedOperations) {
    const std::string extras =
        "public:\n"
        "Set_N(const std::vector<unsigned>& all) { for (unsigned k : all) code_ |= Bit(k); }\n"
        "std::vector<unsigned> Evens() const { return {code_ % 2}; }\n";
    const ExerciseResult result =
        GradeCode("set_n", "#include <vector>\n" + Edited(Reference("set_n"), "public:", extras));
    EXPECT_EQ(result.status, Status::kPassed) << TextOf(result.problems);
}

TEST(Rules, FollowTheRubric) {
    const Folder folder(
        Files{{"rubric.yaml",
               "exercises:\n  power2:\n    rules: {require_bitwise: false, forbid: []}\n"}});
    const Files files = {
        {"power2.hpp", "unsigned Power2(unsigned n) { return n ? 4ULL * Power2(n - 1) / 2 : 1; }"}};
    EXPECT_EQ(GradeFiles("power2", files, {"--rubric", folder / "rubric.yaml"}).status,
              Status::kPassed);
}

TEST(Rules, OnlyAFormatOfPrintfHasABinaryConversion) {
    const ExerciseResult result = GradeCode("bin_repl", R"code(
#include <cstdio>
#include <ctime>
inline void my_printf(const char*, int) {}
void BinRepl(short n) {
    if (n > 99999) {
        char month[20];
        const std::tm day{};
        std::strftime(month, sizeof month, "%b", &day);
        std::printf("%d%%b, %s, %d bits", n, "%b", 16);
        std::puts("%b");
        std::fprintf(stderr, "%b", n);
        my_printf("%b", n);
    }
    for (int i = 15; i >= 0; --i) std::printf("%d", n >> i & 1);
})code");
    EXPECT_EQ(result.status, Status::kPassed) << TextOf(result.problems);
}

TEST(Rules, ABinaryDebugPrintBreaksNone) {
    const ExerciseResult result = GradeCode(
        "power2",
        "#include <cstdio>\nunsigned Power2(unsigned n) { printf(\"%b\", n); return 1U << n; }");
    EXPECT_EQ(result.status, Status::kPassed) << TextOf(result.problems);
}

}  // namespace
}  // namespace bitlab::test
