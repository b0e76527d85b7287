#include "ci/kit_copy.hpp"
#include "support/own_course.hpp"
#include "support/small_course.hpp"

namespace bitlab::test {
namespace {

/// Grades, hands out and exports with the bitlab under `prefix`, from a folder of its own.
void ExpectAWorkingInstallation(const fs::path& prefix) {
    EXPECT_EQ(Shell("find . -type l -o -name node_modules", {prefix}).out, "");
    const Folder work(Files{{"rubric.yaml", SmallRubric()}, {"ann/div2.hpp", Reference("div2")}});
    const Setting setting{work.path(),
                          {{"PATH", (prefix / "bin:").string() + Environment("PATH")}}};
    Shell(
        "bitlab grade ann --rubric rubric.yaml --fail-under 15\n"
        "bitlab handout installed --rubric rubric.yaml\n"
        "bitlab export gradescope installed.zip",
        setting);
    // Equal to the checkout's, so no file was left out of the installation.
    Bitlab({"handout", "built", "--rubric", "rubric.yaml"}, {work.path()});
    Bitlab({"export", "gradescope", "built.zip"}, {work.path()});
    Shell("diff -r built installed && cmp built.zip installed.zip", setting);
}

TEST(Install, GivesABitlabThatWorksFromAnyFolder) {
    const Folder root;
    Shell("cmake --install . --prefix \"$prefix\"", {BuildFolder(), {{"prefix", root / "first"}}});
    fs::rename(root / "first", root / "moved here");
    ExpectAWorkingInstallation(root / "moved here");
}

TEST(Install, ServesACourseOfItsOwnWithoutBeingWritten) {
    const Folder root;
    const Folder work(KeepingExercise("low", 4));
    Shell(R"sh(cmake --install "$build" --prefix prefix >&2; chmod -R a-w prefix
             state() { find "$top/prefix" -printf '%p %s %T@\n'; }; top=$PWD; before=$(state)
             prefix/bin/bitlab init course; cd course
             ./bitlab new low 'unsigned Keep(unsigned x)'; cp -r "$work"/* .
             ./bitlab verify; ./bitlab grade solutions --fail-under 10
             mkdir class; cp -r solutions/low class/ann; ./bitlab class class --out marks
             grep -q ^ann,10, marks/grades.csv
             ./bitlab export gradescope bundle.zip; ./bitlab handout lab; test -f lab/specs/low/model.cpp
             test "$before" = "$(state)"; chmod -R u+w ../prefix)sh",
          {root.path(), {{"build", BuildFolder()}, {"work", work.path()}}});
}

TEST(Install, TheDebianPackageHoldsTheSameAndNamesWhatItNeeds) {
    const Folder root;
    const Setting setting{root.path(), {{"build", BuildFolder()}}};
    Shell(
        "cpack --config \"$build/CPackConfig.cmake\" -B . && dpkg-deb -x bitlab_*.deb unpacked\n"
        "cmake --install \"$build\" --prefix \"$PWD/installed\" && diff -r installed unpacked/usr",
        setting);
    const std::string depends = Shell("dpkg-deb -f bitlab_*.deb Depends", setting).out;
    for (const char* package :
         {"g++", "lcov", "valgrind", "libgtest-dev", "libarchive", "libcsv"}) {
        EXPECT_THAT(depends, HasSubstr(package));
    }
    Shell("dpkg-checkbuilddeps -I -d \"$(dpkg-deb -f bitlab_*.deb Depends)\" /dev/null", setting);
}

}  // namespace
}  // namespace bitlab::test
