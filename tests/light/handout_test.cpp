#include <csignal>
#include <thread>

#include "formats/rubric.hpp"
#include "support/harness.hpp"
#include "support/small_course.hpp"
#include "support/text.hpp"

namespace bitlab::test {
namespace {

std::string WithoutTrace(std::string report) {
    const std::size_t start =
        std::min(report.find("        Your code, step by step"), report.size());
    const std::size_t end =
        std::min(report.find("  FAIL", start), report.find("        more: ", start));
    return report.erase(start, end - start);
}

/// CMakeLists.txt builds the handout. Each test has its work in a folder of its own.
class InAHandout : public testing::Test {
protected:
    InAHandout() {
        fs::copy(Sources() / "exercises", work_ / "exercises", fs::copy_options::recursive);
        fs::create_directory(work_ / "tmp");
    }

    std::vector<std::string> Light(std::vector<std::string> words) const {
        words.insert(words.begin(), BITLAB_LIGHT_LAB "/bitlab");
        return words;
    }

    void Save(const std::string& name, const std::string& text, const char* ending = ".hpp") const {
        WriteFile(work_ / "exercises" / name / (name + ending), text);
    }

    /// Waits until the program has printed `text`. The test's own time limit ends a wait in vain.
    static void Await(const Child& child, const std::string& text) {
        while (!Contains(ReplaceAll(child.OutputSoFar(), "\n", " "), text))
            std::this_thread::sleep_for(std::chrono::milliseconds(20));
    }

    Folder work_;
    Setting setting_{work_.path(), {{"BITLAB_LIGHT", "1"}, {"TMPDIR", work_ / "tmp"}}};
};

TEST_F(InAHandout, WordsEachVerdictAsTheFullGraderDoes) {
    const std::vector<std::pair<std::string, std::string>> answers = {
        {"bit_value", "int BitValue(int x, unsigned i) { return x & (1U << i); }"},
        {"power2", "unsigned Power2(unsigned n) { return 2 ^ n; }"},
        {"power2", Reference("power2") + "int main() { Power2(1); }\n"},
        {"div2", "int Div2(int x, unsigned n) { return x < 0 ? -(-x >> n) : x >> n; }"},
        {"div2", "int Div2(int x, unsigned n) { return x >> n }"},
        {"div2", "int div2(int x, unsigned n) { return x >> n; }"},
        {"bin_repl", ReplaceAll(Reference("bin_repl"), "(n >> i)", "(n >> (15 - i))")},
        {"set_n", ReplaceAll(Reference("set_n"), "code_ & ~Bit(k)", "code_ ^ Bit(k)")},
        {"set_n", ReplaceAll(Reference("set_n"), "code_ & ~other.code_);",
                             "this == &other ? code_ : code_ & ~other.code_);")},
        {"power2", "long long Power2(unsigned n) { return 1 << n; }"}};
    for (const auto& [name, header] : answers) {
        Save(name, header);
        const Ran full = Bitlab({"check", name}, {work_.path()});
        const Ran light = RunProgram(Light({"check", name}), setting_);
        EXPECT_EQ(light.status, full.status) << header;
        EXPECT_EQ(light.out.substr(0, light.out.find("Note: This light check")),
                  ReplaceAll(WithoutTrace(full.out.substr(0, full.out.find("Next:"))),
                             "proved for all 32 inputs", "tested with 103,195 calls"));
    }
}

TEST_F(InAHandout, PassesEveryReferenceAndCountsItsTests) {
    for (const Exercise& exercise : LoadCourse({Sources(), {}}).exercises)
        Save(exercise.name, Reference(exercise.name));
    Save("bin_repl", ReadFile(Sources() / "solutions/bin_repl/bin_repl_test.cpp"), "_test.cpp");
    const Ran ran = RunProgram(Light({"check"}), setting_);
    EXPECT_EQ(ran.status, 0) << ran.out << ran.err;
    // A dash would start the advice on a planted bug that the tests miss.
    EXPECT_THAT(ran.out, AllOf(HasSubstr("sudoku (bonus)  passed"), Not(HasSubstr("FAIL")),
                               HasSubstr("your tests catch"), Not(HasSubstr("      - "))));
}

TEST_F(InAHandout, AGlobalSetInTheTestsComesFromThePlantedBugToo) {
    Save("set_n", Reference("set_n"));
    Save("set_n",
         "#include <gtest/gtest.h>\n#include \"set_n.hpp\"\nconst Set_N kNone;\n"
         "TEST(Mine, IsEmpty) { EXPECT_EQ(kNone.get_n(), 0U); }\n",
         "_test.cpp");
    EXPECT_THAT(RunProgram(Light({"check", "set_n"}), setting_).out,
                HasSubstr("your tests catch 1 of"));
}

TEST_F(InAHandout, WatchLeadsOnWithoutAScoreAndLeavesNothingBehind) {
    Child watch(Light({"watch"}), setting_);
    Await(watch, "0 of 6 pass");
    Save("bit_value", Reference("bit_value"));
    Await(watch, "exercises/power2/README.md");
    Save("bit_value", ReadFile(Sources() / "solutions/bit_value/bit_value_test.cpp"), "_test.cpp");
    Await(watch, "bit_value passes every check here");

    Save("power2", "unsigned Power2(unsigned n) { for (volatile unsigned i = n;;) i = i << 1; }");
    while (fs::is_empty(work_ / "tmp")) std::this_thread::yield();
    kill(watch.pid(), SIGTERM);
    const Ran ran = watch.Wait();
    EXPECT_EQ(ran.status, 128 + SIGTERM);
    EXPECT_THAT(ran.out, AllOf(Not(HasSubstr("points")), Not(HasSubstr("marks"))));
    for (const fs::path& left : fs::directory_iterator(work_ / "tmp"))
        EXPECT_FALSE(left.filename().string().starts_with("bitlab-")) << left;
}

TEST_F(InAHandout, DoesNotBlameTheStudentForABrokenCompiler) {
    Save("div2", kDiv2RoundsDown + "// No other test has built this.\n");
    work_.Write({{"broken/as", "#!/bin/sh\necho 'as: error: no space left' >&2; exit 1\n"}});
    fs::permissions(work_ / "broken/as", fs::perms::owner_all);
    setting_.environment["COMPILER_PATH"] = work_ / "broken";
    setting_.environment["CCC_OVERRIDE_OPTIONS"] = "+-fno-integrated-as";
    const Ran ran = RunProgram(Light({"check", "div2"}), setting_);
    EXPECT_EQ(ran.status, 3);
    EXPECT_THAT(ran.err, AllOf(HasSubstr("even without your code"), HasSubstr("no space left")));
}

TEST_F(InAHandout, PassesOverAnUntouchedStubBesideTheWork) {
    work_.Write({{"power2.hpp", Reference("power2")}});
    const Ran ran = RunProgram(Light({"check", "power2", "--dir", "."}), setting_);
    EXPECT_EQ(ran.status, 0) << ran.out;
    EXPECT_THAT(ran.out, HasSubstr("has no sandbox"));
}

}  // namespace
}  // namespace bitlab::test
