#include "ci/kit_copy.hpp"
#include "support/own_course.hpp"

namespace bitlab::test {
namespace {

TEST(Init, GivesACourseThatOutlivesACloneAndSaysWhatItLacks) {
    const OwnCourse course;
    CommitAll(course.path());
    const Folder clone;
    Shell("git clone -q \"$course\" .", {clone.path(), {{"course", course.path()}}});
    const Ran lost =
        RunProgram({"./bitlab", "verify"},
                   {clone.path(), {{"PATH", clone.path().string() + ":/usr/bin:/bin"}}});
    EXPECT_EQ(lost.status, 3);
    EXPECT_THAT(lost.err, HasSubstr("there is no engine"));

    const Setting setting{clone.path(), {{"BITLAB_ENGINE", Program()}}};
    EXPECT_THAT(RunProgram({"./bitlab", "verify"}, setting).err,
                HasSubstr("has no exercise yet. Add one with bitlab new."));
    Shell("./bitlab doctor && ./bitlab new half 'int Half(int x)'", setting);
    EXPECT_THAT(
        ReadFile(clone / "course.yaml"),
        AllOf(HasSubstr("\nformat: 1\n"), testing::EndsWith("exercises:\n  half: {points: 10}\n")));
}

TEST(Init, JoinsOtherFilesButWritesOverNone) {
    for (const char* path : {"README.md", "specs", ".github/workflows/verify.yml"}) {
        const Folder folder(Files{{path, "mine"}});
        const Ran ran = Bitlab({"init", folder.path()});
        EXPECT_EQ(ran.status, 2);
        EXPECT_THAT(ran.err, HasSubstr(std::string(path) + " is there already"));
        EXPECT_EQ(Shell("find . -type f -exec cat {} +", {folder.path()}).out, "mine");
    }
    const Folder folder(Files{{".git/HEAD", "mine"}, {"slides/lecture-1.pdf", "mine"}});
    EXPECT_EQ(Bitlab({"init", folder.path()}).status, 0);
    EXPECT_EQ(ReadFile(folder / ".engine"), (Sources() / "bitlab\n").string());
}

}  // namespace
}  // namespace bitlab::test
