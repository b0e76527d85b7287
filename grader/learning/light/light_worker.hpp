#pragma once

#include "feedback/failure.hpp"
#include "light/student_process.hpp"
#include "suite/batch.hpp"
#include "worker/light_serve.hpp"

namespace bitlab {

/// The student's code in a child process, so that a crash, a hang or an exit ends only that.
class LightWorker : public Subject {
public:
    /// `command` starts a program that calls ServeBatches.
    LightWorker(std::vector<std::string> command, const Exercise& exercise);

    void Submit(const Records& calls) override;
    Replies Collect() override;
    void Restart() override { process_.reset(); }

    /// Puts a counterexample into words. That may mean making its call once more.
    Failure Explain(const Counterexample& counterexample, const std::vector<Transcript>& groups,
                    const Attempt& attempt);

private:
    void Start();
    std::optional<CallError> AwaitAnswers();
    std::uintmax_t PrintedBytes() const;

    const Limits& limits_;
    TemporaryFolder folder_;
    Command command_;
    SharedFile file_{folder_.path() / kExchangeFile};
    Exchange& exchange_ = *static_cast<Exchange*>(file_.Map(sizeof(Exchange)));
    std::optional<StudentProcess> process_;
    std::optional<CallError> failed_start_;
    TimeAllowance allowance_;
    std::size_t submitted_ = 0;
};

}  // namespace bitlab
