// These test the rules loops, branches and max_operators. Most cases go straight to bitlab-scan,
// which takes a few milliseconds for each.

#include "support/text.hpp"
#include "support/verdicts.hpp"

namespace bitlab::test {
namespace {

struct Scanned {
    /// Each loop and branch is a line "KIND: NAME".
    std::string control_flow;
    long long operators = -1;
};

/// Scans `int F(int x) { BODY }`, which follows `helpers` and is what the adapter calls.
Scanned ScanBody(const std::string& body, const std::string& helpers = "") {
    const Folder folder(Files{{"f.cpp", helpers + "\nint F(int x) { " + body + " }\n" +
                                            "namespace bitlab { int Serve() { return F(1); } }"}});
    const Ran ran = RunProgram({Program().parent_path() / "../lib/bitlab/bitlab-scan", "--puzzle",
                                "-std=c++20", folder / "f.cpp"});
    EXPECT_THAT(ran.out, HasSubstr("understood")) << helpers << body;
    Scanned scanned;
    for (const std::string& line : Split(ran.out, '\n')) {
        const std::vector<std::string> fields = Split(line, '\t');
        if (fields[0] == "loops" || fields[0] == "branches")
            scanned.control_flow += fields[0] + ": " + fields[3] + "\n";
        if (fields[0] == "operators" && fields[3] == "F") scanned.operators = std::stoll(fields[4]);
    }
    return scanned;
}

TEST(PuzzleRules, FindEachLoopAndBranch) {
    struct Case {
        const char* says;
        const char* body;
        const char* helpers = "";
    };
    const std::vector<Case> cases = {
        {"loops: a for loop", "for (;;) {}"},
        {"loops: a for loop", "int all[2] = {}; for (int one : all) x += one; return x;"},
        {"loops: a while loop", "return G(x);", "auto G(auto x) { while (x) --x; return x; }"},
        {"loops: a do loop", "do {} while (--x); return x;"},
        {"loops: a goto that jumps back", "again: goto again;"},
        {"loops: recursion", "return F(x);"},
        {"loops: recursion", "return G(x);", "int F(int); int G(int x) { return F(x); }"},
        {"loops: recursion", "auto f = [](auto g) -> int { return g(g); }; return f(f);"},
        {"loops: recursion", "static int (*f)() = [] { return f(); }; return f();"},
        {"loops: a for loop", "return p(x);", "int G(int) { for (;;) {} } int (*p)(int) = G;"},
        {"loops: a for loop", "S s; return x;", "struct S { ~S() { for (;;) {} } };"},
        {"loops: a for loop", "return t[x];",
         "int t[9]; int Fill() { for (int& e : t) e = 1; return 0; } int filled = Fill();"},
        {"loops: a for loop", "return p(x);",
         "int G(int) { for (;;) {} } int (*p)(int); const bool ready = (p = G);"},
        {"loops: recursion", "return p(x);",
         "int (*p)(int); int G(int x) { return p(x); } bool ready = (p = G);"},
        {"loops: a for loop", "Outer o; return o.in[0].n;",
         "int G() { for (;;) {} } struct In { int n = G(); }; struct Outer { In in[1]; };"},
        {"branches: an if statement", "if (x) return 1; return 0;"},
        {"branches: an if statement", "if constexpr (false) {} else if (x) {} return 0;"},
        {"branches: a switch statement", "switch (x) {} return 0;"},
        {"branches: the operator ?:", "return x ? 1 : 2;"},
        {"branches: the operator ?:", "return x ?: 2;"},
        {"branches: the operator ?:", "return S{x}.b;", "struct S { int a, b = a ? 1 : 2; };"},
        {"branches: the operator &&", "return x && false;"},
        {"branches: the operator or", "return x or 1;"},
        {"branches: the operator ||", "return G(x, x);", "int G(auto... x) { return (... || x); }"},
        {"branches: the operator ?:", "int r = (x = x ? 1 : 2, 0); return x + r;"},
        {"branches: goto", "goto on; on: return x;"},
        {"branches: catch", "try { return x; } catch (...) { return 0; }"},
        {"branches: a loop that never repeats", "while (x) { return 1; } return 0;"}};
    for (const Case& one : cases)
        EXPECT_THAT(ScanBody(one.body, one.helpers).control_flow, HasSubstr(one.says)) << one.body;
}

TEST(PuzzleRules, KeepLoopsAndBranchesApart) {
    EXPECT_EQ(ScanBody("while (x > 9) x >>= 1; return x;").control_flow, "loops: a while loop\n");
    EXPECT_THAT(ScanBody("goto on; on: return x;").control_flow, Not(HasSubstr("loops")));
}

TEST(PuzzleRules, CountOperatorsAsIfEachCallWereWrittenOut) {
    struct Case {
        int operators;
        const char* body;
        const char* helpers = "";
    };
    const std::vector<Case> cases = {
        {8, "return !(~x & -x) + (x << 1 < x * 3);"},
        {3, "x ^= 1; x++; --x; return x;"},
        {0, "int a[1] = {x}, *p = &x; x = *p, x = a[0]; return static_cast<char>(x);"},
        {1, "const int k = 1 << 4; return x & (-1 + k * sizeof(x + 1));"},
        {2, "int k = 1; return x & k << 4;"},
        {4, "return x ? x + 1 : x - 1 - x;"},
        {2, "return x + 1 ?: 2;"},
        {1, "decltype(x + 1) y = ~x; return y;"},
        {1, "S<40> s{x}; S<40> t = s; return t.n;",
         "template <int N> struct S { int x, n = ~x, a[N / 8 + 1] = {N - 1}; };"},
        {1, "D d; B& b = d; return b.G(x);",
         "struct B { virtual int G(int) = 0; virtual int Unused(int x) { return x + 1; } };"
         "struct D : B { int G(int x) override { return ~x; } };"},
        {5, "return G(x) | G(x);", "int G(int x) { return ~x + 1; }"},
        {4, "auto g = [](int y) { return ~y + 1; }; return g(g(x));"},
        {2, "return g(g(x));", "const auto g = [](auto y) { return ~y; };"},
        {1, "return Call([](int y) { return ~y; });", "int Call(int (*)(int));"},
        {2, "return G(x, x, x);", "int G(auto... x) { return (x + ...); }"},
        {3, "return G<3>(x);",
         "template <int N> int G(int x) { if constexpr (N == 0) return x; else return G<N - "
         "1>(~x); "
         "}"},
        {3, "return (S(x) + S(x)).n;",
         "struct S { int n; S(int x) : n(~x) {} S operator+(const S& o) { n |= o.n; return *this; "
         "} "
         "};"}};
    for (const Case& one : cases)
        EXPECT_EQ(ScanBody(one.body, one.helpers).operators, one.operators) << one.body;
}

TEST(PuzzleRules, FollowAChainOfCallsOfAnyLength) {
    std::string chain = "int F(int); int G0(int x) { return F(x); }";
    for (int i = 1; i <= 3000; ++i)
        chain += Format("int G{}(int x) { return ((~G{}(x))); }", i, i - 1);
    const Scanned scanned = ScanBody("return G3000(x);", chain);
    EXPECT_EQ(scanned.operators, 3000);
    EXPECT_THAT(scanned.control_flow, HasSubstr("recursion"));
}

/// Returns what `bitlab check` prints under `rules`.
std::string CheckPuzzle(const std::string& exercise, const std::string& rules, Files files) {
    files["rubric.yaml"] = "rules: " + rules;
    const Folder folder(files);
    const Ran ran = Bitlab({"check", exercise, "--dir", ".", "--rubric", "rubric.yaml"},
                           {folder.path(), {{"COLUMNS", "400"}}});
    std::string words;
    for (const std::string& word : Split(ReplaceAll(ran.out + ran.err, "\n", " "), ' '))
        words += word.empty() ? "" : word + " ";
    return words;
}

TEST(PuzzleRules, SeeOnlyWhatTheGradedCallRuns) {
    const Files files = {{"helper.hpp", "inline int Sign(int x) { return x >> 31; }"},
                         {"div2.hpp", R"code(#include <cassert>
#include <climits>
#include <iostream>
#include "helper.hpp"
#define ADD(to, value) do { to += value; } while (0)
constexpr unsigned Ones(int count) { unsigned all = 0; while (count--) all += all + 1; return all; }
inline bool IsCount(unsigned n) { return n == 0 || n < 32; }
inline int Unused(int x) { return x ? Unused(x - 1) : 0; }
int Div2(int x, unsigned n) {  // if, for
    static_assert(INT_MIN < 0 && Ones(1) == 1);
    assert(IsCount(n) && x >= INT_MIN);
    if constexpr (sizeof(int) > 4) { for (;;) std::cerr << x + 1; }
    std::cerr << "" << std::flush;
    ADD(x, Sign(x) & ~(Ones(32) << n));
    ADD(x, Sign(x) & (INT_MAX > 0 ? 0 : 1));
    return x >> n;
}
int main() { for (int i = 0; i < 3; ++i) if (i) Div2(i, 1); })code"}};
    EXPECT_THAT(CheckPuzzle("div2", "{forbid: [loops, branches], max_operators: 8}", files),
                AllOf(HasSubstr("div2.hpp:9"),
                      HasSubstr("Div2 uses 9 operators, and this exercise allows at most 8. The "
                                "functions that it calls add 2 "),
                      Not(HasSubstr("does not allow"))));
}

TEST(PuzzleRules, SeeIntoTheLibraryAndIntoAnAssertionThatWorks) {
    const Files files = {{"power2.hpp", R"code(#include <algorithm>
#include <cassert>
#include <functional>
unsigned Power2(unsigned n) {
    n = std::min(n, 31U);
    std::fill(&n, &n, 0);
    std::ranges::count(&n, &n, 0U);
    assert(n > 0 || (n = 0) == 0);
    return std::bit_or<>()(1U << n, 0U);
})code"}};
    EXPECT_THAT(
        CheckPuzzle("power2", "{forbid: [loops, branches], max_operators: 5}", files),
        AllOf(
            HasSubstr("power2.hpp:5"), HasSubstr("std::min, which counts as a branch"),
            HasSubstr("std::fill, which counts as a loop, and this exercise does not allow loops"),
            HasSubstr("std::count, which"), HasSubstr("8: This line uses an assert that changes"),
            HasSubstr("uses 6 operators")));
}

TEST(PuzzleRules, HoldEachOperationOfAClassToTheLimit) {
    const Files files = {{"set_n.hpp", Reference("set_n")}};
    const std::string said =
        CheckPuzzle("set_n", "{forbid: [loops, branches], max_operators: 3}", files);
    EXPECT_THAT(said, AllOf(HasSubstr("in uses 4 operators, and this exercise allows at most 3 in "
                                      "each operation"),
                            HasSubstr("operator- uses 4"), Not(HasSubstr("operator+ uses")),
                            Not(HasSubstr("does not allow"))));
}

}  // namespace
}  // namespace bitlab::test
