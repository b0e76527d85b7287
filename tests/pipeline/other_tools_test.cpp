#include "formats/result_json.hpp"
#include "posix/files.hpp"
#include "support/installed_kit.hpp"
#include "support/verdicts.hpp"

namespace bitlab::test {
namespace {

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

    Ran GradeReference() const {
        return Bitlab({"grade", Sources() / "solutions", "--only", "div2", "--no-cache", "--out",
                       out_.path()},
                      setting_);
    }

    void ExpectAFault(const std::string& figure) const {
        const Ran ran = GradeReference();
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
    ASSERT_EQ(GradeReference().status, 0);
    prefix_.Write({{"lib/broken", ""}});
    EXPECT_EQ(GradeReference().status, 0);

    const Ran doctor = Bitlab({"doctor"}, setting_);
    EXPECT_EQ(doctor.status, 3);
    EXPECT_THAT(doctor.out, AllOf(HasSubstr("FAIL  lcov"), HasSubstr("got 0 of 0")));
    EXPECT_EQ(GradeReference().status, 3);
}

TEST_F(OtherTools, AnLcovThatWarnsAndCannotFilterExceptionsKeepsItsBranches) {
    Replace("geninfo", R"(echo "geninfo: WARNING: cannot read configuration file" >&2
        "$real" "$@" || exit; [[ $* == *no_exception_branch* ]] || exit 0)" +
                           drop_branches_);
    const Ran ran = GradeReference();
    EXPECT_THAT(ran.out, HasSubstr("5 of 5 lines, 2 of 2 branches")) << ran.err;
}

TEST_F(OtherTools, AMemcheckThatMissesUninitialisedReadsIsAFault) {
    Replace("valgrind", R"(exec "$real" "${@/--leak-check=no/--undef-value-errors=no}")");
    ExpectAFault("an uninitialised read: expected a memcheck error");
}

TEST_F(OtherTools, AValgrindThatCannotStartIsQuoted) {
    Replace("valgrind", "echo unsupported CPU >&2; exit 1");
    ExpectAFault("It said:\nunsupported CPU");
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

TEST_F(OtherTools, TestsLinkTheGoogleTestThatTheGraderWasBuiltWith) {
    // This compiler finds another version's library before the system's, unless it is told where to
    // look.
    prefix_.Write({{"lib/libgtest.a", "another version"}});
    Replace("g++", R"(exec "$real" "$@" -L"$lib")");
    const Ran ran = GradeReference();
    EXPECT_THAT(ran.out, HasSubstr("div2  15 / 15")) << ran.err;
}

TEST_F(OtherTools, ADiskThatIsFullForAMomentIsNoCompileError) {
    Replace("g++", R"(if [[ $* == *"worker.cpp lib"* && ! -e $TMPDIR/tried ]]; then
            touch "$TMPDIR/tried"; echo "Fatal error: can't write: Disk quota exceeded"; exit 1
        fi; exec "$real" "$@")");
    const Ran ran = Bitlab({"check", "div2", "--dir", Sources() / "solutions"}, setting_);
    EXPECT_EQ(ran.status, 0) << ran.out << ran.err;
}

TEST_F(OtherTools, ACompilerThatTheMachineKillsIsNoCompileError) {
    Replace("g++", R"(if [[ $* == *"worker.cpp lib"* ]]; then
            echo "g++: fatal error: Killed signal terminated program cc1plus"; exit 1
        fi; exec "$real" "$@")");
    const Ran ran = Bitlab({"check", "div2", "--dir", Sources() / "solutions"}, setting_);
    EXPECT_EQ(ran.status, 3) << ran.out;
    EXPECT_THAT(ran.err, HasSubstr("this machine killed the compiler"));
}

TEST_F(OtherTools, ThoseOfCondaAndSnapArePassedOver) {
    prefix_.Write({{"conda-meta/history", ""}, {"snaps/usr/snap", "#!/bin/sh\nexit 1\n"}});
    for (const char* tool : {"g++", "geninfo"}) Replace(tool, "exit 1");
    fs::create_symlink("usr/snap", prefix_ / "snaps/valgrind");
    setting_.environment["CXX"] = prefix_ / "bin/g++";
    setting_.environment["PATH"].insert(0, prefix_ / "snaps:");
    const Ran ran = GradeReference();
    EXPECT_THAT(ran.out, HasSubstr("div2  15 / 15")) << ran.err;
}

}  // namespace
}  // namespace bitlab::test
