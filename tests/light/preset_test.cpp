#include "ci/kit_copy.hpp"
#include "support/verdicts.hpp"

namespace bitlab::test {
namespace {

TEST(CheckPreset, ShowsEachGroupAsATestAndStopsADebuggerOnTheFailingInput) {
    const Folder lab;
    for (const char* part : {"CMakeLists.txt", "CMakePresets.json", "exercises", "grader", "specs"})
        fs::copy(Sources() / part, lab / part, fs::copy_options::recursive);
    lab.Write(
        {{"exercises/div2/div2.hpp", "int Div2(int x, unsigned n) {\n    return x >> n;\n}\n"},
         {"exercises/set_n/set_n.hpp", Edited(Reference("set_n"), "code_ & ~other.code_);",
                                              "this == &other ? code_ : code_ & ~other.code_);")},
         {"exercises/power2/power2.hpp", "This is no C++, and must not matter."}});
    const Setting here{lab.path()};
    Shell(
        "cmake --preset check && cmake --build --preset check -j 2 -t div2_check div2_benchmark "
        "set_n_check",
        here);

    EXPECT_THAT(
        RunProgram({"ctest", "--preset", "check", "-R", "div2"}, here).out,
        AllOf(testing::ContainsRegex("div2.basics [.]+ +Passed"),
              HasSubstr("div2.negatives (Failed)"), HasSubstr("Known mistake (rounds down)")));
    EXPECT_THAT(RunProgram({"build/check/bin/div2_check", "--gtest_filter=*"}, here).out,
                HasSubstr("4 tests from 1 test suite ran"));
    EXPECT_THAT(RunProgram({"build/check/bin/set_n_check"}, here).out,
                AllOf(HasSubstr("(a - a).get_n()"),
                      HasSubstr("1 test, listed below:\n[  FAILED  ] set_n.difference")));
    EXPECT_THAT(Shell("gdb -q -batch -ex 'break div2.hpp:2' -ex run --args "
                      "build/check/bin/div2_check --gtest_filter=div2.negatives",
                      here)
                    .out,
                HasSubstr("Div2 (x=-1, n=1)"));
    EXPECT_THAT(Shell("build/check/bin/div2_benchmark --benchmark_format=csv", here).out,
                HasSubstr("\"div2\","));
}

}  // namespace
}  // namespace bitlab::test
