#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "feedback/attempt.hpp"
#include "worker/test_events.hpp"

namespace bitlab {

/// How one of the student's tests went.
struct TestEnd {
    long long number = 0;
    std::string name;
    /// A test is cut short if it crashes, ends the program or is stopped.
    enum Outcome { kPassed, kFailed, kCutShort } outcome = kPassed;
    /// Unless it passed, this continues the sentence "It ...".
    std::string problem;
    /// By its end, the mutant had given an answer that the model would not.
    bool after_divergence = false;
    /// The line of the check that failed first, or 0.
    int line = 0;

    bool Passed() const { return outcome == kPassed; }
};

struct TestRun {
    std::vector<TestEnd> tests;
    bool called_the_exercise = false;
    /// Why the program did not get to its end, where no one test is to blame. It continues "It
    /// ...".
    std::string problem;
    double seconds = 0;
};

struct TestRequest {
    /// As test_run::kSubject describes it.
    std::string subject;
    /// The numbers of tests to leave out, rising.
    std::vector<long long> skipped;
    /// Stop at the first test that fails after a divergence.
    bool until_caught = false;
    /// As test_run::kOwnChoices describes it.
    bool own_choices = false;
    /// For test_run::kGradedCalls.
    Records calls;
    /// Stop after this many tests.
    std::size_t most_tests = SIZE_MAX;
};

/// Runs the test program of `attempt`, and starts it again after a test that crashes or hangs.
TestRun RunStudentTests(const Attempt& attempt, const TestRequest& request);

}  // namespace bitlab
