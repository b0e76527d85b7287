// These test that the rules judge all that the worker can run, and nothing else. Each line of a
// fixture that must be accused ends in "// !". A report names five lines at most.

#include "support/installed_kit.hpp"
#include "support/text.hpp"
#include "support/verdicts.hpp"

namespace bitlab::test {
namespace {

constexpr const char* kRightPower2 = "unsigned Power2(unsigned n) { return 1U << n; }\n";

std::vector<int> MarkedLines(const std::string& code) {
    std::vector<int> marked;
    int number = 0;
    for (const std::string& line : Split(code, '\n')) {
        ++number;
        if (line.ends_with("// !")) marked.push_back(number);
    }
    return marked;
}

/// Expects the marked lines and no others to break `rules`, and returns what the student is told.
std::string ExpectAccused(const std::string& code, const std::string& exercise = "power2",
                          const std::string& rules = "{}") {
    const Folder folder(Files{{"rubric.yaml", "rules: " + rules}});
    const ExerciseResult result =
        GradeFiles(exercise, {{exercise + ".hpp", code}}, {"--rubric", folder / "rubric.yaml"});
    std::vector<int> accused;
    accused.reserve(result.problems.size());
    for (const Message& problem : result.problems) accused.push_back(problem.line);
    EXPECT_EQ(accused, MarkedLines(code)) << TextOf(result.problems);
    EXPECT_EQ(result.status, accused.empty() ? Status::kPassed : Status::kRuleViolation);
    EXPECT_EQ(result.rules_doubt, "");
    return TextOf(result.problems);
}

/// Returns what bitlab-scan prints for `code`, whose F the adapter calls.
std::string ScanCode(const std::string& code, const std::string& library = "") {
    const Folder folder({{"f.cpp", code + "\nnamespace bitlab { int Serve() { return F(1); } }"},
                         {"library.hpp", library}});
    return RunProgram({Program().parent_path() / "../lib/bitlab/bitlab-scan", "--puzzle",
                       "-std=c++20", folder / "f.cpp"})
        .out;
}

// The scanner's precompiled <string> has no function bodies.
TEST(RulesReach, WhatTheLibraryCalls) {
    ExpectAccused(R"(#include <string>
#include <memory>
#include <optional>
#include <unordered_set>
struct Half {
    explicit Half(unsigned n) : n(n / 2) {}  // !
    Half(unsigned a, unsigned b) : n(a / b) {}
    unsigned n;
};
template <class T> struct Third { T n; Third() : n(0) {} Third(T n) : n(n / 3) {} };  // !
struct Key {
    unsigned n;
    bool operator==(Key other) const { return n % 4 == other.n; }  // !
    bool operator>(Key other) const { return n % 5 > other.n; }
};
bool operator<(Key a, Key b) { return a.n % 6 < b.n; }  // !
template <> struct std::hash<Key> {
    std::size_t operator()(Key key) const { return key.n % 7; }  // !
};
unsigned Power2(unsigned n) {
    std::optional<Half>().emplace(n);
    std::make_shared<Third<unsigned>>(n);
    std::unordered_set<Key>().insert(std::min(Key{n}, Key{1}));
    return 1U << n;
})");
}

TEST(RulesReach, WhatOnlyTheCompilerCalls) {
    ExpectAccused(R"(#include <utility>
unsigned two = 2;
template <class T> struct Range {
    T n;
    T* begin() { return &n + n / 99; }  // !
    T* end() { return &n + 1; }
    T Unused() { return n / two; }
};
struct Pair { template <int I> unsigned get() const { return I / two; } };  // !
template <> struct std::tuple_size<Pair> { static constexpr int value = 1; };
template <> struct std::tuple_element<0, Pair> { using type = unsigned; };
struct Member { unsigned n; Member() : n(1 / two) {} };  // !
struct Innocent { unsigned n; Innocent() : n(1) {} Innocent(unsigned a) : n(a / two) {} };
struct Whole { Member member; Innocent innocent; };
struct Base { unsigned n; Base(unsigned a) : n(a % two) {} };  // !
struct Heir : Base { using Base::Base; };
void Tidy(unsigned* n) { *n /= two; }  // !
unsigned Power2(unsigned n) {
    for (unsigned each : Range<unsigned>{n}) n = each;
    const auto [first] = Pair();
    Whole whole;
    [[gnu::cleanup(Tidy)]] unsigned kept = Heir(first).n + whole.member.n;
    return 1U << n;
})");
}

TEST(RulesReach, WhatTheStartOfTheProgramPrepares) {
    ExpectAccused(R"(using Step = unsigned (*)(unsigned);
Step first, table[2];
Step& Slot() { static Step slot; return slot; }
unsigned A(unsigned n) { return n / 2; }  // !
unsigned B(unsigned n) { return n / 3; }  // !
unsigned C(unsigned n) { return n / 4; }  // !
unsigned D(unsigned n) { return n / 5; }  // !
const bool is_set = (first = A);
[[gnu::constructor]] void Prepare() { table[0] = B; }
struct Setter { Setter() { Slot() = C; } };
const struct { Setter setter; } setters;
struct Holder { static inline const int kDone = (table[1] = D, 0); };
Step last;
bool has_last = (last = [](unsigned n) { return n % 6; });  // !
unsigned Power2(unsigned n) { return 1U << first(table[n & 1](Slot()(last(n)))); })");
}

TEST(RulesReach, OperatorsAndMathOnLibraryTypes) {
    ExpectAccused(R"(#include <chrono>
#include <valarray>
unsigned Power2(unsigned n) {
    std::chrono::seconds time(n);
    time = time / 2;  // !
    time %= 2;  // !
    std::valarray<double> all(n, 1);
    all = all / 2.0;  // !
    all = std::pow(2.0, all);  // !
    return 1U << n;
})");
}

TEST(RulesReach, FunctionsFromOutsideTheStandardLibrary) {
    EXPECT_THAT(ExpectAccused(R"(#include <strings.h>
#include <ext/numeric>
extern "C" int __popcountdi2(long);
namespace by_hand { extern "C" long lround(double); }
unsigned Power2(unsigned n) {
    n += ffs(0);  // !
    n += __popcountdi2(0);  // !
    n += std::__lg(1);  // !
    n *= __gnu_cxx::power(1, 2);  // !
    n += by_hand::lround(0);  // !
    return 1U << n;
})"),
                HasSubstr("uses ffs (not part of standard C++), which this exercise does not"));
    EXPECT_THAT(ScanCode("#include \"library.hpp\"\nint F(int x) { return other::Ones(x); }",
                         "namespace other { int Ones(int); }"),
                HasSubstr("builtins\t2\t2\tother::Ones"));
}

TEST(RulesReach, NothingThatIsInnocent) {
    // A table of addresses that is too long to be set one by one goes into a shared section.
    const std::string table = "{" + Join(std::vector<std::string>(40, "@"), ", ") + "}";
    ExpectAccused(Format(R"(#include <unistd.h>
#include <cassert>
#include <chrono>
#include <cstdio>
#include <cstring>
#include <string>
#include <vector>
unsigned calls = 0, bits = 32;
const unsigned kBytes = bits / 8;
unsigned Power2(unsigned n);
bool SelfTest(unsigned n) { return Power2(n) / 2 == Power2(n - 1); }
const bool kTested = SelfTest(3);
[[gnu::constructor]] void Banner() { std::fprintf(stderr, "%u bytes\n", bits / 8); }
unsigned Same(unsigned n) { return n; }
unsigned Half(unsigned n) { return n / 2; }
struct Box { unsigned n; unsigned Third() const { return n / 3; } } box;
constexpr std::chrono::seconds kPause(10);
unsigned Power2(unsigned n) {
    calls = 1;
    box = Box{n};
    unsigned (*steps[])(unsigned) = {};
    if (n >= bits) {
        std::vector<std::string> all = {std::to_string(n)};
        for (auto it = all.begin(); it != all.end(); ++it) assert(write(2, it->data(), strlen("a")));
        usleep((kPause / 2).count());
        putchar_unlocked('/');
    }
    return 1U << steps[n](n);
}
int main() { unsigned (*tests[])(unsigned) = {}; return tests[calls](kBytes); })",
                         ReplaceAll(table, "@", "Same"), ReplaceAll(table, "@", "Half")));
}

TEST(RulesReach, NoSelfTestThatSharesCodeWithTheAnswer) {
    ExpectAccused(R"(#include <cstdio>
unsigned masks[32], asked;
struct Digits {
    unsigned all[2];
    const unsigned* begin() const { return all + all[0] % 1; }
    const unsigned* end() const { return all + 2; }
};
void Prepare() { for (unsigned i = 0; i < 32; ++i) masks[i] = 1U << i; }
unsigned Power2(unsigned n) { if (asked++ == 0) Prepare(); return masks[Digits{{n, 0}}.all[0]]; }
bool Check() {
    Prepare();
    char text[40], format[] = {'%', 'b', 0};
    for (const unsigned digit : Digits{{1, 2}}) std::snprintf(text, 40, format, digit);
    asked = 0;
    return masks[3] / 2 == masks[2];
}
const bool kIsChecked = Check();)");
}

TEST(RulesReach, WhatATemplateOrInvokeRuns) {
    ExpectAccused(R"(#include <cmath>
#include <functional>
unsigned roots[2];
const int kDone = std::invoke([](unsigned* to) { return *to = std::sqrt(4); }, roots);  // !
template <typename T> struct Last {
    T n;
    unsigned& result;
    ~Last() { result = std::pow(T(roots[0]), n); }  // !
};
unsigned Power2(unsigned n) { unsigned result = 0; Last<double>{1.0 * n, result}; return result | 0; })");
}

TEST(RulesReach, APuzzleFollowsTheLibraryAndTheCompiler) {
    ExpectAccused(R"(#include <cassert>
#include <memory>
#include <optional>
struct Deep {
    unsigned n;
    Deep(unsigned m) : n(m == 0 ? 0 : std::optional<Deep>(m - 1)->n + 1) {}  // !
};
struct Slow { ~Slow() { for (int i = 0; i < 1; ++i) {} } };  // !
struct Range {
    int* begin() { while (false) {} return nullptr; }  // !
    int* end() { return nullptr; }
};
struct Part { Part() { for (int i = 0; i < 1; ++i) {} } };  // !
struct Whole { Part part; };
struct Check { Check(unsigned, int = 0) { for (;;) break; } };
unsigned Power2(unsigned n) {
    assert(std::make_optional<Check>(n));
    std::make_unique<Slow>();
    Whole whole;
    for (int each : Range()) n += each;  // !
    return 1U << Deep(n).n;
})",
                  "power2", "{forbid: [loops]}");
}

