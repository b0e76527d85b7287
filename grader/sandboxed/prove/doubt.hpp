#pragma once

#include <bdd.h>

#include "prove/protocol.hpp"

namespace bitlab::prove {

/// A set of inputs, which is the same thing as one bit that depends on the input.
using Inputs = bdd;

inline bool IsEmpty(const Inputs& inputs) {
    return inputs.id() == bddfalse.id();
}

inline bool IsAll(const Inputs& inputs) {
    return inputs.id() == bddtrue.id();
}

/// The first doubt ends a proof, so this is thrown. The grader tries one of `inputs` for real.
struct Doubt {
    Obstacle obstacle;
    Inputs inputs;
};

inline void DoubtIfAny(const Inputs& inputs, Obstacle obstacle) {
    if (!IsEmpty(inputs)) throw Doubt{obstacle, inputs};
}

}  // namespace bitlab::prove
