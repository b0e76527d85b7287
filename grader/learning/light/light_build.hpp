#pragma once

#include "feedback/attempt.hpp"
#include "feedback/drivers.hpp"
#include "light/setup.hpp"
#include "support/system.hpp"

namespace bitlab {

/// Builds a student's files through `cmake --build`, which knows how to call any compiler. There is
/// one set of targets for all exercises, so a second LightBuild waits until the first is gone.
class LightBuild : public Attempt {
public:
    struct Outcome {
        bool succeeded = false;
        /// This is what the compiler and the linker said.
        std::string output;
    };

    LightBuild(const LightSetup& setup, const Exercise& exercise, const Staged& staged);

    /// These throw Fault if the compiler fails even without the student's code.
    Outcome MakeWorker() const;
    Outcome CheckHeaderAlone() const;
    Outcome MakeTests(TestTarget target) const;

    fs::path WorkerProgram() const { return ProgramOf("worker"); }

    std::unique_ptr<TestProcess> StartTestProgram(const TestStart& start) const override;

private:
    /// Builds `target` from `source`, unless its last program was made from the same files.
    Outcome Make(const std::string& target, const std::string& source) const;
    Outcome RunCMake(const std::string& target, const std::string& source) const;
    fs::path ProgramOf(const std::string& target) const;

    const LightSetup& setup_;
    fs::path folder_ = setup_.Path("build") / "attempt";
    SharedFile lock_{folder_ / "lock"};
};

}  // namespace bitlab
