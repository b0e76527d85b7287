#include "support/small_course.hpp"
#include "support/terminal.hpp"
#include "support/text.hpp"

namespace bitlab::test {
namespace {

class TraceCommand : public testing::Test {
protected:
    Ran Trace(std::vector<std::string> words) const {
        words.insert(words.begin(), "trace");
        return Bitlab(words, {lab_.path()});
    }

    Folder lab_{Files{{"exercises/div2.hpp", kDiv2RoundsDown},
                      {"exercises/numb_of_1.hpp",
                       "int NumbOf_1(int n) {\nint ones = 0;\nfor (int i = 0; i < 32; ++i) ones += "
                       "n >> i & 1;\nreturn ones;\n}\n"},
                      {"exercises/power2.hpp", "unsigned Power2(unsigned n) { return 1 << ; }"},
                      {"exercises/set_n.hpp", Reference("set_n")}}};
};

TEST_F(TraceCommand, TakesAnyCallRightOrWrong) {
    EXPECT_THAT(Trace({"Div2(-7, 1)"}).out,
                testing::ContainsRegex("FAIL  Div2.-7, 1..*expected  -3.*x >> n +-4 "));
    const Ran right = Trace({"div2( 0x1A,2 )"});
    EXPECT_EQ(right.status, 0);
    EXPECT_THAT(right.out, AllOf(testing::ContainsRegex("ok    Div2.26, 2..*x >> n +6 "),
                                 Not(HasSubstr("expected"))));
    EXPECT_THAT(Trace({"Div2(INT_MIN, 31)"}).out, HasSubstr("ok    Div2(INT_MIN, 31)"));
    EXPECT_THAT(Trace({"div2"}).out, HasSubstr("FAIL  Div2(-1, 1)"));
}

TEST_F(TraceCommand, ReadsEachNotationOfASet) {
    for (const char* call : {"{1, 3} - 3", "{1, 3} - {3}", "2 + {4..9}", "{32}.in(32)",
                             "Set_N(5).get_n()", "{1} <= {}"})
        EXPECT_THAT(Trace({call}).out, AllOf(HasSubstr("ok    " + std::string(call) + "\n"),
                                             HasSubstr("step by step")));
}

TEST_F(TraceCommand, ShowsEveryTurnOnlyOnRequest) {
    EXPECT_THAT(Trace({"NumbOf_1(5)"}).out, HasSubstr("more turns"));
    EXPECT_THAT(Trace({"NumbOf_1(5)", "--all"}).out,
                AllOf(Not(HasSubstr("more turns")), testing::ContainsRegex("[+]+i +17 ")));
}

TEST_F(TraceCommand, DoesNotCallALuckyAnswerRight) {
    WriteFile(lab_ / "exercises/numb_of_1.hpp",
              "int NumbOf_1(int n) { int c; "
              "for (unsigned m = n < 0 ? 0U - n : n; m > 0; m >>= 1) c += m & 1; return c; }");
    for (const char* call : {"NumbOf_1(5)", "numb_of_1"})
        EXPECT_THAT(Trace({call}).out,
                    AllOf(HasSubstr("FAIL"), HasSubstr("read before it is set")));
}

TEST_F(TraceCommand, SaysWhyItCannot) {
    const std::map<std::string, std::string> complaints = {
        {"Div2(1, 32)", "does not allow"},
        {"BinRepl(40000)", "does not allow"},
        {"{1} + 33", "does not allow"},
        {"Div2(1)", "put it in quotes"},
        {"Div2(1, 9999999999)", "does not fit"},
        {"set_n", "passes, so there is no failure"},
        {"", "put it in quotes"}};
    for (const auto& [call, complaint] : complaints) {
        const Ran ran = Trace({call});
        EXPECT_EQ(ran.status, 2) << call;
        EXPECT_THAT(ran.err, HasSubstr(complaint));
    }
    const Ran broken = Trace({"Power2(3)"});
    EXPECT_EQ(broken.status, 1);
    EXPECT_THAT(broken.out, HasSubstr("does not compile"));
}

TEST_F(TraceCommand, IsUnderTheFirstFailureOfACheckAndOnAKeyOfWatch) {
    EXPECT_THAT(Bitlab({"check", "div2"}, {lab_.path()}).out,
                testing::ContainsRegex("Known mistake.*step by step.*x >> n +-1 .*FAIL  extremes"));

    WriteFile(lab_ / "exercises/bit_value.hpp",
              "int BitValue(int x, unsigned i) {\nfor (int k = 0; k < 20; ++k) x ^= 0;\nreturn x "
              ">> i;\n}");
    Terminal watch({"watch"}, {lab_.path(), {{"NO_COLOR", "1"}}});
    EXPECT_THAT(watch.ReadUntil("q: quit"),
                AllOf(HasSubstr("step by step"), HasSubstr("t: whole trace")));
    watch.Type("t");
    EXPECT_THAT(watch.ReadUntil("q: quit"), testing::ContainsRegex("[+]+k +11 "));
}

TEST_F(TraceCommand, KeepsAStudentsTextAsTextInTheReport) {
    WriteFile(lab_ / "exercises/div2.hpp",
              "int Div2(int x, unsigned n) { return x >> n /* <b>\x1b[2J */ >> 0; }");
    const Ran ran = Bitlab({"grade", "--only", "div2"}, {lab_.path()});
    EXPECT_THAT(ran.out, AllOf(HasSubstr("<b>\\x1b[2J"), Not(HasSubstr("\x1b"))));
    const std::string page = ReadFile(lab_ / "results/report.html");
    EXPECT_THAT(page, AllOf(HasSubstr("<td>x &gt;&gt; n /* &lt;b&gt;"), Not(HasSubstr("<b>"))));
}

}  // namespace
}  // namespace bitlab::test
