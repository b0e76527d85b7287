#pragma once

#include <cstdint>
#include <string>

namespace bitlab {

/// The sanitizer ends a worker with this exit status.
inline constexpr int kUndefinedBehaviourStatus = 77;

/// Why a call got no answer.
struct CallError {
    enum Kind : std::uint32_t {
        kNone,
        // The worker reports these itself, through the channel.
        kMissing,
        kException,
        kOutOfMemory,
        kMemcheck,
        kStackOverflow,
        // The grader sees these from outside.
        kChangedByOptimiser,
        kHang,
        kTooSlow,
        kExit,
        kSignal,
        kOutputFlood,
        /// The compiler has checked for undefined behaviour without a sanitizer's library.
        kTrap,
        kGarbage
    };
    Kind kind = kGarbage;
    /// This is the exit status for kExit, and the signal's number for kSignal.
    int code = 0;
    /// This is the exception's message or memcheck's report, which are both untrusted, or else the
    /// name of the signal or what optimised code does.
    std::string text;
    /// The error happened while global variables were initialised.
    bool before_main = false;
};

}  // namespace bitlab
