#pragma once

#include <array>
#include <atomic>
#include <cstdint>

#include "worker/call_error.hpp"

// This is the protocol between grader and worker. The grader fills in a batch of calls and sends
// one byte on a socket, the doorbell. The worker fills in the answers and sends a byte back, as it
// also does when it has started. Student code can write anywhere in the channel, so the grader
// copies and checks all that it reads.

namespace bitlab {

inline constexpr int kChannelFd = 3;
inline constexpr int kDoorbellFd = 4;

/// These are the first calls that gave printf or a relative a %b, as addresses in the program's
/// file. Each is 0 until there is such a call.
struct BinaryFormatCalls {
    std::uint64_t printed;
    std::uint64_t into_string;
};

struct Channel {
    static constexpr std::uint32_t kMaxCalls = 1U << 14U;
    static constexpr std::uint32_t kMaxCallWords = 1U << 20U;
    /// What a call prints is cut to this many characters.
    static constexpr std::uint32_t kMaxPrinted = 256;
    static constexpr std::uint32_t kMaxAnswerWords = kMaxCalls * kMaxPrinted;

    std::uint32_t count;
    std::atomic<std::uint32_t> done;
    /// This says why the worker gave up on call number `done`.
    CallError::Kind error;
    std::uint64_t nanoseconds;
    /// This holds what() of the exception, if the call threw one.
    std::array<char, 256> message;
    BinaryFormatCalls binary_formats;

    std::array<std::uint32_t, kMaxCalls> call_ends;
    std::array<std::uint32_t, kMaxCalls> answer_ends;
    std::array<std::uint32_t, kMaxCallWords> calls;
    std::array<std::uint32_t, kMaxAnswerWords> answers;
};

}  // namespace bitlab
