#include "support/harness.hpp"

namespace bitlab::test {
namespace {

TEST(StudentPreset, RunsAnExercisesTestsWithoutTheGrader) {
    const Folder lab;
    for (const char* part : {"CMakeLists.txt", "CMakePresets.json", "exercises", "grader"}) {
        fs::copy(Sources() / part, lab / part, fs::copy_options::recursive);
    }
    lab.Write({{"exercises/power2/power2_test.cpp",
                "#include <gtest/gtest.h>\n#include \"div2.hpp\"\n#include \"power2.hpp\"\n"
                "TEST(Power2, OfThree) { EXPECT_EQ(Power2(3), 8U); }\n"}});
    const auto run = [&](const std::vector<std::string>& command) {
        return RunProgram(command, {.folder = lab.path()});
    };
    const auto build_and_test = [&] {
        const Ran build =
            run({"cmake", "--build", "--preset", "student", "--target", "power2_test"});
        EXPECT_EQ(build.status, 0) << build.out << build.err;
        return run({"ctest", "--preset", "student", "-R", "power2"}).out;
    };
    const Ran configure = run({"cmake", "--preset", "student"});
    ASSERT_EQ(configure.status, 0) << configure.err;
    EXPECT_THAT(ReadFile(lab / "build/student/compile_commands.json"), HasSubstr("set_n_test.cpp"));

    EXPECT_THAT(build_and_test(), HasSubstr("[  FAILED  ] Power2.OfThree"));
    lab.Write({{"exercises/power2/power2.hpp", Reference("power2")}});
    EXPECT_THAT(build_and_test(), HasSubstr("0 tests failed out of 1"));
    lab.Write({{"exercises/power2/power2.hpp", Reference("power2") + "int main() {}\n"}});
    EXPECT_THAT(build_and_test(), HasSubstr("1 tests failed out of 1"));
}

}  // namespace
}  // namespace bitlab::test
