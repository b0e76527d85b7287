#pragma once

#include "course/course.hpp"
#include "suite/subject.hpp"
#include "worker/channel.hpp"

namespace bitlab {

/// Writes a batch into a worker's channel. Throws Fault if it does not fit.
void PutCalls(const Records& calls, Channel& channel);

/// Reads the answers to the `submitted` calls, and trusts nothing in the channel. `error` says why
/// the worker has ended or was stopped, if it is no longer alive.
Replies TakeReplies(const Channel& channel, std::size_t submitted, std::optional<CallError> error);

/// The time that a worker has left. Each answered call earns the average time, up to the limit for
/// one call. So a hang ends quickly, and a million slow calls may still take their time.
class TimeAllowance {
public:
    TimeAllowance() = default;
    TimeAllowance(const Limits& limits, double seconds) : limits_(limits), seconds_(seconds) {}

    /// Charges `seconds`, in which `answered` calls were answered. Returns kHang or kTooSlow once
    /// the time is used up.
    std::optional<CallError> Spend(double seconds, std::size_t answered);

    /// Credits the calls that were answered after the last Spend of a batch.
    void EndBatch(std::size_t answered) {
        uncredited_calls_ += answered;
        seconds_on_one_call_ = 0;
    }

private:
    Limits limits_;
    double seconds_ = 0;
    double seconds_on_one_call_ = 0;
    std::size_t uncredited_calls_ = 0;
};

}  // namespace bitlab
