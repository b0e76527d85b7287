#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>

#include "course/course.hpp"
#include "course/course_files.hpp"
#include "intake/stage.hpp"
#include "suite/prose.hpp"
#include "suite/records.hpp"
#include "worker/call_error.hpp"

namespace bitlab {

/// How to start the program of a student's tests. worker/test_events.hpp has the protocol.
struct TestStart {
    std::map<std::string, std::string> environment;
    /// The text of the file that test_run::kSkip names.
    std::string skipped;
    /// These go to standard input, for test_run::kGradedCalls.
    Records calls;
    /// This is false when the program goes on after a test that crashed or hung.
    bool is_first = true;
};

/// A running program of a student's tests. It ends with the object.
class TestProcess {
public:
    struct Step {
        /// The time that the program has used since the last step.
        double seconds = 0;
        /// All events so far.
        std::string events;
        std::optional<CallError> ended;
    };

    virtual ~TestProcess() = default;

    /// Waits for a few milliseconds at most.
    virtual Step Await() = 0;
};

/// A student's files for one exercise. The full grader and the light route each derive a class
/// that builds and runs them, and the code that describes the outcome needs only this base class.
class Attempt {
public:
    Attempt(const Kit& kit, const Exercise& exercise, const Staged& staged)
        : exercise_(exercise),
          staged_(staged),
          prose_(ReadProse(kit, exercise.name), FindModel(exercise.name)) {}
    virtual ~Attempt() = default;

    virtual std::unique_ptr<TestProcess> StartTestProgram(const TestStart& start) const = 0;

    /// Call this if another run could end otherwise, as when a time limit has played a part.
    virtual void KeepOutOfCache() const {}

    const Exercise& exercise() const { return exercise_; }
    const Staged& staged() const { return staged_; }
    const Prose& prose() const { return prose_; }

private:
    const Exercise& exercise_;
    const Staged& staged_;
    Prose prose_;
};

}  // namespace bitlab