TEST(RulesReach, APuzzleCountsOnceWhatNoCallNames) {
    EXPECT_THAT(ExpectAccused(R"(unsigned (*flip)(unsigned), (*shift)(unsigned);
unsigned Flip(unsigned n) { return ~n; }
const bool is_set = (flip = Flip, shift = [](unsigned n) { return 1U << n; });
struct Part { unsigned n; Part() : n(1) { n = n - n; } };
struct Whole { Part part; };
unsigned Power2(unsigned n) {  // !
    Whole whole;
    return shift(flip(flip(n))) | whole.part.n;
})",
                              "power2", "{max_operators: 3}"),
                HasSubstr("Power2 uses 4 operators"));
}

TEST(RulesReach, AnAssertionThatHasTheLibraryChangeSomething) {
    ExpectAccused(R"(#include <algorithm>
#include <cassert>
#include <cstdio>
#include <utility>
#include <vector>
bool Keep(std::vector<int>& all) { all.push_back(1); return true; }
bool Try(int n) { std::vector<int> own; own.push_back(n); return own.size() == 1; }
void BinRepl(short n) {
    int one = n & 1, two[2] = {};
    std::vector<int> all(1);
    assert(Try(n) && all.begin() != all.end() && all[0] == 0 && std::is_sorted(two, two + 2));
    assert(std::exchange(one, 1) < 2);  // !
    assert(Keep(all));  // !
    assert(std::fill_n(two, 1, 0));  // !
    struct Later { int& to; ~Later() { to = 1; } };
    assert((Later{one}, true));  // !
    assert(std::putchar('0'));  // !
})",
                  "bin_repl", "{forbid: [branches]}");
    ExpectAccused(R"(#include <cassert>
#include <new>
unsigned Power2(unsigned n) {
    assert(new (&n) unsigned(n + 0));  // !
    return 1U << n;
})",
                  "power2", "{forbid: [branches]}");
}

