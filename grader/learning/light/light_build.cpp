#include "light/light_build.hpp"

#include <algorithm>
#include <thread>

#include "feedback/diagnostics.hpp"
#include "light/student_process.hpp"
#include "light/toolchain_output.hpp"
#include "support/error.hpp"
#include "support/interrupt.hpp"
#include "support/text.hpp"
#include "worker/test_events.hpp"

namespace bitlab {
namespace {

/// Each target can be built from this, which has no student code.
constexpr const char* kCanarySource =
    "#include \"worker/prelude.hpp\"\n"
    "bool bitlab::Serve(const Word*, Reply&) { return false; }\n";

void Nap() {
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
    ThrowIfInterrupted();
}

class LightTests : public TestProcess {
public:
    LightTests(const fs::path& program, const TestStart& start, const Limits& limits)
        : process_(CommandFor(program, start), limits) {}

    Step Await() override {
        Nap();
        Step step{.seconds = process_.Charge(), .ended = process_.Ended()};
        step.events = TryReadFile(folder_.path() / test_run::kEventFile).value_or("");
        // Until its first event, the program may be held up by a virus scanner.
        if (step.events.empty()) step.seconds /= 4;
        return step;
    }

private:
    Command CommandFor(const fs::path& program, const TestStart& start) const {
        Command command{.words = {PathInUtf8(program)},
                        .folder = folder_.path(),
                        .environment = start.environment};
        command.environment[test_run::kSkip] = "skipped";
        WriteFile(folder_.path() / "skipped", start.skipped);
        return command;
    }

    TemporaryFolder folder_;
    StudentProcess process_;
};

}  // namespace

LightBuild::LightBuild(const LightSetup& setup, const Exercise& exercise, const Staged& staged)
    : Attempt(setup.kit(), exercise, staged), setup_(setup) {
    while (!lock_.TryLock()) Nap();
}

LightBuild::Outcome LightBuild::MakeWorker() const {
    return Make("worker", WorkerDriver(staged(), FindSpec(exercise().name)));
}

LightBuild::Outcome LightBuild::CheckHeaderAlone() const {
    return RunCMake("header", HeaderDriver());
}

LightBuild::Outcome LightBuild::MakeTests(TestTarget target) const {
    return Make("tests", TestsDriver(staged(), FindSpec(exercise().name), target));
}

std::unique_ptr<TestProcess> LightBuild::StartTestProgram(const TestStart& start) const {
    return std::make_unique<LightTests>(ProgramOf("tests"), start, exercise().limits);
}

LightBuild::Outcome LightBuild::Make(const std::string& target, const std::string& source) const {
    FileTexts files = KitHeaders(setup_.kit(), exercise().name);
    for (std::size_t i = 0; i < staged().files.size(); ++i) {
        // With this line, messages name the file without the path of the build folder.
        const std::string name = Staged::NameOf(i);
        files[name] = Format("#line 1 \"{}\"\n{}", name, staged().files[i].compiled);
    }
    std::string inputs = source;
    for (const auto& [name, text] : files) inputs += '\0' + text;

    const fs::path program = ProgramOf(target);
    const fs::path inputs_file = fs::path(program).replace_extension("inputs");
    const fs::path output_file = fs::path(program).replace_extension("output");
    if (TryReadFile(inputs_file) == inputs && fs::exists(program))
        return {true, ReadFile(output_file)};

    for (const auto& [name, text] : files) {
        if (TryReadFile(folder_ / name) != text) WriteFile(folder_ / name, text);
    }
    Outcome outcome = RunCMake(target, source);
    if (outcome.succeeded) {
        fs::remove(inputs_file);
        WriteFile(output_file, outcome.output);
        fs::rename(setup_.Path(target + "_program"), program);
        WriteFile(inputs_file, inputs);
        return outcome;
    }
    const std::vector<Diagnostic> diagnostics = ParseDiagnostics(outcome.output, staged());
    const bool names_a_line =
        std::any_of(diagnostics.begin(), diagnostics.end(),
                    [](const Diagnostic& one) { return one.is_error && one.file; });
    if (names_a_line) return outcome;
    const Outcome canary = RunCMake(target, kCanarySource);
    if (canary.succeeded) return outcome;
    throw Fault("the compiler cannot build a program, even without your code. It said:\n" +
                Printable(canary.output, 1500));
}

LightBuild::Outcome LightBuild::RunCMake(const std::string& target,
                                         const std::string& source) const {
    WriteFile(folder_ / (target + ".cpp"), source);
    // Some build tools cannot tell apart two changes within one second, so nothing old is left.
    fs::remove(setup_.Path(target + "_object"));
    fs::remove(setup_.Path(target + "_program"));
    const fs::path log = folder_ / "log";
    ChildProcess cmake({.words = {setup_["cmake"], "--build", ".", "--config", setup_["config"],
                                  "--target", setup_[target + "_target"]},
                        .folder = setup_.Path("build"),
                        .output = log,
                        .errors = log,
                        .environment = {{"LC_ALL", "C"}, {"VSLANG", "1033"}}});
    std::optional<ChildExit> exit;
    while (!(exit = cmake.Poll())) Nap();
    ThrowIfInterrupted();
    return {exit->status == 0 && exit->signal == 0, InGnuForm(ReadFile(log))};
}

fs::path LightBuild::ProgramOf(const std::string& target) const {
    return folder_ / "built" / exercise().name / setup_.Path(target + "_program").filename();
}

}  // namespace bitlab
