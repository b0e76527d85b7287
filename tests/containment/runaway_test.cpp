#include <sys/resource.h>

#include <csignal>
#include <thread>

#include "support/text.hpp"
#include "support/verdicts.hpp"

// Each runaway here also ends by itself, in case the sandbox fails to end it.

namespace bitlab::test {
namespace {

// Soon asks the kernel, because the library's clocks are made up for student code.
constexpr const char* kHeaders = R"(#include <sys/syscall.h>
#include <unistd.h>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>
inline long Now() { timespec now; syscall(SYS_clock_gettime, CLOCK_MONOTONIC, &now); return now.tv_sec; }
inline bool Soon() { static const long end = Now() + 20; return Now() < end; }
)";

struct Runaway {
    const char* name;
    /// Runs when Power2 is called with 31.
    const char* code;
    const char* kind;
    const char* says;
};

class RunawayCall : public testing::TestWithParam<Runaway> {};

TEST_P(RunawayCall, EndsAndCostsOnlyTheGroupsItHappensIn) {
    const ExerciseResult result = GradeCode(
        "power2", std::string(kHeaders) + "unsigned Power2(unsigned n) {\n if (n == 31) { " +
                      GetParam().code + " }\n return 1U << n;\n}");
    EXPECT_THAT(FailedGroups(result), ElementsAre("extremes", "sweep"));
    EXPECT_EQ(FirstFailure(result).call, "Power2(31)");
    EXPECT_EQ(KindName(FirstFailure(result).kind), GetParam().kind);
    EXPECT_THAT(FirstFailure(result).what.text, HasSubstr(GetParam().says));
}

const std::vector<Runaway> kRunaways = {
    {"Loops", "while (Soon()) {}", "timeout", "does not finish"},
    {"Sleeps", "sleep(20);", "timeout", "does not finish"},
    {"WaitsForInput", "while (std::getchar() != 'y' && Soon()) {}", "timeout",
     "reads standard input"},
    {"FloodsStandardError", "while (Soon()) std::fputs(\"again\", stderr);", "timeout",
     "does not finish"},
    {"ClosesItsFilesAndLoops", "for (int fd = 0; fd < 9; ++fd) close(fd); while (Soon()) {}",
     "timeout", "does not finish"},
    {"HogsMemory", "for (int i = 0; i < 16; ++i) *new char[100 << 20] = 1;", "out_of_memory",
     "512 MB"},
    {"Recurses", "return Power2(n) + 1;", "crash", "overflows the stack"},
    {"FollowsAWildPointer", "*reinterpret_cast<volatile int*>(4096) = 1;", "crash",
     "segmentation fault"},
    {"TriesToPassForAVictimOfTheMachine", "std::raise(SIGKILL); std::exit(5);", "exit",
     "exit status 5"},
    {"ThrowsANumber", "throw 7;", "exception", "throws an exception"},
    {"ClaimsSuccessAndExits", "std::puts(\"[  PASSED  ]\"); std::exit(0);", "exit",
     "exit status 0"},
};
INSTANTIATE_TEST_SUITE_P(Containment, RunawayCall, testing::ValuesIn(kRunaways), kByName);

TEST(Containment, AnEndlessPrinterIsStopped) {
    const ExerciseResult result =
        GradeCode("bin_repl", std::string(kHeaders) +
                                  "void BinRepl(short n) { for (int i = 0; i < 20 << 20; ++i) "
                                  "std::putchar('0' + (n & 1)); }");
    EXPECT_EQ(FirstFailure(result).kind, Failure::kOutputFlood);
}

TEST(Containment, AHangBeforeMainNamesThatPhase) {
    const ExerciseResult result =
        GradeCode("power2", kHeaders + Reference("power2") + "const auto nap = sleep(20);");
    EXPECT_EQ(result.score, 0);
    EXPECT_EQ(FirstFailure(result).kind, Failure::kTimeout);
    EXPECT_THAT(FirstFailure(result).what.text, HasSubstr("global variables are initialised"));
}

TEST(Containment, CodeThatIsSlowOnEveryCallIsStopped) {
    const ExerciseResult result = GradeCode(
        "power2", std::string(kHeaders) +
                      "unsigned Power2(unsigned n) { if (Soon()) usleep(2000); return 1U << n; }");
    EXPECT_THAT(FailedGroups(result), ElementsAre("sweep"));
    EXPECT_THAT(FirstFailure(result).what.text, HasSubstr("too slow"));
}

TEST(Containment, ASourceThatStallsTheCompilerIsStopped) {
    const Folder folder(Files{{"rubric.yaml", "limits: {compile_seconds: 1}"}});
    std::string code =
        "template <int N> constexpr int Spin() { int sum = 0; for (int i = 0; i < 200000; ++i) sum "
        "^= i; return sum; }\n";
    for (int i = 0; i < 150; ++i)
        code += "static_assert(Spin<" + std::to_string(i) + ">() >= 0);\n";
    const ExerciseResult result = GradeFiles("power2", {{"power2.hpp", code + Reference("power2")}},
                                             {"--rubric", folder / "rubric.yaml"});
    EXPECT_EQ(result.status, Status::kCompileError);
    EXPECT_THAT(TextOf(result.problems), HasSubstr("Compiling this header took more than 1 s"));
}

TEST(Containment, TestsCannotFillTheDisk) {
    const ExerciseResult result = GradeFiles(
        "power2", {{"power2.hpp", Reference("power2")},
                   {"power2_test.cpp", std::string(kHeaders) +
                                           "#include <fstream>\n"
                                           "TEST(Disk, OneLargeFile) { std::ofstream(\"large\") << "
                                           "std::string(20 << 20, 'x'); }\n"
                                           "TEST(Disk, ManyFiles) { for (int i = 0; i < 500; ++i) "
                                           "std::ofstream(std::to_string(i)); sleep(2); }\n"}});
    ASSERT_EQ(result.mutants.tests.size(), 2);
    for (const StudentTest& test : result.mutants.tests)
        EXPECT_THAT(test.problem, HasSubstr("writes too much"));
}

TEST(Containment, StudentBytesStayText) {
    const Folder work(Files{{"\x1b[31m\xff/power2.hpp",
                             "#warning \x1b[2J\nunsigned Power2(unsigned n) { if (n >> 4) throw "
                             "\"\\x1b]0;x\\a\\xff\\n::error::<script>\"; return 0; }"}});
    const Folder out;
    const Ran ran = Bitlab({"grade", work.path(), "--only", "power2", "--out", out.path()});
    EXPECT_THAT(ran.out, HasSubstr("\\x1b]0;x\\x07\\xff\\n::error::<script>"));
    for (const std::string& text :
         {ran.out, ReadFile(out / "result.json"), ReadFile(out / "report.html")}) {
        EXPECT_EQ(Printable(text, text.size() * 2), text);
    }
    EXPECT_THAT(ReadFile(out / "report.html"), Not(HasSubstr("::<script>")));
}

// Where cores go to a crash reporter, as on Ubuntu, only this limit keeps it from starting.
TEST(Crash, StartsNoCrashReporter) {
    rlimit ours{};
    getrlimit(RLIMIT_CORE, &ours);
    if (ours.rlim_max == 0) GTEST_SKIP() << "the limit on cores cannot be raised here";
    const ExerciseResult result = GradeCode("power2", R"(#include <sys/resource.h>
        unsigned Power2(unsigned n) { rlimit core{}; getrlimit(RLIMIT_CORE, &core); return unsigned(core.rlim_cur) << n; })");
    EXPECT_THAT(FailedGroups(result), IsEmpty());
    EXPECT_EQ(result.status, Status::kPassed);
}

/// A grader whose worker naps before main(), and so is there to be interrupted.
class NappingWorker : public testing::Test {
protected:
    void SetUp() override {
        fs::permissions(temporary_.path(), fs::perms::all);
        grader_.emplace(std::vector<std::string>{Program(), "grade", work_.path(), "--out",
                                                 work_ / "out", "--rubric", work_ / "rubric.yaml"},
                        Setting{.environment = {{"TMPDIR", temporary_.path()}}});
        for (int waits = 0; waits < 6000 && Processes("checked/program").empty(); ++waits)
            std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }

