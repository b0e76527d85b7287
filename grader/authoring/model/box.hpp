#pragma once

#include <algorithm>
#include <vector>

#include "model/model.hpp"

namespace bitlab {

/// The values that one word of a call may have. The word is signed if `least` is negative.
struct Bounds {
    long long least = 0;
    long long most = 0;

    long long Size() const { return most - least + 1; }
    /// Returns how far `word` lies above the least value. A word below that wraps round, far above.
    long long PlaceOf(Word word) const { return word - ToWord(least); }
};

/// All the calls whose words lie within these bounds.
using Box = std::vector<Bounds>;

inline bool Holds(const Box& box, Words call) {
    return std::equal(
        call.begin(), call.end(), box.begin(), box.end(),
        [](Word word, const Bounds& bounds) { return bounds.PlaceOf(word) < bounds.Size(); });
}

}  // namespace bitlab
