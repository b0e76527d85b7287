#include <unistd.h>

#include "support/harness.hpp"
#include "support/text.hpp"

namespace bitlab::test {
namespace {

/// An ordinary user's machine, which has no packages, and a CMake that only pretends to build.
class Launcher : public testing::Test {
protected:
    Launcher() {
        fs::create_directory(lab_);
        for (const char* part : {"bitlab", "scripts"})
            fs::copy(Sources() / part, lab_ / part, fs::copy_options::recursive);
        WriteFile(lab_ / "CMakeLists.txt", "");
        fs::create_directories(lab_ / "grader/cmake");
        AddProgram("cmake", R"(light=$(dirname "$2")/../../build/light; mkdir -p "$light/bin"
            printf '#!/bin/sh\necho light "$@"\n' >"$light/bin/bitlab-light"
            chmod +x "$light/bin/bitlab-light"; : >"$light/sources.sha256")");
        for (const char* name : {"apt-get", "dpkg-query"}) AddProgram(name, "");
        for (const char* name : {"bash", "chmod", "dirname", "env", "find", "flock", "mkdir",
                                 "readlink", "sha256sum", "sort", "uname", "xargs"})
            fs::create_symlink(FindProgram(name).value_or(""), home_ / "bin" / name);
    }

    void AddProgram(const std::string& name, const std::string& script) const {
        WriteFile(home_ / "bin" / name, "#!/bin/sh\n" + script + "\n");
    }

    /// With `typed`, it runs on a terminal, and all its output is in `out`.
    Ran Run(const std::string& command, const std::string& typed = "") const {
        RunProgram({"chmod", "-R", "a+rwx", home_.path()});
        const std::string line =
            Format("{} env -i PATH='{}' {}", geteuid() == 0 ? "setpriv --reuid=65534" : "",
                   (home_ / "bin").string(), command);
        if (typed.empty()) return RunProgram({"sh", "-c", line}, {lab_});
        return RunProgram({"sh", "-c", R"(echo "$0" | script -qec "$1" /dev/null)", typed, line},
                          {lab_});
    }

    Folder home_;
    fs::path lab_ = home_ / "the lab";
};

TEST_F(Launcher, TakesTheLightRouteWithoutRootAndSaysSoOnce) {
    const Ran first = Run("./bitlab show -7");
    EXPECT_EQ(first.out, "light show -7\n");
    EXPECT_THAT(Split(first.err, '\n'), testing::ElementsAre(HasSubstr("light route")));
    const Ran second = Run("./bitlab check div2");
    EXPECT_EQ(second.out + second.err, "light check div2\n");
}

TEST_F(Launcher, AsksOnlyOnceAboutTheInstall) {
    AddProgram("sudo", "echo installing");
    EXPECT_THAT(
        Run("./bitlab watch", "n").out,
        AllOf(HasSubstr("Run it now?"), HasSubstr("light watch"), Not(HasSubstr("installing"))));
    EXPECT_THAT(Run("./bitlab watch", "y").out,
                AllOf(Not(HasSubstr("Run it now?")), HasSubstr("light watch")));
}

TEST_F(Launcher, NeverGradesOnTheLightRoute) {
    Run("./bitlab check");
    for (const char* command : {"./bitlab", "./bitlab grade work", "./bitlab class all"}) {
        const Ran ran = Run(command);
        EXPECT_EQ(ran.status, 3);
        EXPECT_EQ(ran.out, "");
        EXPECT_THAT(ran.err, HasSubstr("bitlab needs packages that are not installed"));
    }
}

TEST_F(Launcher, WorksOnAMacAndThroughALink) {
    fs::remove(home_ / "bin/uname");
    AddProgram("uname", "echo Darwin");
    fs::create_symlink("the lab/bitlab", home_ / "link");
    const Ran hint = Run("../link hint div2");
    EXPECT_EQ(hint.out, "light hint div2\n");
    EXPECT_EQ(Split(hint.err, '\n').size(), 1U) << hint.err;
    const Ran grade = Run("../link grade");
    EXPECT_EQ(grade.status, 3);
    EXPECT_THAT(grade.err, HasSubstr("grading needs Linux"));
}

TEST_F(Launcher, PrefersAFullGraderThatWasBuiltLater) {
    Run("./bitlab check");
    WriteFile(lab_ / "build/release/bin/bitlab", "#!/bin/sh\necho full \"$@\"\n");
    const std::string stamp = "bash -c ': >build/release/sources.sha256; ";
    EXPECT_EQ(Run(stamp + "./bitlab check'").out, "full check\n");
    EXPECT_EQ(Run(stamp + "BITLAB_LIGHT=1 ./bitlab check'").out, "light check\n");
}

}  // namespace
}  // namespace bitlab::test
