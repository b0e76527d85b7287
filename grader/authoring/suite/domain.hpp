#pragma once

#include <string>
#include <vector>

#include "model/box.hpp"

namespace bitlab {

/// All the calls of an exercise, as boxes that do not overlap.
using Domain = std::vector<Box>;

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
