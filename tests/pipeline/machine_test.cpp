#include "judge/lcov.hpp"
#include "support/installed_kit.hpp"
#include "support/text.hpp"
#include "support/verdicts.hpp"

namespace bitlab::test {
namespace {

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
    for (const std::string& records : {of_version_1, of_version_2_5}) {
        EXPECT_THAT(ParseTrace("SF:/a.hpp\n" + records, "a.hpp")[4].branches,
                    ElementsAre(std::pair("0", true), std::pair("1", true), std::pair("2", false)));
    }
}

TEST(Machine, AToolMayAskForItsProcessGroupAsOnArm64) {
    const Sandbox sandbox(Program().parent_path() / "../lib/bitlab/bitlab-confine",
                          Isolation::Probe(), {}, {});
    const Scratch scratch(sandbox);
    scratch.MakeWritable("out");
    // Perl asks with getpgid on every processor.
    const Launch launch{.command = {"/usr/bin/perl", "-e", "print getpgrp(0) == $$"},
                        .writable = "out"};
    EXPECT_EQ(ToolRun(scratch, launch).Finish().output, "1");
}

TEST(Machine, CountingInstructionsAddsNoneOfItsOwn) {
    // Loading a word, shifting, storing the answer and returning take about a dozen.
    const double counted = GradeCode("power2", Reference("power2")).speed.instructions;
    EXPECT_THAT(counted, AllOf(testing::Ge(9), testing::Le(15)));
}

/// A machine on which made-up tools stand before the system's.
class OtherTools : public testing::Test {
protected:
    /// `script` can call the system's tool as $real, and read what lies in $lib.
    void Replace(const std::string& tool, const std::string& script) {
        // Debian's valgrind is a script that looks for this program beside itself.
        const fs::path real = FindProgram(tool + ".bin").value_or(FindProgram(tool).value_or(""));
        prefix_.Write({{"bin/" + tool, "#!/bin/bash\nreal=" + real.string() + "\nlib=" +
                                           (prefix_ / "lib").string() + "\n" + script + "\n"}});
        // Headers that such a compiler precompiles would be of no use to any other test.
        if (tool == "g++") setting_.environment["BITLAB_CACHE"] = "/dev/null";
        RunProgram({"chmod", "-R", "a+rx", prefix_.path()});
    }

    Ran GradeDiv2() const {
        return Bitlab({"grade", Sources() / "solutions", "--only", "div2", "--no-cache", "--out",
                       out_.path()},
                      setting_);
    }

    void ExpectAFault(const std::string& figure) const {
        const Ran ran = GradeDiv2();
        EXPECT_EQ(ran.status, 3) << ran.out;
        EXPECT_THAT(ran.err, HasSubstr(figure));
        EXPECT_FALSE(fs::exists(out_ / "result.json"));
    }

