#include "model/contract.hpp"

#include "suite/function_spec.hpp"
#include "suite/run.hpp"
#include "suite/shrink.hpp"
#include "support/harness.hpp"

namespace bitlab::test {
namespace {

const bool kRegistered = RegisterFunction<signed char(short, unsigned, bool)>(
    "made_up", {.name = "F",
                .parameters = {{"a"}, {"b", 5, 1000}, {"c"}},
                .model = [](short a, unsigned b, bool c) { return c ? a : std::int64_t{b}; }});

class Contract : public testing::Test {
protected:
    Contract() { CompleteSpecs(); }
};

TEST_F(Contract, TypesDecideHowCallsAndAnswersAreShown) {
    const Spec& spec = FindSpec("made_up");
    const Answer call = {ToWord(-129), 7, 1};
    EXPECT_EQ(spec.declaration, "signed char F(short a, unsigned b, bool c)");
    EXPECT_EQ(spec.show_call(call), "F(-129, 7, true)");
    const Difference difference =
        spec.show_difference(call, FindModel("made_up").answer(call), Answer{ToWord(-2)});
    EXPECT_EQ(difference.expected.text, "127");
    EXPECT_EQ(difference.got.text + " " + difference.got.bits, "-2 11111110");
}

TEST_F(Contract, DefaultInputsStayInTheDomainAndReachItsEnds) {
    const Model& model = FindModel("made_up");
    for (const Answer& outside : {Answer{0, 4, 0}, {0, 1001, 0}, {32768, 5, 0}, {0, 5, 2}, {0, 5}})
        EXPECT_FALSE(model.in_domain(outside));

    Records calls = EdgeCalls(*FindSignature("made_up"));
    EXPECT_EQ(FindSpec("made_up").show_call(calls[0]), "F(0, 5, false)");
    EXPECT_THAT(calls.words(), testing::IsSupersetOf({ToWord(SHRT_MIN), ToWord(SHRT_MAX), 1000U}));
    Random random(1);
    for (int i = 0; i < 10'000; ++i) FindSpec("made_up").workload(random, calls);
    for (std::size_t i = 0; i < calls.size(); ++i) ASSERT_TRUE(model.in_domain(calls[i])) << i;
}

TEST_F(Contract, ShrinkingStopsAtTheEdgeOfTheDomain) {
    InProcess model(FindModel("made_up").answer);
    InProcess always_wrong([](Words) { return Answer{1000}; });
    Counterexample found{.call = {ToWord(-300), 640, 1}};
    Shrink(found, "made_up", std::bind_front(&Spec::Accepts, &FindSpec("made_up")), always_wrong,
           model);
    EXPECT_EQ(FindSpec("made_up").show_call(found.call), "F(0, 5, false)");
}

}  // namespace
}  // namespace bitlab::test
