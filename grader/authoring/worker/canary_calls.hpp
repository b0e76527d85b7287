#pragma once

// canary.hpp answers these calls. Each is one of the operations, followed by a word.

namespace bitlab::canary {

enum Operation : unsigned {
    /// Adds one to the word as an int, which overflows for INT_MAX.
    kAddOne,
    /// Prints the word in decimal.
    kPrint,
    /// Answers with a variable that is set to the word, unless the word is 0.
    kReadVariable,
    /// Runs kIdleInstructions that do nothing.
    kIdle,
};

inline constexpr int kIdleInstructions = 1000;

}  // namespace bitlab::canary
