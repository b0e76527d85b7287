#include "ci/kit_copy.hpp"
#include "posix/files.hpp"
#include "support/text.hpp"

// The launcher's two steps, installing and configuring, on machines that are set up in other ways.

namespace bitlab::test {
namespace {

/// Puts shell scripts into `folder`, under the names of programs.
void WriteScripts(const fs::path& folder, const Files& scripts) {
    for (const auto& [name, script] : scripts) {
        WriteFile(folder / name, "#!/bin/sh\n" + script + "\n");
        fs::permissions(folder / name, fs::perms::owner_all);
    }
}

/// What install-packages has a German apt install, on a system with no packages and a snap's
/// valgrind.
std::string InstalledByGermanApt() {
    const Folder bin;
    WriteScripts(bin.path(), {{"dpkg-query", ""},
                              {"sudo", R"(exec "$@")"},
                              {"apt-get", R"(echo "$@")"},
                              {"apt-cache", R"(echo " release o=Debian"
                                   [ "$LC_ALL" = C ] && echo "Candidate: 1.0" || echo "Installationskandidat: 1.0")"},
                              {"valgrind", ""},
                              {"cmake", ""}});
    const Ran ran = Shell("bash scripts/install-packages grader",
                          {Sources(),
                           {{"PATH", bin.path().string() + ":" + Environment("PATH")},
                            {"LC_ALL", ""},
                            {"LANG", "de_DE.UTF-8"},
                            {"CI", "true"}}});
    return ran.err.substr(std::min(ran.err.find(" install -y"), ran.err.size()));
}

TEST(InstallPackages, ReadsAptInAnyLanguage) {
    EXPECT_THAT(InstalledByGermanApt(), HasSubstr("libpugixml-dev"));
}

TEST(InstallPackages, TakesProgramsFromElsewhereButNoValgrindWithoutHeaders) {
    EXPECT_THAT(InstalledByGermanApt(), AllOf(HasSubstr("valgrind"), Not(HasSubstr("cmake"))));
}

TEST(InstallPackages, DoesNotAskForAPackageThatTheSystemLacks) {
    const Folder home(Files{{"packages/tests.txt", "no-such-browser\n"}});
    fs::copy(Sources() / "scripts/install-packages", home.path());
    WriteScripts(home / "bin",
                 {{"apt-get", "exit 1"},
                  {"dpkg-query", ""},
                  {"apt-cache", "echo ' release o=Ubuntu'; echo 'Candidate: (none)'"}});
    const Ran ran = Shell(
        "chmod -R a+rx .; ((EUID > 0)) || user=(setpriv --reuid=65534)\n"
        "\"${user[@]}\" env -u CI PATH=\"$PWD/bin:$PATH\" bash install-packages tests",
        {home.path()});
    EXPECT_THAT(ran.err, HasSubstr("offers no package no-such-browser"));
}

/// A kit in an awkward folder, beside a conda whose pugixml and compiler are of no use.
class Configuring : public testing::Test {
protected:
    Configuring() {
        fs::create_directory(kit_);
        for (const char* part :
             {"CMakeLists.txt", "CMakePresets.json", "exercises", "grader", "scripts"})
            fs::copy(Sources() / part, kit_ / part, fs::copy_options::recursive);
        home_.Write({{"miniforge/conda-meta/history", ""},
                     {"miniforge/lib/cmake/pugixml/pugixml-config.cmake",
                      "add_library(pugixml::pugixml INTERFACE IMPORTED)\n"}});
        home_.Write(
            {{"miniforge/lib/cmake/GTest/GTestConfig.cmake", "message(FATAL_ERROR conda)\n"}});
        WriteScripts(conda_ / "bin", {{"x86_64-conda-linux-gnu-c++", "exit 1"}});
        // Compiling would take minutes, and show nothing more.
        WriteScripts(home_ / "quick",
                     {{"cmake", R"([ "$1" = --build ] || exec )" +
                                    FindProgram("cmake").value_or("").string() + R"( "$@")"}});
    }

    void ExpectABuildWithoutConda() const {
        const std::string cache = ReadFile(kit_ / "build/release/CMakeCache.txt");
        EXPECT_FALSE(Contains(cache, conda_.string()));
        EXPECT_TRUE(
            Contains(ReadFile(kit_ / "build/release/compile_commands.json"), "unity_judge"));
    }

