// A mistake in a suite must stop the run, and must never become a student's score. The suites are
// in faulty_suites.cpp.

#include "support/error.hpp"
#include "support/harness.hpp"

namespace bitlab::test {
namespace {

TEST(FaultySuite, ACheckOutsideExpectTrueIsAFault) {
    const Ran ran = RunProgram({FAULTY_SUITES, "unchecked"});
    EXPECT_EQ(ran.status, kGraderFault);
    EXPECT_THAT(ran.err, HasSubstr("the group digits is faulty: a check stands outside "
                                   "EXPECT_TRUE. Fix specs/unchecked/suite.cpp."));
}

TEST(FaultySuite, AListedCallOutsideTheDomainIsAFault) {
    // GoogleTest does not delete a test that an exception leaves, which LeakSanitizer would report.
    const Ran ran =
        RunProgram({FAULTY_SUITES, "too_wide"}, {{}, {{"ASAN_OPTIONS", "detect_leaks=0"}}});
    EXPECT_EQ(ran.status, kGraderFault);
    EXPECT_THAT(ran.err, HasSubstr("the group digits is faulty: Twice(10) is outside the domain."));
}

}  // namespace
}  // namespace bitlab::test
