#pragma once

#include "course/course.hpp"
#include "light/setup.hpp"
#include "student/checker.hpp"

namespace bitlab {

/// The light route. It has the full grader's suites, models, mutants and wording, but it has no
/// sandbox and gives no points.
class LightChecker : public Checker {
public:
    LightChecker(const LightSetup& setup, const Course& course) : setup_(setup), course_(course) {}

    Result Grade(Tree handed_in, const GradeRequest& request) const override;
    Hints HintsFor(const std::string& exercise) const override;

    Tree WithoutSpareStubs(Tree handed_in) const;

    /// Runs the groups on the exercise's header.
    ExerciseResult CheckHeader(const Tree& work, const Exercise& exercise) const;

    /// Runs the student's own tests on the planted bugs, if there are any, and adds to `result`.
    void CheckTests(const Tree& work, const Exercise& exercise, ExerciseResult& result) const;

    /// Returns a result with no exercises yet, whose notes say what this route leaves out.
    Result EmptyResult(const Tree& work) const;

private:
    const LightSetup& setup_;
    const Course& course_;
};

}  // namespace bitlab
