#pragma once

#include <array>
#include <string_view>

// bitlab-prove write PROGRAM TABLE BOX...     stores the program's answers to all calls in TABLE
// bitlab-prove compare PROGRAM TABLE BOX...   compares its answers with those in TABLE
//
// PROGRAM is LLVM bitcode that defines bitlab::Serve. A BOX gives the least and the most value of
// each word of a call, as in "-2147483648 2147483647 0 31".
//
// A program that is compared may also define bitlab::KeepsInvariant. That must return true for
// every call, and change nothing that outlasts it: see specs/set_n/invariant.hpp.
//
// The output is kDoubt, the number of an Obstacle and the words of a call that meets it. Or it is
// kDone, and then a line with the words of a call for each part of the program that can run.

namespace bitlab::prove {

inline constexpr const char* kProgram = "bitlab-prove";
inline constexpr std::string_view kDone = "done";
inline constexpr std::string_view kDoubt = "doubt";

/// What stands in the way of a proof.
enum class Obstacle {
    kWrongAnswer,
    kUndefinedBehaviour,
    kUnsetValue,
    kBadAddress,
    kMixedTypes,
    kState,
    kInvariant,
    kFloatingPoint,
    kLibrary,
    kUnknownConstruct,
    kTooManySteps,
    kTooLarge,
};

/// A report shows these only where the real run of the call went well.
inline constexpr std::array kObstacleWords = {
    "the answer may depend on the compiler",
    "the code may have undefined behaviour",
    "the code may read a value that was never set",
    "the code may use memory that is not its own",
    "the code reads one type as another",
    "the code keeps state between calls",
    "the prover covers each operation on newly made objects, but not chains of operations",
    "the code uses floating point",
    "the code calls a library function that the prover does not know",
    "the code uses a part of C++ that the prover does not know",
    "the code takes too many steps for the prover",
    "the proof needs too much memory"};
static_assert(kObstacleWords.size() == static_cast<std::size_t>(Obstacle::kTooLarge) + 1);

/// Whether the prover has seen something wrong with the code, and has not just met its own limits.
constexpr bool IsSuspicion(Obstacle obstacle) {
    return obstacle <= Obstacle::kInvariant;
}

}  // namespace bitlab::prove