    Folder prefix_;
    Folder out_;
    Setting setting_{
        .environment = {{"PATH", (prefix_ / "bin:").string() + Environment("PATH")}, {"CXX", ""}}};
    /// The end of a script for geninfo.
    const std::string drop_branches_ = R"(
        while [[ $# != 0 && $1 != --output-filename ]]; do shift; done
        [[ $# == 0 ]] || { kept=$(grep -v BRDA "$2") && echo "$kept" >"$2"; })";
};

TEST_F(OtherTools, AnLcovThatDropsBranchesIsAFault) {
    Replace("geninfo", R"("$real" "$@" || exit)" + drop_branches_);
    ExpectAFault("branches taken: expected 3 of 4, got 0 of 0");
}

TEST_F(OtherTools, APassIsRememberedUntilDoctorSeesAFailure) {
    Replace("geninfo", R"("$real" "$@" || exit; [[ -e $lib/broken ]] || exit 0)" + drop_branches_);
    ASSERT_EQ(GradeDiv2().status, 0);
    prefix_.Write({{"lib/broken", ""}});
    EXPECT_EQ(GradeDiv2().status, 0);

    const Ran doctor = Bitlab({"doctor"}, setting_);
    EXPECT_EQ(doctor.status, 3);
    EXPECT_THAT(doctor.out, AllOf(HasSubstr("FAIL  lcov"), HasSubstr("got 0 of 0")));
    EXPECT_EQ(GradeDiv2().status, 3);
}

TEST_F(OtherTools, AnLcovThatWarnsAndCannotFilterExceptionsKeepsItsBranches) {
    Replace("geninfo", R"(echo "geninfo: WARNING: cannot read configuration file" >&2
        "$real" "$@" || exit; [[ $* == *no_exception_branch* ]] || exit 0)" +
                           drop_branches_);
    const Ran ran = GradeDiv2();
    EXPECT_THAT(ran.out, HasSubstr("5 of 5 lines, 2 of 2 branches")) << ran.err;
}

TEST_F(OtherTools, AMemcheckThatMissesUninitialisedReadsIsAFault) {
    Replace("valgrind", R"(exec "$real" "${@/--leak-check=no/--undef-value-errors=no}")");
    ExpectAFault("an uninitialised read: expected a memcheck error");
}

TEST_F(OtherTools, ACallgrindThatCountsTheWrongCodeIsAFault) {
    Replace("valgrind", R"(exec "$real" "${@/--collect-atstart=no/--collect-atstart=yes}")");
    ExpectAFault("instructions: expected 1000 to 1025");
}

TEST_F(OtherTools, ACompilerWithoutUBSanIsAFault) {
    Replace("g++", R"(exec "$real" "$@" -fno-sanitize=all)");
    ExpectAFault("an overflow: expected a UBSan error, got 2147483648");
}

TEST_F(OtherTools, AGoogleTestThatLosesOutputIsAFault) {
    prefix_.Write({{"lib/mute.cpp", "extern \"C\" int printf(const char*, ...) { return 0; }\n"}});
    Replace("g++", R"([[ $* != *-lgtest* ]] || set -- "$@" "$lib/mute.cpp"; exec "$real" "$@")");
    ExpectAFault("a right test that captures output: expected passes, got fails");
}

TEST_F(OtherTools, AScannerThatFindsNothingIsAFault) {
    const InstalledKit kit;
    WriteFile(kit / "lib/bitlab/bitlab-scan", "#!/bin/sh\nprintf 'understood\\t0\\t0\\t\\n'\n");
    RunProgram({"chmod", "a+rx", kit / "lib/bitlab/bitlab-scan"});
    const Ran ran = RunProgram({kit.program(), "check", "div2", "--dir", Sources() / "solutions"});
    EXPECT_EQ(ran.status, 3) << ran.out;
    EXPECT_THAT(ran.err, HasSubstr("a division: expected line 3, got none"));
}

TEST_F(OtherTools, ASharedLibraryCanMakeItsTemporaryFiles) {
    prefix_.Write({{"lib/capture.cpp", R"(
        #include <cstdlib>
        bool Captures() {
            char name[] = "/tmp/captured.XXXXXX", large[] = "/tmp/captured.XXXXXX";
            return mkstemp(name) >= 0 && mkstemp64(large) >= 0;
        })"}});
    ASSERT_EQ(RunProgram({"g++", "-shared", "-fPIC", "capture.cpp", "-o", "libcapture.so"},
                         {prefix_ / "lib"})
                  .status,
              0);
    Replace("g++",
            R"([[ $* != *-lgtest* ]] || set -- "$@" "$lib/libcapture.so"; exec "$real" "$@")");
    const Folder work(
        {{"div2.hpp", Reference("div2")},
         {"div2_test.cpp",
          "#include <gtest/gtest.h>\n#include \"div2.hpp\"\nbool Captures();\n"
          "TEST(Div2, Captured) { ASSERT_TRUE(Captures()); EXPECT_EQ(Div2(-1, 1), 0); }\n"}});
    const ExerciseResult result = Grade(work.path(), {"--only", "div2"}, setting_).exercises.at(0);
    EXPECT_GT(result.mutants.percent, 0) << ToJson(result);
}

TEST_F(OtherTools, ThoseOfCondaAndSnapArePassedOver) {
    prefix_.Write({{"conda-meta/history", ""}, {"snaps/usr/snap", "#!/bin/sh\nexit 1\n"}});
    for (const char* tool : {"g++", "geninfo"}) Replace(tool, "exit 1");
    fs::create_symlink("usr/snap", prefix_ / "snaps/valgrind");
    setting_.environment["CXX"] = prefix_ / "bin/g++";
    setting_.environment["PATH"].insert(0, prefix_ / "snaps:");
    const Ran ran = GradeDiv2();
    EXPECT_THAT(ran.out, HasSubstr("div2  15 / 15")) << ran.err;
}

}  // namespace
}  // namespace bitlab::test
