#pragma once

#include <cstdio>

// This is the protocol between the grader and a program built from a student's tests.

namespace bitlab::test_run {

// The grader passes its settings in these environment variables.
inline constexpr const char* kExercise = "BITLAB_EXERCISE";
/// The value is kOwnCode, kModel, kGradedCalls, or the name of a mutant.
inline constexpr const char* kSubject = "BITLAB_SUBJECT";
/// Tests are numbered from 0 in their order. Those below kFirst are skipped. kSkip names a file
/// with a character for each test, which is 'x' for one that is skipped too.
inline constexpr const char* kFirst = "BITLAB_FIRST";
inline constexpr const char* kSkip = "BITLAB_SKIP";
/// If this is set and a call has many right answers, a test gets the student's own if it is right.
inline constexpr const char* kOwnChoices = "BITLAB_OWN_CHOICES";

inline constexpr const char* kOwnCode = "(own code)";
inline constexpr const char* kModel = "(model)";
/// No test runs. The student's code gets the calls on standard input, each preceded by its length.
inline constexpr const char* kGradedCalls = "(graded calls)";

/// Events go here, one to a line: a letter, then its fields with tabs between them.
inline constexpr int kEventFd = 3;
/// On the light route they go to this file in the program's working folder.
inline constexpr const char* kEventFile = "events";
/// The most that the program may write to one file. Before its events reach that, it ends between
/// two tests, and is started again.
inline constexpr long kMostFileBytes = 4L << 20U;
enum Event : char {
    kStarted = 'S',  // Its fields are the test's number and name.
    kFailed = 'F',   // Its fields are the line and the message.
    kEnded = 'E',
    kCalled = 'C',    // A test has called the exercise's code for the first time.
    kDiverged = 'D',  // The mutant's answer has differed from the model's for the first time.
    kAllDone = 'Z',
};

/// The full grader and the light route each define these two for their test programs.
std::FILE* OpenEvents();
void SaveCoverage();

}  // namespace bitlab::test_run