    Folder home_;
    fs::path kit_ = home_ / "[CS101] lab";
    fs::path conda_ = home_ / "miniforge";
    Setting setting_{kit_,
                     {{"PATH", Join({conda_ / "bin", home_ / "quick", Environment("PATH")}, ":")}}};
};

TEST_F(Configuring, PrefersTheSystemsLibrariesToThoseBesidePath) {
    Shell("cmake --preset release", setting_);
    ExpectABuildWithoutConda();
}

TEST_F(Configuring, TheLauncherLeavesAnActiveCondaAndForgetsItsLibraries) {
    setting_.environment.insert({{"CONDA_PREFIX", conda_}, {"CMAKE_PREFIX_PATH", conda_}});
    fs::remove_all(conda_ / "lib/cmake/GTest");
    Shell("cmake --preset release\ngrep -q miniforge build/release/CMakeCache.txt", setting_);
    setting_.environment["CMAKE_PREFIX_PATH"].insert(0, "/elsewhere:");

    WriteScripts(conda_ / "bin", {{"as", "exit 1"}});
    setting_.environment.insert({{"CXX", "x86_64-conda-linux-gnu-c++"},
                                 {"LDFLAGS", "-Wl,-rpath," + (conda_ / "lib").string()}});
    Shell("bash scripts/build-grader", setting_);
    ExpectABuildWithoutConda();
}

TEST_F(Configuring, TheLauncherKeepsWhatTheUserHasSet) {
    Shell(
        "cmake --preset release -D CMAKE_INSTALL_PREFIX=/chosen\nbash scripts/build-grader\n"
        "grep -q =/chosen build/release/CMakeCache.txt",
        setting_);
}

TEST_F(Configuring, AProverThatCannotBeHadStopsOnlyThoseWhoAskForIt) {
    fs::create_directory(kit_ / "solutions");
    WriteFile(kit_ / "scripts/install-packages", "[ $1 != prover ]\n");
    WriteScripts(home_ / "quick", {{"cmake", R"(case $* in
                      *PROVER=OFF) touch off ;;
                      --build*) [ -e off ] || { echo "FAILED: bitlab-prove.dir/unity.o"; exit 1; } ;;
                      esac)"}});
    fs::create_directories(kit_ / "build/release");
    const Ran ran = RunProgram({"bash", "scripts/build-grader"}, setting_);
    EXPECT_EQ(ran.status, 0);
    EXPECT_THAT(ran.err, AllOf(HasSubstr("going on without the prover"),
                               HasSubstr("the prover did not build")));
    const Ran asked = RunProgram({"bash", "scripts/build-grader", "--with-prover"}, setting_);
    EXPECT_EQ(asked.status, 3);
    EXPECT_THAT(asked.err, HasSubstr("scripts/packages/prover.txt"));
}

TEST_F(Configuring, ABuildFromAnotherMachineGetsItsPackagesAndThenItsProver) {
    fs::copy(Sources() / "bitlab", kit_);
    fs::create_directories(kit_ / "build/release/bin");
    WriteFile(kit_ / "scripts/install-packages", "echo install >>steps; cp libaway.so lib/\n");
    WriteScripts(home_ / "quick", {{"cmake", R"([ "$1" != --build ] || echo build >>steps)"}});
    Shell(
        "mkdir lib; c++ -shared -x c++ /dev/null -o libaway.so\n"
        "echo 'int main() {}' | c++ -x c++ - "
        "-Wl,--no-as-needed -L. -laway -Wl,-rpath,\"$PWD/lib\" -o build/release/bin/bitlab",
        setting_);
    const auto steps_after = [&](const std::string& change) {
        return Shell(": >steps; " + change + "; ./bitlab; cat steps", setting_).out;
    };
    EXPECT_EQ(steps_after("true"), "install\nbuild\n");
    EXPECT_EQ(steps_after("true"), "");
    EXPECT_EQ(steps_after("rm lib/libaway.so"), "install\n");
    // The prover's packages are here, as for all tests, and this build has no prover.
    EXPECT_EQ(steps_after("echo other >build/release/machine"), "install\nbuild\n");
    EXPECT_EQ(steps_after("true"), "");
    // If that fails, the build that works stays, and is not tried at every command.
    WriteScripts(home_ / "quick", {{"cmake", "exit 1"}});
    EXPECT_EQ(steps_after("echo other >build/release/machine"), "install\n");
    EXPECT_EQ(steps_after("true"), "");
}

TEST_F(Configuring, TheStudentPresetFindsTheTestsAndTheSystemsGoogleTest) {
    Shell("cmake --preset student\ngrep -q div2_test build/student/compile_commands.json",
          setting_);
}

TEST_F(Configuring, BlamesPackagesOnlyIfOneIsMissing) {
    const auto complaint = [&](const std::string& line) {
        WriteFile(kit_ / "grader/CMakeLists.txt", line + "\n");
        const Ran ran = RunProgram({"bash", "scripts/build-grader"}, setting_);
        EXPECT_EQ(ran.status, 3);
        return ran.err;
    };
    EXPECT_THAT(complaint("find_package(absent REQUIRED)"),
                HasSubstr("the build needs is missing"));
    EXPECT_THAT(complaint("add_library(no_sources STATIC)"),
                HasSubstr("could not set up the build"));
}

}  // namespace
}  // namespace bitlab::test
