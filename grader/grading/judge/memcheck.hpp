#pragma once

#include <optional>
#include <string>
#include <vector>

#include "feedback/facts.hpp"
#include "judge/worker.hpp"
#include "suite/run.hpp"

namespace bitlab {

/// The checked worker under valgrind's memcheck, which sees what UBSan cannot: a value that was
/// never set, or freed memory. Valgrind is slow to start, so one object serves a whole exercise.
///
/// The error of a call is kMemcheck, or kTooSlow if only valgrind's slowness or limits stopped it.
class Memcheck : public Subject {
public:
    /// Nothing runs before the first call.
    Memcheck(const Build& build, const SourceFacts& facts) : build_(build), facts_(facts) {}

    void Submit(const Records& calls) override;
    Replies Collect() override;

    /// Whether memcheck could change the exercise's status, or explain a wrong answer. Where it
    /// cannot, it can still fail another group, which matters only for the score.
    bool MayTellMore(const std::vector<Transcript>& groups) const;

    /// Repeats the calls on record. One that memcheck objects to becomes its group's
    /// counterexample, also where the answer was right.
    void Repeat(std::vector<Transcript>& groups);

private:
    /// If an unset value is why the call has ended the worker, that is reported in its place.
    void LookForCause(Counterexample& counterexample);
    bool HasGivenUp() const;
    void StartAfresh();

    const Build& build_;
    const SourceFacts& facts_;
    std::optional<Worker> worker_;
    /// Memcheck describes an error only the first time, so the latest description is kept.
    std::string report_;
    std::size_t log_read_ = 0;
    int stopped_runs_ = 0;
};

}  // namespace bitlab
