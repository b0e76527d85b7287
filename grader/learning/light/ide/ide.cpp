#include "light/ide/ide.hpp"

#include <gtest/gtest.h>

#include <array>

#include "course/summary.hpp"
#include "feedback/drivers.hpp"
#include "intake/locate.hpp"
#include "light/light_worker.hpp"
#include "light/setup.hpp"
#include "student/commands.hpp"
#include "support/error.hpp"
#include "terminal/terminal_failure.hpp"

namespace bitlab {
namespace {

constexpr const char* kWorkerFlag = "--bitlab-worker";

/// The IDE has built this attempt already, and its own tests belong to the preset `student`.
class BuiltAttempt : public Attempt {
public:
    using Attempt::Attempt;
    std::unique_ptr<TestProcess> StartTestProgram(const TestStart& /*start*/) const override {
        return nullptr;
    }
};

/// A breakpoint in the student's function stops inside this call, which has the failing input.
void CallForDebugger(Adapter adapter, const Counterexample& counterexample) {
    static std::array<Word, 1U << 16U> answer;
    Reply reply{answer.data(), answer.data() + answer.size()};
    try {
        adapter(counterexample.call.data(), reply);
    } catch (...) {  // NOLINT(bugprone-empty-catch): the failure says what was thrown.
    }
}

int RunTests(const std::string& name, Adapter adapter, const LightSetup& setup) {
    const Course course = LoadSummary(setup.kit());
    const Exercise& exercise = course.Find(name);
    const Tree work = LoadSubmission(setup.kit().course / "exercises");
    const Located header = LocateHeader(work, name);
    if (header.path.empty()) throw UserError(header.remark);
    const Staged staged = Stage(work, name, header.path, "", course.AllNames());
    const BuiltAttempt attempt(setup.kit(), exercise, staged);

    LightWorker worker({PathInUtf8(setup.program()), kWorkerFlag}, exercise);
    InProcess model(FindModel(name).answer);
    const auto explain = [&](const Counterexample& counterexample,
                             const std::vector<Transcript>& groups) {
        if (IsBeingDebugged()) CallForDebugger(adapter, counterexample);
        const Group group{.name = groups.back().name,
                          .failure = worker.Explain(counterexample, groups, attempt)};
        return "\n" + GroupLines({group}, {}).before;
    };
    return ShowGroups(name, worker, model, course.seed, explain) ? kGraded : kNotPassed;
}

}  // namespace

void WriteAnswerSources(const std::string& root, const std::string& exercise,
                        const std::string& folder) {
    CompleteSpecs();
    for (const auto& [name, text] : KitHeaders({PathFromUtf8(root)}, exercise)) {
        if (!name.starts_with("worker/")) WriteFile(PathFromUtf8(folder) / name, text);
    }
    // The header may change after this is written, so a const set might stop it from compiling.
    WriteFile(PathFromUtf8(folder) / "answer.cpp",
              Including("worker/prelude.hpp") + Including(exercise + ".hpp") + kWithoutConstSets +
                  Including("adapter.hpp"));
}

int RunGroupsAsTests(const std::string& exercise, Adapter adapter, int argc, char** argv) {
    const std::vector<std::string> words = ArgumentsInUtf8(argc, argv);
    if (words.back() == kWorkerFlag) ServeBatches(adapter);
    testing::InitGoogleTest(&argc, argv);
    CompleteSpecs();
    return RunAndReportErrors([&] { return RunTests(exercise, adapter, LightSetup(words[0])); },
                              "");
}

}  // namespace bitlab
