#pragma once

#include <cstdint>
#include <vector>

#include "feedback/test_runner.hpp"
#include "judge/source_facts.hpp"
#include "suite/run.hpp"
#include "worker/channel.hpp"

// These judge a build's rules, correctness and coverage. Memcheck, proofs and speed have headers of
// their own.

namespace bitlab {

/// Returns each broken rule with its line. Code that the scanner could not read breaks no rule.
std::vector<Message> BrokenRules(const Exercise& exercise, const SourceFacts& facts,
                                 const Staged& staged);

/// Returns a sentence on why a broken rule may have been missed, or "" if all the code was read.
std::string DoubtAboutRules(const Exercise& exercise, const SourceFacts& facts);

/// The staged file that holds the answer: the header, unless that leaves all work to another.
std::size_t FileWithTheWork(const SourceFacts& facts);

/// Whether the code does no more than a stub does.
bool LooksLikeAStub(const SourceFacts& facts);

/// How the checked worker did in the exercise's suite.
struct SuiteOutcome {
    std::vector<Transcript> groups;
    bool reads_input = false;
    /// Every call of the domain has been made, and has been answered rightly.
    bool has_tried_all = false;
    BinaryFormatCalls binary_formats{};
};

/// Runs the exercise's suite on the checked worker of `build`.
SuiteOutcome RunSuite(const Build& build, Subject& oracle, std::uint64_t seed);

/// Makes `calls` in a fresh checked worker, and returns them as a group of their own.
Transcript TryCalls(const Build& build, const Records& calls, Subject& oracle);

/// Puts a counterexample into words. That may mean making its call in the checked worker again.
Failure ExplainFailure(const Counterexample& counterexample, const std::vector<Transcript>& groups,
                       const Build& build, const SourceFacts& facts);

/// Returns the correctness part, with the points of each group but not yet their sum.
Correctness ReportCorrectness(const SuiteOutcome& suite, const Build& build,
                              const SourceFacts& facts);

/// Repeats the calls of groups that pass in the optimised worker. An answer that changes or never
/// comes shows undefined behaviour that no other tool saw, and becomes its group's counterexample.
void RepeatOptimised(const Build& build, std::uint64_t seed, std::vector<Transcript>& groups);

/// Measures `run`, the latest of the student's tests, which was on their own header. A line or
/// branch counts if the graded calls in `groups` reach it, which leaves out guards, assertions and
/// whatever the compiler adds. A function that nothing calls counts as one line.
Coverage JudgeCoverage(const Build& build, const TestRun& run, const SourceFacts& facts,
                       const std::vector<Transcript>& groups);

}  // namespace bitlab
