#pragma once

#include <string>
#include <utility>
#include <vector>

#include "result/result.hpp"

// The wording that all reports share. A comment in quotes is an example of what is returned.

namespace bitlab {

/// "not started"
std::string StatusPhrase(Status status);

/// Whether the student handed in more than the starter file.
bool IsStarted(const ExerciseResult& exercise);

/// Whether the code compiled and kept the rules, and so was run.
bool WasRun(const ExerciseResult& exercise);

bool HasRemarks(const ExerciseResult& exercise);

/// "81.5 / 100"
std::string TotalPhrase(const Result& result);

/// "7.5 / 15", or "50%" where no points are at stake.
std::string PointsPhrase(double score, double max_score, double percent);
std::string PointsPhrase(const ExerciseResult& exercise);
std::string PointsPhrase(const Part& part);

/// "div2/div2.hpp:7"; empty if the message has no place.
std::string PlacePhrase(const Message& message);

/// "2 of 4 groups pass"
std::string CorrectnessPhrase(const Correctness& correctness);

/// "proved for all 32 inputs", "right on all 32 inputs" or "tested with 1,000 calls"; empty unless
/// all groups pass.
std::string ProofPhrase(const Correctness& correctness);

/// "3 of 4 lines, 1 of 2 branches"
std::string CoveragePhrase(const Coverage& coverage);

/// Returns a sentence on the lines that no test runs, and one on conditions tested one way only.
std::vector<std::string> CoverageGaps(const Coverage& coverage);

/// "your tests catch 3 of 6 planted bugs"
std::string MutantsPhrase(const Mutants& mutants);

/// Returns the advice for each mutant that no test caught; empty if the part was not measured.
std::vector<std::string> AdviceOnSurvivors(const Mutants& mutants);

/// Returns the first few such tests. The last one's problem says how many more there are.
std::vector<StudentTest> TestsThatDoNotCount(const Mutants& mutants);

/// "12 instructions, 1.4 ns"; without the time if that is 0.
std::string CostPhrase(double instructions, double nanoseconds);

/// "12 instructions, 1.4 ns a call (reference: 9 instructions, 1.1 ns)"
std::string SpeedPhrase(const Speed& speed);

/// Puts a space between groups of eight bits, counted from the right.
std::string InBytes(const std::string& bits);

/// Returns "line 3" for each step, with the file's name if the steps are from several files. A step
/// on the same line as the one before gets "".
std::vector<std::string> TracePlaces(const std::vector<TraceStep>& steps);

/// Returns the expected and actual bits if they are equally long, and otherwise two empty strings.
std::pair<std::string, std::string> ComparableBits(const Failure& failure);

/// Returns a key that is equal for failures with the same explanation, so it is shown only once.
std::string CauseOf(const Failure& failure);

/// "Known mistake (rounds down):"; empty if no misconception was recognised.
std::string MistakePhrase(const Failure& failure);

}  // namespace bitlab
