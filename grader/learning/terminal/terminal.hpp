#pragma once

#include <functional>
#include <string>
#include <vector>

#include "result/result.hpp"
#include "terminal/terminal_style.hpp"

namespace bitlab {

/// Returns what `grade` prints: the feedback on each exercise, the scores, and the next step.
/// `page` is the path of report.html, which is mentioned unless it is empty.
std::string GradeReport(const Result& result, const std::string& page, const TerminalStyle& style);

using Tracer = std::function<void(const std::string& exercise, Failure& failure)>;

/// Prints rules and correctness without points, and the next step. Each verdict is on the screen
/// before `trace` is asked for the steps that go below it.
void PrintCheckReport(Result result, const Tracer& trace, const TerminalStyle& style);

/// Returns the end of that report: the notes, the status of each exercise, and the next step.
std::string CheckSummary(const Result& result, const TerminalStyle& style);

/// Says how a student's tests do on the planted bugs, without points. It is empty if they have
/// none.
std::string OwnTestLines(const Mutants& mutants, const TerminalStyle& style);

/// These return one exercise's section of the two reports.
std::string GradedExercise(const ExerciseResult& exercise, const TerminalStyle& style);
std::string CheckedExercise(const ExerciseResult& exercise, const TerminalStyle& style);

/// Returns the notes on the run as a whole, followed by an empty line if there are any.
std::string RunNoteLines(const std::vector<std::string>& notes, const TerminalStyle& style);

/// Returns the "Next: ..." line that ends every run.
std::string NextStepLine(const std::string& step, const TerminalStyle& style);

}  // namespace bitlab
