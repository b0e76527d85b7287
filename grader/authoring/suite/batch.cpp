#include "suite/batch.hpp"

#include <algorithm>
#include <utility>

#include "support/error.hpp"

namespace bitlab {
namespace {

static_assert(Subject::kBatchCalls <= Channel::kMaxCalls &&
              Subject::kBatchWords <= Channel::kMaxCallWords);

std::optional<CallError> ErrorIn(const Channel& channel) {
    const CallError::Kind kind = channel.error;
    if (kind == CallError::kNone) return std::nullopt;
    // A worker that is still alive can have reported only the first few kinds.
    if (kind > CallError::kMemcheck) return CallError{CallError::kGarbage};
    const auto message = channel.message;
    if (kind != CallError::kException) return CallError{kind};
    return CallError{kind, 0, {message.begin(), std::find(message.begin(), message.end(), '\0')}};
}

}  // namespace

void PutCalls(const Records& calls, Channel& channel) {
    if (calls.size() > Subject::kBatchCalls || calls.words().size() > Subject::kBatchWords)
        throw Fault("a batch of calls is too large.");
    std::copy(calls.words().begin(), calls.words().end(), channel.calls.begin());
    std::copy(calls.ends().begin(), calls.ends().end(), channel.call_ends.begin());
    channel.count = static_cast<std::uint32_t>(calls.size());
    channel.error = CallError::kNone;
    channel.done = 0;
}

Replies TakeReplies(const Channel& channel, std::size_t submitted, std::optional<CallError> error) {
    if (!error) error = ErrorIn(channel);
    std::size_t done = std::min<std::size_t>(channel.done, submitted);
    if (!error && done < submitted) error = CallError{CallError::kGarbage};
    if (error && done == submitted && done > 0) --done;  // An error must belong to some call.
    std::optional<Records> answers =
        Records::FromArrays(Words(channel.answer_ends).first(done), channel.answers);
    if (!answers) error = CallError{CallError::kGarbage};
    return {std::move(answers).value_or(Records()), std::move(error)};
}

std::optional<CallError> TimeAllowance::Spend(double seconds, std::size_t answered) {
    const auto calls = static_cast<double>(answered + std::exchange(uncredited_calls_, 0));
    seconds_ = std::min(seconds_ + calls * limits_.average_call_microseconds / 1e6 - seconds,
                        std::max(seconds_, limits_.call_seconds));
    seconds_on_one_call_ = answered == 0 ? seconds_on_one_call_ + seconds : 0;
    if (seconds_ >= 0) return std::nullopt;
    const bool hangs = seconds_on_one_call_ > limits_.call_seconds / 2;
    return CallError{hangs ? CallError::kHang : CallError::kTooSlow};
}

}  // namespace bitlab