    /// Those that this grader has started: their working folder lies in its own TMPDIR.
    std::vector<pid_t> Processes(const std::string& program = "") const {
        std::vector<pid_t> found;
        std::error_code gone;
        for (const auto& entry : fs::directory_iterator("/proc")) {
            if (IsInside(fs::read_symlink(entry.path() / "cwd", gone), temporary_.path()) &&
                fs::read_symlink(entry.path() / "exe", gone).string().ends_with(program)) {
                found.push_back(std::stoi(entry.path().filename()));
            }
        }
        return found;
    }

    Folder temporary_;
    Folder work_{{{"power2.hpp", kHeaders + Reference("power2") + "const auto nap = sleep(20);"},
                  {"rubric.yaml", "limits: {call_seconds: 60}"}}};
    std::optional<Child> grader_;
};

TEST_F(NappingWorker, CtrlCLeavesNoProcessAndNoScratchFolder) {
    kill(grader_->pid(), SIGINT);
    EXPECT_EQ(grader_->Wait().status, 128 + SIGINT);
    EXPECT_THAT(Processes(), IsEmpty());
    EXPECT_TRUE(fs::is_empty(temporary_.path()));
    EXPECT_FALSE(fs::exists(work_ / "out/result.json"));
}

TEST_F(NappingWorker, OneThatTheMachineKillsGetsNoScore) {
    kill(Processes("checked/program").at(0), SIGKILL);
    const Ran ran = grader_->Wait();
    EXPECT_EQ(ran.status, 3) << ran.out;
    EXPECT_THAT(ran.err, HasSubstr("this machine killed"));
    EXPECT_FALSE(fs::exists(work_ / "out/result.json"));
}

}  // namespace
}  // namespace bitlab::test
