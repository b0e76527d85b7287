#include "feedback/test_target.hpp"

#include "feedback/compile_errors.hpp"

namespace bitlab {

ChosenTests ChooseTestTarget(const std::function<TestsBuilt(TestTarget)>& build) {
    const TestsBuilt with_stand_in = build(TestTarget::kStandIn);
    if (with_stand_in.succeeded) return {TestTarget::kStandIn};
    // Errors are shown for the student's own header, since those are the ones that they can repeat.
    TestsBuilt with_own_header =
        with_stand_in.timed_out ? with_stand_in : build(TestTarget::kOwnHeader);
    if (!with_own_header.succeeded) return {std::nullopt, with_own_header.explain()};
    if (build(TestTarget::kStandInWithoutConstexpr).succeeded)
        return {TestTarget::kStandInWithoutConstexpr};

    Message problem = with_stand_in.explain();
    problem.text = kTestsNeedOwnHeader;
    with_own_header = build(TestTarget::kOwnHeader);
    if (!with_own_header.succeeded) return {std::nullopt, with_own_header.explain()};
    return {TestTarget::kOwnHeader, problem};
}

}  // namespace bitlab
