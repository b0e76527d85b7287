#include "suite/suite.hpp"

namespace bitlab::bin_repl {

// The rubric's speed bands were set for these very calls.
const bool kHasWorkload =
    RegisterSpec("bin_repl", {.workload = [](Random& random, Records& calls) {
                     calls.Add({ToWord(static_cast<short>(random.Uniform()))});
                 }});

TEST(bin_repl, basics) {
    EXPECT_TRUE(Agrees(Range(0, 255)));
}

TEST(bin_repl, large) {
    EXPECT_TRUE(Agrees(Range(256, SHRT_MAX - 1)));
}

TEST(bin_repl, negatives) {
    EXPECT_TRUE(Agrees(Range(-1, SHRT_MIN + 1)));
}

TEST(bin_repl, extremes) {
    EXPECT_TRUE(Agrees(Values(SHRT_MAX, SHRT_MIN)));
}

TEST(bin_repl, format) {
    Weigh(0.25);
    EXPECT_TRUE(AgreesOn(Singles({0, 1}), IsTheSame));
    EXPECT_TRUE(HasNoLineEndOn(Singles(Range(SHRT_MAX, SHRT_MIN))));
}

}  // namespace bitlab::bin_repl
