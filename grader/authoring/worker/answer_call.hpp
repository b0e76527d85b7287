#pragma once

#include <cstdio>
#include <exception>
#include <new>

#include "worker/channel.hpp"
#include "worker/prelude.hpp"

namespace bitlab {

using Adapter = bool (*)(const Word* call, Reply& reply);

/// Makes one call of the channel's batch, and returns why it got no answer, or kNone.
inline CallError::Kind AnswerCall(Adapter adapter, Channel& channel, std::uint32_t number,
                                  Reply& reply) {
    const Word* const call = &channel.calls[number == 0 ? 0 : channel.call_ends[number - 1]];
    const auto thrown = [&](const char* what) {
        std::snprintf(channel.message.data(), channel.message.size(), "%s", what);
        return CallError::kException;
    };
    try {
        if (!adapter(call, reply)) return CallError::kMissing;
    } catch (const std::bad_alloc&) {
        return CallError::kOutOfMemory;
    } catch (const std::exception& error) {
        return thrown(error.what());
    } catch (const char* text) {
        return thrown(text);
    } catch (...) {
        return thrown("");
    }
    return CallError::kNone;
}

}  // namespace bitlab
