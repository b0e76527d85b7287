#include "light/light_worker.hpp"

#include <algorithm>
#include <utility>

#include "support/text.hpp"

namespace bitlab {
namespace {

/// A virus scanner may take many seconds over a program that it has not seen before.
constexpr double kSecondsToStart = 8;
constexpr std::uintmax_t kFloodBytes = 1U << 20U;

/// GCC and Clang fill a variable that has no value with one of these bytes: see flags.cmake.
bool SeemsUnset(const std::optional<Value>& value) {
    return value && (value->bits.starts_with("111111101111111011111") ||
                     value->bits.starts_with("101010101010101010101"));
}

}  // namespace

LightWorker::LightWorker(std::vector<std::string> command, const Exercise& exercise)
    : limits_(exercise.limits), command_{std::move(command), folder_.path()} {
    if (FindSpec(exercise.name).prints) command_.output = folder_.path() / kPrintedFile;
}

void LightWorker::Start() {
    process_.reset();
    exchange_.prints = !command_.output.empty();
    exchange_.batches_asked = 1;
    exchange_.batches_answered = 0;
    exchange_.channel.error = CallError::kNone;
    submitted_ = 0;
    process_.emplace(command_, limits_);
    allowance_ = TimeAllowance(limits_, kSecondsToStart);
    failed_start_ = AwaitAnswers();
    allowance_ = TimeAllowance(limits_, limits_.call_seconds);
    if (!failed_start_) return;
    failed_start_->before_main = true;
    process_.reset();
}

void LightWorker::Submit(const Records& calls) {
    if (!failed_start_ && (!process_ || process_->Ended())) Start();
    if (!process_) return;
    submitted_ = calls.size();
    PutCalls(calls, exchange_.channel);
    ++exchange_.batches_asked;
}

Replies LightWorker::Collect() {
    if (failed_start_) return {{}, failed_start_};
    const std::optional<CallError> error = AwaitAnswers();
    if (error) process_.reset();
    return TakeReplies(exchange_.channel, submitted_, error);
}

std::optional<CallError> LightWorker::AwaitAnswers() {
    if (!process_) return CallError{};
    const auto start = std::chrono::steady_clock::now();
    std::size_t counted = 0;
    std::uintmax_t printed_by_earlier_calls = PrintedBytes();
    for (process_->Charge(); exchange_.batches_answered != exchange_.batches_asked; Pause(start)) {
        if (const std::optional<CallError> ended = process_->Ended()) {
            const bool has_overflowed = exchange_.channel.error == CallError::kStackOverflow;
            return has_overflowed ? CallError{CallError::kStackOverflow} : ended;
        }
        const std::uintmax_t printed = PrintedBytes();
        const std::size_t done =
            std::clamp<std::size_t>(exchange_.channel.done, counted, submitted_);
        if (done > counted) printed_by_earlier_calls = PrintedBytes();
        if (printed > printed_by_earlier_calls + kFloodBytes)
            return CallError{CallError::kOutputFlood};
        const std::size_t answered = done - std::exchange(counted, done);
        if (auto too_long = allowance_.Spend(process_->Charge(), answered)) return too_long;
    }
    allowance_.EndBatch(submitted_ - counted);
    return std::nullopt;
}

std::uintmax_t LightWorker::PrintedBytes() const {
    return command_.output.empty() ? 0 : fs::file_size(command_.output);
}

Failure LightWorker::Explain(const Counterexample& counterexample,
                             const std::vector<Transcript>& groups, const Attempt& attempt) {
    // Standard error goes nowhere while the suite runs, so that debug prints cost little.
    const auto error_output = [this](Words call) {
        const fs::path errors = command_.errors = folder_.path() / "errors";
        failed_start_.reset();
        Restart();
        const bool has_failed = Ask(Records::Of(call)).error.has_value();
        Restart();
        command_.errors.clear();
        // The assert() of Windows and of macOS has words between the file and the line.
        return has_failed ? ReplaceAll(ReadFile(errors), ".hpp, line ", ".hpp:") : "";
    };
    Failure failure = Describe(counterexample, groups, attempt, {}, {error_output});
    const bool names_unset_value =
        Contains(failure.what.text, "-16843010") || Contains(failure.what.text, "-1431655766");
    if ((names_unset_value || (SeemsUnset(failure.got) && !SeemsUnset(failure.expected))) &&
        failure.misconception.empty()) {
        failure.what.text = (names_unset_value ? failure.what.text + "\n" : std::string()) +
                            "A result like this often comes from a variable that was never given a "
                            "value. Check that each of your variables has a starting value.";
    }
    return failure;
}

}  // namespace bitlab
