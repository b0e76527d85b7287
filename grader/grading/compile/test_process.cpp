#include <unistd.h>

#include "compile/build.hpp"
#include "posix/files.hpp"
#include "worker/test_events.hpp"

namespace bitlab {
namespace {

constexpr const char* kRunFolder = "run";
constexpr const char* kSkipFile = "skipped-tests";

Descriptor InputOf(const Records& calls) {
    std::vector<Word> words;
    for (std::size_t i = 0; i < calls.size(); ++i) {
        words.push_back(static_cast<Word>(calls[i].size()));
        words.insert(words.end(), calls[i].begin(), calls[i].end());
    }
    Descriptor input = MemoryFile();
    WriteAll(input, {reinterpret_cast<const char*>(words.data()), words.size() * sizeof(Word)},
             "the graded calls");
    lseek(input.get(), 0, SEEK_SET);
    return input;
}

class SandboxedTests : public TestProcess {
public:
    SandboxedTests(const Build& build, const TestStart& start)
        : input_(InputOf(start.calls)), process_(build.scratch(), MakeLaunch(build, start)) {}

    Step Await() override {
        process_.Await();
        Step step{process_.Charge(), ReadAll(events_)};
        if (const auto& ended = process_.ended()) step.ended = ended->AsError();
        return step;
    }

private:
    Launch MakeLaunch(const Build& build, const TestStart& start) const {
        const Scratch& scratch = build.scratch();
        Launch launch{.command = {scratch / Build::kTestProgram},
                      .folder = kRunFolder,
                      .writable = kRunFolder,
                      .environment = {test_run::kSkip + ("=" + (scratch / kSkipFile).string()),
                                      "GCOV_PREFIX=" + (scratch / kRunFolder).string(),
                                      "GCOV_PREFIX_STRIP=99",
                                      "TEST_TMPDIR=" + (scratch / kRunFolder).string()},
                      .memory_megabytes = build.exercise().limits.memory_megabytes,
                      .file_bytes = test_run::kMostFileBytes};
        for (const auto& [name, value] : start.environment)
            launch.environment.push_back(name + "=" + value);
        launch.files[STDIN_FILENO] = input_.get();
        launch.files[test_run::kEventFd] = events_.get();
        return launch;
    }

    Descriptor input_;
    Descriptor events_ = MemoryFile();
    Process process_;
};

}  // namespace

std::unique_ptr<TestProcess> Build::StartTestProgram(const TestStart& start) const {
    if (start.is_first) {
        scratch_.MakeWritable(kRunFolder);
        // A test that captures output would fail on a full disk, through no fault of its own.
        scratch_.RequireFreeSpace();
        scratch_.Write(kSkipFile, start.skipped);
    }
    return std::make_unique<SandboxedTests>(*this, start);
}

}  // namespace bitlab
