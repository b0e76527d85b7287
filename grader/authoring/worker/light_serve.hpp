#pragma once

#include <atomic>
#include <chrono>

#include "worker/answer_call.hpp"
#undef main

// This is the worker's side of the light route. The channel lies in a file that both processes
// map, and two counters replace the socket, because those work on every system.

namespace bitlab {

/// These files are in the folder in which a worker starts.
inline constexpr const char* kExchangeFile = "exchange";
inline constexpr const char* kPrintedFile = "printed";

struct Exchange {
    /// It is the worker's turn while these differ. Starting up counts as the first batch.
    std::atomic<std::uint32_t> batches_asked;
    std::atomic<std::uint32_t> batches_answered;
    /// Whether the answer to a call is what it prints.
    bool prints;
    Channel channel;
};

/// Lets the other process work. It only yields at first, since most waits are very short, and the
/// shortest sleep on Windows is 15 ms.
void Pause(std::chrono::steady_clock::time_point waiting_since);

/// Answers batches through `adapter` until none has come for a minute, and then ends the program.
[[noreturn]] void ServeBatches(Adapter adapter);

}  // namespace bitlab