/// Returns a BinRepl that makes `call` with "%016b" in `narrow` and `wide`.
std::string PrintingWith(const std::string& call) {
    return R"(#include <cstdarg>
#include <cstdio>
#include <cwchar>
void Print(int n, ...) {
    char narrow[] = "%016a", text[40];
    wchar_t wide[] = L"%016a", wide_text[40];
    ++narrow[4], ++wide[4];
    va_list values;
    va_start(values, n);
)" + call + R"(
    va_end(values);
}
void BinRepl(short n) { Print(n & 65535, n & 65535); })";
}

TEST(RulesReach, ABinaryFormatThatIsBuiltAtRunTime) {
    for (const std::string call : {"printf(narrow, n);", "vdprintf(1, narrow, values);"}) {
        EXPECT_THAT(ExpectAccused(PrintingWith(call + "  // !"), "bin_repl"),
                    HasSubstr("uses printf's %b"));
    }
    EXPECT_THAT(ExpectAccused(PrintingWith("swprintf(wide_text, 40, wide, n);  // !"), "bin_repl"),
                HasSubstr("uses sprintf's %b"));
}

TEST(RulesReach, NoOtherFormatThatIsBuiltAtRunTime) {
    ExpectAccused(PrintingWith(R"(if (n == 1) fprintf(stderr, narrow, n), dprintf(2, "%b", n);
    const char digit[] = {'%', 'd', 0};
    for (int i = 15; i >= 0; --i) printf(digit, n >> i & 1);)"),
                  "bin_repl");
    ExpectAccused(R"(#include <cstdio>
unsigned Power2(unsigned n) { const char f[] = {'%', 'b', 0}; printf(f, n); return 1U << n; })");
}

