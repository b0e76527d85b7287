#include "suite/suite.hpp"

namespace bitlab::power2 {

TEST(power2, basics) {
    EXPECT_TRUE(Agrees(Range(1, 15)));
}

TEST(power2, large) {
    EXPECT_TRUE(Agrees(Range(16, 30)));
}

TEST(power2, extremes) {
    EXPECT_TRUE(Agrees(Values(0, 31)));
}

TEST(power2, sweep) {
    EXPECT_TRUE(AgreesOnRandom(100'000));
}

}  // namespace bitlab::power2
