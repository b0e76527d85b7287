#pragma once

#include <string>

#include "support/harness.hpp"

namespace bitlab::test {

inline const std::string kDiv2RoundsDown = "int Div2(int x, unsigned n) { return x >> n; }\n";

/// For tests of what surrounds grading: div2 alone, with all its points for correctness.
inline std::string SmallRubric(int points = 15) {
    return "format: 1\nshares: {correctness: 100, coverage: 0, mutants: 0, speed: 0}\nonly: "
           "[div2]\n"
           "exercises:\n  div2: {points: " +
           std::to_string(points) + "}\n";
}

}  // namespace bitlab::test
