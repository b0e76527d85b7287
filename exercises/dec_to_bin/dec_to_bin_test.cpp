// Your tests for DecToBin. They earn the coverage and mutant points: see README.md.
#include <gtest/gtest.h>

#include <climits>  // INT_MIN and INT_MAX
#include <iostream>
#include <string>

#include "dec_to_bin.hpp"

/// Returns what DecToBin(n) prints.
inline std::string Printed(int n) {
    testing::internal::CaptureStdout();
    DecToBin(n);
    return testing::internal::GetCapturedStdout();
}

// TEST(Suite, Name) defines a test. EXPECT_EQ(got, expected) fails it if the two differ.
// This test is only an example. It earns no points, because it never calls your code.
TEST(Example, OutputCanBeCaptured) {
    testing::internal::CaptureStdout();
    std::cout << '-' << 1 << 0;
    EXPECT_EQ(testing::internal::GetCapturedStdout(), "-10");
}

// TODO: uncomment this test, then add your own. Try 0, both signs, and the limits of the type.
// TEST(DecToBin, DropsLeadingZeros) {
//     EXPECT_EQ(Printed(26), "11010");
// }
