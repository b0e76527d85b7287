// Runs the suite that its argument names on a wrong answer, and reports errors as bitlab does. It
// is a program of its own because GoogleTest cannot run a suite from inside another test.

#include "model/contract.hpp"
#include "student/commands.hpp"
#include "suite/run.hpp"
#include "suite/suite.hpp"
#include "support/error.hpp"

namespace bitlab {
namespace {

TEST(unchecked, digits) {
    static_cast<void>(Agrees(Range(0, 9)));
}

TEST(too_wide, digits) {
    EXPECT_TRUE(Agrees(Range(0, 10)));
}

int RunOnAWrongAnswer(const std::string& exercise) {
    RegisterFunction<int(int)>(
        exercise,
        {.name = "Twice", .parameters = {{"x", 0, 9}}, .model = [](int x) { return 2 * x; }});
    CompleteSpecs();
    InProcess wrong([](Words /*call*/) { return Answer{0}; });
    InProcess model(FindModel(exercise).answer);
    return AllPass(RunGroups(exercise, wrong, model, 1)) ? kGraded : kNotPassed;
}

}  // namespace
}  // namespace bitlab

int main(int /*argc*/, char** argv) {
    return bitlab::RunAndReportErrors([&] { return bitlab::RunOnAWrongAnswer(argv[1]); }, "");
}
