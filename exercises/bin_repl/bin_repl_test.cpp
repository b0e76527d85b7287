// Your tests for BinRepl. They earn the coverage and mutant points: see README.md.
#include <gtest/gtest.h>

#include <iostream>
#include <string>

#include "bin_repl.hpp"

/// Returns what BinRepl(n) prints.
inline std::string Printed(short n) {
    testing::internal::CaptureStdout();
    BinRepl(n);
    return testing::internal::GetCapturedStdout();
}

// TEST(Suite, Name) defines a test. EXPECT_EQ(got, expected) fails it if the two differ.
// This test is only an example. It earns no points, because it never calls your code.
TEST(Example, OutputCanBeCaptured) {
    testing::internal::CaptureStdout();
    std::cout << 1 << 0;
    EXPECT_EQ(testing::internal::GetCapturedStdout(), "10");
}

// TODO: uncomment this test, then add your own. Try 0, both signs, and the limits of the type.
// TEST(BinRepl, KeepsLeadingZeros) {
//     EXPECT_EQ(Printed(26), "0000000000011010");
// }
