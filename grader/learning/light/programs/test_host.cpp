// What a student's test program needs on the light route.

#include "support/system.hpp"
#include "worker/test_events.hpp"

std::FILE* bitlab::test_run::OpenEvents() {
    PrepareToRunStudentCode([] {});
    return std::fopen(kEventFile, "wb");
}

// Only the full grader measures coverage.
void bitlab::test_run::SaveCoverage() {}
