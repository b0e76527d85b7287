#pragma once

#include <functional>
#include <string>
#include <vector>

#include "intake/tree.hpp"
#include "result/result.hpp"
#include "student/hints.hpp"

namespace bitlab {

struct GradeRequest {
    /// These exercises are graded, or all if there are none.
    std::vector<std::string> only;
    /// If this is set, only the rules and correctness are judged.
    bool check_only = false;
    unsigned jobs = 1;
    /// This is called before the first exercise, and after each.
    std::function<void(std::size_t done, std::size_t total)> on_progress;
};

/// A trace has about this many steps in a report, and when all of it is asked for.
inline constexpr std::size_t kReportedSteps = 48;
inline constexpr std::size_t kAllSteps = 2000;

/// What a student's commands need of the full grader or of the light route.
class Checker {
public:
    virtual ~Checker() = default;

    /// Whatever the student's code does ends in a result. Throws Fault for faults of our own.
    virtual Result Grade(Tree handed_in, const GradeRequest& request) const = 0;

    /// Fills in the traces of a failure of `exercise`, if it can. Grade does that only without
    /// `check_only`, so that a check can show its verdict first.
    virtual void Trace(const Tree& /*handed_in*/, const std::string& /*exercise*/,
                       Failure& /*failure*/, std::size_t /*most_steps*/) const {}

    /// Throws UserError if the exercise has no hints.
    virtual Hints HintsFor(const std::string& exercise) const = 0;
};

}  // namespace bitlab
