#pragma once

#include <memory>

#include "feedback/test_target.hpp"
#include "judge/source_facts.hpp"
#include "suite/run.hpp"

namespace bitlab {

/// The student's own tests, from compiling them to the two parts that they earn.
class StudentTests {
public:
    /// Starts the compiler, unless the tests cannot count. `groups` are the header's results in the
    /// suite. `why_missing` is said if there are no tests. The two parts go into `result`.
    StudentTests(const Build& build, const SourceFacts& facts,
                 const std::vector<Transcript>& groups, const std::string& why_missing,
                 ExerciseResult& result);

    /// Waits for the compiler, and runs the tests on the header, the model and the mutants.
    void Finish();

private:
    TestsBuilt Compile(TestTarget target);
    void GiveUp(const Message& why);

    const Build& build_;
    const SourceFacts& facts_;
    const std::vector<Transcript>& groups_;
    ExerciseResult& result_;
    std::unique_ptr<Compilation> compilation_;
};

}  // namespace bitlab
