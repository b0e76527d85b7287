#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "result/result.hpp"
#include "terminal/terminal_style.hpp"

namespace bitlab {

/// Where a student stands in the course, and what `watch` shows of that.
class WatchState {
public:
    /// `checked` covers the whole course. `folder` is the work's path as it is to be shown.
    WatchState(const Result& checked, std::string folder);

    const std::string& current() const;

    /// Returns the exercise that has just passed and is yet to be graded, or else the current one.
    const std::string& latest() const;

    bool IsScored() const { return entries_.front().result.scored; }

    /// Returns the failure of the current exercise that a trace is for, or null.
    Failure* FailureToTrace() { return entries_.at(current_).result.correctness.FailureToTrace(); }

    /// Returns the exercises that depend on these files. If a file is new, it returns an empty
    /// list, which GradeRequest takes to mean all exercises.
    std::vector<std::string> AffectedBy(const std::vector<std::string>& files) const;

    /// Once every required exercise passes, returns those that pass but are not yet graded.
    std::vector<std::string> DueForGrading() const;

    /// Stores newer results. `graded` says that they cover all four parts.
    void Record(const Result& result, bool graded);

    /// Turns to the exercise of this name or with this header, if there is one.
    void TurnTo(const std::string& name_or_header);

    /// Turns to the exercise after the current one, or from the last to the first.
    void Skip();

    /// Turns to the most pressing exercise if the current one has no known work left.
    void MoveOnIfDone();

    /// Returns a note on the exercise just finished, if any, and the current exercise's verdict.
    std::string FeedbackLines(const TerminalStyle& style) const;

    std::string NextStep() const;

    /// Returns "[##----] 2 of 6 pass", followed by each exercise's name and mark.
    std::string ProgressLines(const TerminalStyle& style) const;

private:
    struct Entry {
        ExerciseResult result;
        bool graded = false;

        bool Passes() const { return result.status == Status::kPassed; }
        std::string Praise() const {
            return result.scored ? "has full marks" : "passes every check here";
        }
        bool HasWorkLeft() const;
        std::string VerdictLines(const TerminalStyle& style) const;
        std::string MarkedName(const TerminalStyle& style) const;
    };

    /// Returns the path of one of an exercise's files, as in PathIn(entry, "README.md").
    std::string PathIn(const Entry& entry, const std::string& file) const;

    std::vector<Entry> entries_;
    std::vector<std::string> notes_;
    std::string folder_;
    std::size_t current_ = 0;
    /// The entry that we moved on from, until the student turns elsewhere.
    std::optional<std::size_t> finished_;
};

}  // namespace bitlab
