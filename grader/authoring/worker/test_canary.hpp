#pragma once

#include <gtest/gtest.h>

#include <cstdio>
#include <iostream>

#include "worker/canary.hpp"

// These tests have no student code. If they do not end as we expect, the machine is at fault.

TEST(Canary, CapturesOutput) {
    testing::internal::CaptureStdout();
    std::cout << 1;
    std::printf("01");
    EXPECT_EQ(testing::internal::GetCapturedStdout(), "101");
}

TEST(Canary, Fails) {
    EXPECT_EQ(1 << 1, 3);
}
