#include "judge/lcov.hpp"
#include "posix/files.hpp"
#include "support/installed_kit.hpp"
#include "support/text.hpp"
#include "support/verdicts.hpp"

namespace bitlab::test {
namespace {

using ::testing::Pair;

/// A PATH with the compiler and valgrind, and no lcov.
Setting WithoutLcov(const Folder& folder) {
    for (const char* tool : {"g++", "gcov", "valgrind"})
        fs::create_symlink(FindProgram(tool).value_or(""), folder / tool);
    return {.environment = {{"PATH", folder.path()}}};
}

TEST(Machine, AMissingToolIsAFaultAndNoScore) {
    const Folder folder;
    const Ran ran =
        Bitlab({"grade", Sources() / "solutions", "--only", "power2", "--out", folder / "out"},
               WithoutLcov(folder));
    EXPECT_EQ(ran.status, 3);
    EXPECT_THAT(ran.err, HasSubstr("Install the package lcov"));
    EXPECT_FALSE(fs::exists(folder / "out/result.json"));
}

TEST(Machine, ABrokenKitIsAFaultAndNoCompileError) {
    const InstalledKit kit;
    WriteFile(kit / "lib/bitlab/libbitlab_worker.a", "damaged");
    const Ran ran =
        RunProgram({kit.program(), "check", "power2", "--dir", Sources() / "solutions"});
    EXPECT_EQ(ran.status, 3);
    EXPECT_THAT(ran.err, HasSubstr("even with no student code"));
}

TEST(Machine, DoctorReportsToolsAndWhatIsMissing) {
    const Ran fit = Bitlab({"doctor"});
    EXPECT_EQ(fit.status, 0) << fit.out;
    EXPECT_THAT(fit.out, testing::AllOf(HasSubstr("LCOV version"), HasSubstr("valgrind-"),
                                        HasSubstr("isolation")));

    const Folder folder;
    const Ran unfit = Bitlab({"doctor"}, WithoutLcov(folder));
    EXPECT_EQ(unfit.status, 3);
    EXPECT_THAT(unfit.out, HasSubstr("FAIL  lcov"));
}

TEST(Machine, LcovsFlagsFollowItsVersion) {
    EXPECT_THAT(LcovFlags("geninfo: LCOV version 1.15"),
                ElementsAre("--rc", "lcov_branch_coverage=1"));
    EXPECT_THAT(Join(LcovFlags("geninfo: LCOV version 2.0-1"), " "),
                AllOf(HasSubstr("--branch-coverage"), Not(HasSubstr("range"))));
    EXPECT_THAT(LcovFlags("geninfo: LCOV version 2.1-1").back(), HasSubstr("range"));
}

TEST(Machine, EveryLcovGivesATemplateTheSameBranches) {
    const std::string of_version_1 =
        "BRDA:4,0,0,0\nBRDA:4,0,1,2\nBRDA:4,0,0,1\nBRDA:4,0,1,0\nBRDA:4,0,2,0\n";
    const std::string of_version_2_5 =
        "BRDA:4,f0,0,0\nBRDA:4,0,1,2\nBRDA:4,f1,0,1\nBRDA:4,e1,1,0\nBRDA:4,1,2,0\n";
    const std::string of_version_2_5_with_gcc_16 =
        "BRDA:4,f0,2 -> 3,0\nBRDA:4,0,2 -> 4,2\nBRDA:4,f1,4 -> 5,1\nBRDA:4,e1,4 -> 6,0\nBRDA:4,1,5 "
        "-> 7,0\n";
    for (const std::string& records : {of_version_1, of_version_2_5, of_version_2_5_with_gcc_16}) {
        EXPECT_THAT(ParseCounts("SF:/a.hpp\n" + records, "a.hpp")[4].branches,
                    ElementsAre(Pair(0, true), Pair(1, true), Pair(2, false)));
    }
}

TEST(Machine, AToolMayAskWhatLibrariesAskOnArm64) {
    const Sandbox sandbox(Program().parent_path() / "../lib/bitlab/bitlab-confine",
                          Isolation::Probe(), {}, {});
    const Scratch scratch(sandbox);
    scratch.MakeWritable("out");
    // Perl asks with getpgid on every processor.
    const Launch launch{
        .command = {"/usr/bin/perl", "-e", "print getpgrp(0) == $$, open(F, '/proc/cpuinfo')"},
        .writable = "out"};
    EXPECT_EQ(ToolRun(scratch, launch).Finish().output, "11");
}

TEST(Machine, CountingInstructionsAddsNoneOfItsOwn) {
    // Loading a word, shifting, storing the answer and returning take about a dozen.
    const double counted = GradeCode("power2", Reference("power2")).speed.instructions;
    EXPECT_THAT(counted, AllOf(testing::Ge(9), testing::Le(15)));
}

}  // namespace
}  // namespace bitlab::test
