#pragma once

#include <string>
#include <vector>

#include "model/model.hpp"

namespace bitlab {

/// The values that one word of a call may have. The word is signed if `least` is negative.
struct Bounds {
    long long least = 0;
    long long most = 0;
};

/// All the calls whose words lie within these bounds.
using Box = std::vector<Bounds>;

/// All the calls of an exercise, as boxes that do not overlap.
using Domain = std::vector<Box>;

bool Holds(const Box& box, Words call);

/// Returns the number of calls in decimal digits, since it may not fit any integer type.
std::string CountCalls(const Domain& domain);

/// Notes which calls of a domain have been tried, if it is small enough to try them all.
class Checklist {
public:
    explicit Checklist(const Domain& domain);

    bool IsInUse() const { return !is_ticked_.empty(); }
    void Tick(Words call);
    bool IsComplete() const;

private:
    Box box_;
    std::vector<bool> is_ticked_;
};

}  // namespace bitlab
