#include "worker/light_serve.hpp"

#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <thread>

#include "support/system.hpp"

namespace bitlab {
namespace {

Exchange* exchange = nullptr;

/// Adds what has been printed since the last time to `reply`.
void TakePrinted(std::FILE* printed, Reply& reply) {
    std::cout.flush();
    std::fflush(stdout);
    std::fseek(printed, 0, SEEK_CUR);  // This makes the library forget that it saw the end.
    std::size_t size = 0;
    for (int byte = 0; (byte = std::getc(printed)) != EOF;) {
        if (size++ < Channel::kMaxPrinted) reply.Put(static_cast<Word>(byte));
    }
}

void AnswerBatch(Adapter adapter, Channel& channel, std::FILE* printed) {
    Word* const answers = channel.answers.data();
    Reply reply{answers, answers + Channel::kMaxAnswerWords};
    for (std::uint32_t i = 0; i < channel.count; ++i) {
        channel.error = AnswerCall(adapter, channel, i, reply);
        if (printed != nullptr) TakePrinted(printed, reply);
        if (channel.error != CallError::kNone) return;
        channel.answer_ends[i] = static_cast<std::uint32_t>(reply.next - answers);
        channel.done.store(i + 1, std::memory_order_release);
    }
}

}  // namespace

void Pause(std::chrono::steady_clock::time_point waiting_since) {
    using std::chrono::milliseconds;
    if (std::chrono::steady_clock::now() - waiting_since < milliseconds(20)) {
        std::this_thread::yield();
    } else {
        std::this_thread::sleep_for(milliseconds(1));
    }
}

void ServeBatches(Adapter adapter) {
    SharedFile file(kExchangeFile);
    exchange = static_cast<Exchange*>(file.Map(sizeof(Exchange)));
    PrepareToRunStudentCode([] { exchange->channel.error = CallError::kStackOverflow; });
    std::FILE* const printed = exchange->prints ? std::fopen(kPrintedFile, "rb") : nullptr;
    Reply before_main{};
    if (printed != nullptr) TakePrinted(printed, before_main);
    for (;;) {
        ++exchange->batches_answered;
        const auto start = std::chrono::steady_clock::now();
        while (exchange->batches_answered == exchange->batches_asked) {
            // This ends a worker whose parent was killed.
            if (std::chrono::steady_clock::now() - start > std::chrono::minutes(1)) std::_Exit(0);
            Pause(start);
        }
        AnswerBatch(adapter, exchange->channel, printed);
    }
}

}  // namespace bitlab
