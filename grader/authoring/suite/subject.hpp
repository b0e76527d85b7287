#pragma once

#include <optional>
#include <string>

#include "suite/records.hpp"
#include "worker/call_error.hpp"

namespace bitlab {

struct Replies {
    /// There is an answer for each call, or for each call before the one that `error` is about.
    Records answers;
    std::optional<CallError> error;
};

/// Something that answers calls: a submission, the reference, the model or a mutant.
class Subject {
public:
    /// One Submit takes at most this many calls and words.
    static constexpr std::size_t kBatchCalls = 1U << 14U;
    static constexpr std::size_t kBatchWords = 1U << 20U;

    virtual ~Subject() = default;

    /// Asking takes two steps, so that two subjects can work at the same time.
    virtual void Submit(const Records& calls) = 0;
    virtual Replies Collect() = 0;

    /// Forgets all earlier calls.
    virtual void Restart() {}

    /// Submits any number of calls in batches, and collects their answers.
    Replies Ask(const Records& calls);
};

/// A subject that runs in the grader's own process, which only the model and the mutants may do.
class InProcess : public Subject {
public:
    explicit InProcess(Implementation answer) : answer_(std::move(answer)) {}
    void Submit(const Records& calls) override;
    Replies Collect() override { return std::move(replies_); }

private:
    Implementation answer_;
    Replies replies_;
};

/// Whether `batch` should be submitted before it grows any further.
inline bool IsFullBatch(const Records& batch) {
    return batch.size() >= Subject::kBatchCalls / 2 ||
           batch.words().size() >= Subject::kBatchWords / 4;
}

/// Splits `calls` into pieces that Submit takes.
std::vector<Records> InBatches(const Records& calls);

}  // namespace bitlab
