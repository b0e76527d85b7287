#include <algorithm>
#include <csignal>

#include "support/terminal.hpp"

namespace bitlab::test {
namespace {

class Watching : public testing::Test {
protected:
    Watching() {
        fs::copy(Sources() / "exercises", lab_ / "exercises", fs::copy_options::recursive);
    }

    Terminal Start(std::vector<std::string> flags = {}) const {
        flags.insert(flags.begin(), "watch");
        return Terminal(flags, {lab_.path(), {{"NO_COLOR", "1"}}});
    }

    /// Saves as many editors do: under another name, which then takes the file's place.
    void Save(const std::string& path, const std::string& text) const {
        WriteFile(lab_ / "exercises" / path, text);
    }

    static std::string NextScreen(Terminal& watch) { return watch.ReadUntil("q: quit"); }

    Folder lab_;
};

TEST_F(Watching, LeadsFromAStubThroughAMistakeToTheNextExercise) {
    Terminal watch = Start();
    EXPECT_THAT(NextScreen(watch),
                AllOf(HasSubstr("0 of 6 pass"), HasSubstr("exercises/bit_value/README.md")));

    Save("bit_value/bit_value.hpp", "int BitValue(int x, unsigned i) { return x & (1u << i); }");
    EXPECT_THAT(NextScreen(watch), HasSubstr("BitValue(2, 1)"));
    watch.Type("h");
    EXPECT_THAT(NextScreen(watch), AllOf(HasSubstr("BitValue(2, 1)"), HasSubstr("\nHint ")));

    Save("bit_value/bit_value.hpp", Reference("bit_value"));
    EXPECT_THAT(NextScreen(watch),
                AllOf(HasSubstr("1 of 6 pass"), HasSubstr("exercises/power2/README.md")));
    watch.Type("g");
    EXPECT_THAT(NextScreen(watch), HasSubstr("bit_value  8 / 10"));

    watch.Type("q");
    EXPECT_EQ(watch.Wait().status, 0);
    EXPECT_TRUE(watch.Echoes());
}

TEST_F(Watching, TurnsToTestsAndSpeedOnceEverythingPasses) {
    for (const char* name : {"bit_value", "power2"}) {
        fs::copy(Sources() / "solutions" / name, lab_ / "exercises" / name,
                 fs::copy_options::recursive | fs::copy_options::overwrite_existing);
    }
    Save("power2/power2_test.cpp",
         "#include <gtest/gtest.h>\n#include \"power2.hpp\"\n"
         "TEST(Power2, Mistaken) { EXPECT_EQ(Power2(3), 9); }\n");
    lab_.Write({{"short.yaml",
                 "format: 1\nexercises:\n  div2: {enabled: false}\n  bin_repl: {enabled: false}\n"
                 "  numb_of_1: {enabled: false}\n  set_n: {enabled: false}\n"}});
    Terminal watch = Start({"--rubric", "short.yaml"});
    EXPECT_THAT(NextScreen(watch), HasSubstr("2 of 2 pass"));
    EXPECT_THAT(NextScreen(watch),
                AllOf(HasSubstr("bit_value has full marks."), HasSubstr("*bit_value [+power2]"),
                      HasSubstr("which is 8, to equal 9"),
                      HasSubstr("Next: fix the test Power2.Mistaken")));
    Save("power2/power2_test.cpp", ReadFile(Sources() / "solutions/power2/power2_test.cpp"));
    EXPECT_THAT(NextScreen(watch), HasSubstr("every exercise has full marks"));
}

TEST_F(Watching, KeepsTheFirstFaultOnTheScreen) {
    Terminal watch = Start();
    NextScreen(watch);
    Save("set_n/set_n.hpp", "struct Set_N { unsigned n = 0; unsigned get_n() { return n | 0; } };");
    NextScreen(watch);
    watch.Type("h");
    const std::string screen = NextScreen(watch);
    EXPECT_THAT(screen, AllOf(HasSubstr("FAIL  membership"), HasSubstr("to see the rest")));
    EXPECT_LT(std::count(screen.begin(), screen.end(), '\n'), Terminal::kRows);
    watch.Resize(60);
    EXPECT_THAT(NextScreen(watch), HasSubstr("FAIL  inequality"));
}

TEST_F(Watching, ChecksAgainWhatIncludesTheSavedFile) {
    Save("power2/helper.hpp", "inline unsigned One() { return 1; }");
    Save("power2/power2.hpp",
         "#include \"helper.hpp\"\nunsigned Power2(unsigned n) { return One() << n; }");
    Terminal watch = Start();
    EXPECT_THAT(NextScreen(watch), HasSubstr("+power2"));
    Save("power2/helper.hpp", "inline unsigned One() { return 3; }");
    EXPECT_THAT(NextScreen(watch), HasSubstr("!power2"));
}

TEST_F(Watching, SkipsOnRequestAndLeavesTheTerminalSaneAfterCtrlC) {
    Terminal watch = Start();
    NextScreen(watch);
    EXPECT_FALSE(watch.Echoes());
    watch.Type("n");
    EXPECT_THAT(NextScreen(watch), HasSubstr("[power2]"));
    watch.Type("\003");
    EXPECT_EQ(watch.Wait().status, 128 + SIGINT);
    EXPECT_TRUE(watch.Echoes());
}

}  // namespace
}  // namespace bitlab::test
