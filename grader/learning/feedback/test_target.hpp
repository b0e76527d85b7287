#pragma once

#include <functional>
#include <optional>

#include "feedback/drivers.hpp"
#include "result/result.hpp"

namespace bitlab {

/// How one build of a student's tests went.
struct TestsBuilt {
    bool succeeded = false;
    bool timed_out = false;
    /// Says why it failed. That may take the compiler again, so it is asked only when needed.
    std::function<Message()> explain;
};

struct ChosenTests {
    /// This is empty if the tests do not build at all.
    std::optional<TestTarget> target;
    /// Why they do not build, or why they cannot run on mutants.
    Message problem;

    bool RunOnMutants() const { return target && target != TestTarget::kOwnHeader; }
};

/// Finds the most useful target that the tests build with. The first call of `build` is for
/// kStandIn, and the last is for the chosen target.
ChosenTests ChooseTestTarget(const std::function<TestsBuilt(TestTarget)>& build);

}  // namespace bitlab
