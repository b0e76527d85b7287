#pragma once

#include <string>

#include "compile/compilation.hpp"
#include "feedback/attempt.hpp"
#include "feedback/drivers.hpp"

namespace bitlab {

/// The ways to build a worker.
enum class BuildMode {
    /// This is unoptimised and runs under UBSan, to judge correctness.
    kChecked,
    /// This is used to judge speed.
    kOptimised,
};

/// The test programs that have no student code.
enum class TestCanary {
    /// It has known coverage and no tests, so it compiles quickly.
    kForCoverage,
    kWithTests,
};

/// The time limit for compiling code of our own.
inline constexpr double kTrustedCompileSeconds = 120;

/// One exercise's files in a scratch folder, and the programs made from them.
class Build : public Attempt {
public:
    /// These paths are relative to the scratch folder.
    static constexpr const char* kTestProgram = "tests/program";
    static constexpr const char* kTestNotes = "tests/unit.gcno";
    static constexpr const char* kTestCounters = "run/unit.gcda";
    static constexpr const char* kTracedProgram = "traced/program";
    static std::string WorkerProgram(BuildMode mode);

    /// The spec of `exercise` must be loaded.
    Build(const Machine& machine, const Exercise& exercise, const Staged& staged);

    Compilation StartWorker(BuildMode mode) const;
    /// `source` is a driver like worker.cpp, for a copy of the header that uses worker/trace.hpp.
    Compiled MakeTracedWorker(const std::string& source) const;
    /// The tests will count the coverage of staged file number `measured`.
    Compilation StartTests(TestTarget target, std::size_t measured) const;

    /// These say why a build failed, in one plain sentence above the compiler's first errors. They
    /// throw Fault if the machine is to blame.
    Message ExplainWorkerFailure(const Compiled& compiled) const;
    Message ExplainTestsFailure(const Compiled& compiled) const;

    /// Returns the library header that is precompiled for the student's header, or "".
    std::string LibraryHeader() const;

    /// The header and the adapter with macros expanded and #include lines kept; empty on failure.
    std::string Preprocess() const;

    /// Builds a worker with no student code in it, and returns its program. Throws Fault if even
    /// that fails, since then the machine is to blame.
    std::string MakeCanary(BuildMode mode = BuildMode::kChecked) const;

    /// Works like MakeCanary for a test program, which takes the place of the student's.
    void MakeCanaryTests(TestCanary canary = TestCanary::kForCoverage) const;

    std::unique_ptr<TestProcess> StartTestProgram(const TestStart& start) const override;
    void KeepOutOfCache() const override { scratch_.KeepOutOfCache(); }

    const Machine& machine() const { return machine_; }
    const Scratch& scratch() const { return scratch_; }

private:
    // A canary is built by the same recipes as the student's code, or it would prove little.
    Recipe WorkerRecipe(const std::string& source, const std::string& program, BuildMode mode,
                        bool prints) const;
    Recipe TestsRecipe(const std::string& source_text, const std::string& measured_file) const;
    double TestsSeconds() const { return 1.5 * exercise().limits.compile_seconds; }
    Compiled Compile(Recipe recipe) const;
    void CompileCanary(Recipe recipe, const std::string& what) const;
    Flags LinkFlags(const std::string& program) const;
    std::string Library(const std::string& name) const;

    const Machine& machine_;
    Scratch scratch_;
};

}  // namespace bitlab
