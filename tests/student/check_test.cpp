#include "support/harness.hpp"

namespace bitlab::test {
namespace {

constexpr const char* kFlooringDiv2 = "inline int Div2(int x, unsigned n) { return x >> n; }\n";

TEST(Check, FailsUntilTheAnswerIsRight) {
    const Folder lab(Files{{"exercises/div2/div2.hpp", kFlooringDiv2}});
    const Ran wrong = Bitlab({"check", "div2"}, {.folder = lab.path()});
    EXPECT_EQ(wrong.status, 1);
    EXPECT_THAT(wrong.out, AllOf(HasSubstr("Div2(-1, 1)"), HasSubstr("Known mistake"),
                                 HasSubstr("^^^^^^^^"), HasSubstr("\nNext: ")));

    lab.Write({{"exercises/div2/div2.hpp", Reference("div2")}});
    EXPECT_EQ(Bitlab({"check", "div2"}, {.folder = lab.path()}).status, 0);
    EXPECT_EQ(Bitlab({"check"}, {.folder = lab.path()}).status, 1) << "the others are missing";
    EXPECT_FALSE(fs::exists(lab / "results"));
}

TEST(Check, ExplainsTheCompileErrorsThatMostBeginnersMeet) {
    const Folder lab(Files{
        {"bin_repl.hpp", "#include <iostream>\nvoid BinRepl(short n) { std::cout << n & 1; }"},
        {"set_n.hpp", "struct Set_N { explicit Set_N(unsigned); Set_N One() { return 1U; } };"}});
    EXPECT_THAT(Bitlab({"check", "--dir", lab.path()}).out,
                AllOf(HasSubstr("bin_repl.hpp:2: C++ works out the stream's << before the &"),
                      HasSubstr("set_n.hpp:1: This gives a number where a Set_N is needed.")));
}

TEST(GradeCommand, WritesItsReportsEvenUnderThePassMark) {
    const Folder lab(Files{{"exercises/div2/div2.hpp", kFlooringDiv2}});
    const Ran under = Bitlab({"--only", "div2", "--fail-under", "15"}, {.folder = lab.path()});
    EXPECT_EQ(under.status, 1);
    EXPECT_THAT(under.out, HasSubstr("Report: results/report.html\nNext: "));
    EXPECT_THAT(ReadFile(lab / "results/report.html"), HasSubstr("Div2(-1, 1)"));
    EXPECT_EQ(Bitlab({"--only", "div2", "--fail-under", "1"}, {.folder = lab.path()}).status, 0);
}

}  // namespace
}  // namespace bitlab::test
