#pragma once

#include <vector>

#include "feedback/test_runner.hpp"

// These say why a student's tests earn less than expected. Each message's text is empty if there is
// nothing to say.

namespace bitlab {

/// Advises on the run on the model, which decides what tests count against the mutants.
Message AdviceOnModelRun(const Attempt& attempt, const TestRun& run, bool catches_all);

/// Advises on the run on the student's own header, which lcov could or could not measure.
Message AdviceOnOwnRun(const TestRun& run, bool has_coverage);

/// Advises on tests that pass on the model and so count, but not on the header that they came with.
Message AdviceOnDisagreement(const Attempt& attempt, const TestRun& on_own_code,
                             const std::vector<StudentTest>& on_model, bool header_is_right);

}  // namespace bitlab