// Not every library that we support has std::format, so this brings a small one.
TEST(RulesReach, ABinaryFieldOfStdFormat) {
    const std::string facts = ScanCode(R"(#include "library.hpp"
int F(int x) {
    std::format("{:0{}b}", x, 16);
    std::cout << "" << std::format("{0:b}", x);
    std::cerr << std::format("{:b}", x) << "";
    return *std::format("{{:b}} {:d}b {:%b}", x, x);
})",
                                       R"(namespace std {
const char* format(const char*, ...);
extern struct ostream { ostream& operator<<(const char*); } cout, cerr;
})");
    std::vector<std::string> found = Split(facts, '\n');
    std::erase_if(found, [](const std::string& line) { return !line.starts_with("printf_"); });
    EXPECT_THAT(found, ElementsAre("printf_binary\t3\t3\tstd::format's {:b}",
                                   "printf_binary\t4\t4\tthe format {:b}"));
}

std::string Repeated(const std::string& text, std::size_t times) {
    return Join(std::vector<std::string>(times, text), "");
}

TEST(RulesReach, BehindALargeTable) {
    ExpectAccused(R"(#define X4(n) n, n + 1, n + 2, n + 3
#define X16(n) X4(n), X4(n + 1), X4(n + 2), X4(n + 3)
#define ROW(n) X16(n), X16(n + 1), X16(n + 2), X16(n + 3)
#define PAGE(n) ROW(n), ROW(n + 1), ROW(n + 2), ROW(n + 3), ROW(n + 4), ROW(n + 5), ROW(n + 6), ROW(n + 7)
#define BOOK(n) PAGE(n), PAGE(n + 1), PAGE(n + 2), PAGE(n + 3), PAGE(n + 4), PAGE(n + 5), PAGE(n + 6), PAGE(n + 7)
#define SHELF(n) BOOK(n), BOOK(n), BOOK(n), BOOK(n), BOOK(n), BOOK(n), BOOK(n), BOOK(n)
const char kTable[65536] = {SHELF(0), SHELF(1)};
unsigned Power2(unsigned n) { return 1U << (n % 32 + kTable[0]); }  // !)",
                  "power2", "{}\nlimits: {compile_seconds: 3}");
}

TEST(RulesReach, BehindMoreFactsAndDeeperCodeThanIsUsual) {
    // Each line of the table gives a fact, and Clang's own limit on parentheses is 256.
    ExpectAccused("const char kTable[] = {\n" + Repeated("~0,\n", 50'000) + "};\n" +
                  "unsigned Power2(unsigned n) {\nn = " + Repeated("(", 300) + "n" +
                  Repeated(")", 300) + ";\nreturn kTable[n] << n % 32;  // !\n}");
    EXPECT_THAT(ScanCode("int F(int x) { return " + Repeated("~", 5'000) + "x % 2" +
                         Repeated(" | x", 5'000) + "; }"),
                AllOf(HasSubstr("division"), HasSubstr("understood")));
}

TEST(RulesDoubt, GivesTheTrueReason) {
    const InstalledKit kit;
    const fs::path scanner = kit / "lib/bitlab/bitlab-scan";
    // This passes the trial of the scanner, and then goes wrong in the way that the code asks for.
    WriteFile(scanner, R"(#!/bin/sh
if grep -q Crashes scanned.cpp; then exit 139; fi
if grep -q Rejected scanned.cpp; then printf 'rejected\t0\t0\tno such thing\n'; exit; fi
printf 'division\t3\t3\t/\nbitwise\t4\t4\t&\nunderstood\t0\t0\t\n'
)");
    RunProgram({"chmod", "a+rx", scanner});
    for (const auto& [name, reason] :
         {std::pair("Crashes", "the program that reads this code stopped before the end"),
          std::pair("Rejected", "Clang does not accept this code (no such thing)")}) {
        const Folder work(Files{{"power2.hpp", Format("struct {};\n{}", name, kRightPower2)}});
        const Ran ran = RunProgram(
            {kit.program(), "grade", work.path(), "--only", "power2", "--out", work / "out"});
        ASSERT_EQ(ran.status, 0) << ran.err;
        const ExerciseResult result =
            ResultFromJson(ReadFile(work / "out/result.json"), "").exercises.at(0);
        EXPECT_EQ(result.status, Status::kPassed);
        EXPECT_EQ(result.rules_doubt,
                  Format("The rules could not be checked in full, because {}.", reason));
        EXPECT_THAT(TextOf(result.notes), HasSubstr(result.rules_doubt));
    }
}

}  // namespace
}  // namespace bitlab::test
