#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// The one record that judges write and reports read; docs/result-format.md describes its JSON.
// Every string in it is valid UTF-8 without control characters other than newline and tab, but it
// may be a student's text: a report still escapes it for its own format.

namespace bitlab {

/// An exercise has the first of these that applies.
enum class Status { kMissing, kNotStarted, kCompileError, kRuleViolation, kFailed, kPassed };

inline constexpr std::array<std::string_view, 6> kStatusNames = {
    "missing", "not_started", "compile_error", "rule_violation", "failed", "passed"};

/// Returns the name that result.json uses, such as "not_started".
std::string_view StatusName(Status status);

/// Something to tell the student, with its place if it has one.
struct Message {
    /// A plain sentence or two.
    std::string text;
    /// Relative to what was handed in; empty, and line 0, if there is no place.
    std::string file;
    int line = 0;
    /// Lines to show as they are below the sentence: source code or the compiler's words.
    std::string detail;
};

/// A value as a person writes it (-3, {1, 3}, "0101\n") and, where it has them, its bits, highest
/// first and without spaces.
struct Value {
    std::string text;
    std::string bits;
};

/// One operation of the student's code, as it ran.
struct TraceStep {
    int line = 0;
    /// This is in the student's own spelling.
    std::string expression;
    /// A number, a set, true or false, what was printed, or what went wrong.
    std::string value;
    /// These are as many as its type has, highest first. Only an integer has them.
    std::string bits;
    std::string file;
    /// A sentence on this step, such as why its value has changed silently.
    std::string note;
    /// What is left out before this step, as in "30 more turns of the loop".
    std::string skipped;
};

struct Failure {
    enum Kind {
        kWrongAnswer,
        kUndefinedBehaviour,
        kUninitialised,
        kKeepsState,
        kException,
        kExit,
        kCrash,
        kTimeout,
        kOutputFlood,
        kOutOfMemory,
        kMissingOperation,
    };
    Kind kind = kWrongAnswer;
    /// The smallest failing input, as a call: "Div2(-7, 1)". Empty if no call was reached.
    std::string call;
    /// What `expected` and `got` are values of, where that is not the result: "A afterwards".
    std::string subject;
    std::optional<Value> expected;
    std::optional<Value> got;
    /// What went wrong, where the two values do not say it all.
    Message what;
    /// The known bug that gives exactly the student's answers, if one does, and what it teaches.
    std::string misconception;
    std::string advice;
    /// The call and the student's answer as the worker has them, so that it can be made again.
    std::vector<unsigned> call_words;
    std::vector<unsigned> got_words;
    /// One failure of an exercise has these. The short one fits a terminal.
    std::vector<TraceStep> trace;
    std::vector<TraceStep> short_trace;
};

/// Whether a call that fails in this way would have gone on for ever.
bool NeverEnds(Failure::Kind kind);

/// A failure cannot be traced if it has no call, or if that call need not do the same again.
bool CanBeTraced(const Failure& failure);

inline constexpr std::array<std::string_view, 11> kKindNames = {"wrong_answer",
                                                                "undefined_behaviour",
                                                                "uninitialised",
                                                                "keeps_state",
                                                                "exception",
                                                                "exit",
                                                                "crash",
                                                                "timeout",
                                                                "output_flood",
                                                                "out_of_memory",
                                                                "missing_operation"};

/// Returns the name that result.json uses, such as "wrong_answer".
std::string KindName(Failure::Kind kind);

struct Group {
    std::string name;
    double score = 0;
    double max_score = 0;
    std::uint64_t calls = 0;
    /// Absent if the group passed.
    std::optional<Failure> failure;
    /// Where the function that the group tests is defined; empty, and line 0, if that is not known.
    std::string file;
    int line = 0;
};

struct Part {
    double score = 0;
    double max_score = 0;
    /// 0 to 100; it means something also in a bonus exercise, whose max_score is 0.
    double percent = 0;
    /// False if the part was skipped.
    bool measured = false;
    /// Why it was skipped or fell short; the text is empty if there is nothing to say.
    Message note;
};

/// What is known of the inputs that the groups have not tried.
struct Proof {
    enum Status { kProved, kRefuted, kUndecided };
    Status status = kUndecided;
    /// A few words on how it was proved, which call fails, or why it is undecided.
    std::string reason;
    /// The number of all inputs in decimal digits, or "" if they are not counted.
    std::string inputs;
    /// The groups have tried each input, and nothing is suspected. That alone is no proof.
    bool all_tried = false;
};

inline constexpr std::array<std::string_view, 3> kProofNames = {"proved", "refuted", "undecided"};

struct Correctness : Part {
    std::vector<Group> groups;
    /// The full grader gives this whenever it has run the groups.
    std::optional<Proof> proof;

    /// Returns the first failure that can be traced, or null.
    Failure* FailureToTrace();
};

/// A line of the header that counts towards coverage.
struct CoveredLine {
    int line = 0;
    std::uint64_t hits = 0;
    int branches = 0;
    int branches_taken = 0;
};

struct Coverage : Part {
    std::vector<CoveredLine> lines;
};

struct MutantResult {
    std::string name;
    /// The behaviour to test for, as a sentence.
    std::string advice;
    /// The first test that caught it; empty if it survived.
    std::string caught_by;
};

/// One of the student's own tests.
struct StudentTest {
    std::string name;
    /// Why it does not count; empty if it does.
    std::string problem;
};

struct Mutants : Part {
    std::vector<MutantResult> mutants;
    std::vector<StudentTest> tests;

    std::ptrdiff_t Caught() const;
};

/// Costs are per call. Points follow the instructions; times vary from run to run.
struct Speed : Part {
    double instructions = 0;
    double nanoseconds = 0;
    double reference_instructions = 0;
    /// 0 in an estimate.
    double reference_nanoseconds = 0;
    /// The most instructions that earn the top band.
    double top_band_instructions = 0;
    /// The reference's cost was recorded on another machine.
    bool estimate = false;
};

struct GradedFile {
    std::string path;
    /// Of the bytes as they were handed in.
    std::string sha256;
};

struct ExerciseResult {
    std::string name;
    Status status = Status::kMissing;
    double score = 0;
    double max_score = 0;
    double percent = 0;
    /// Outside the total: score and max_score are 0, and `percent` tells how it went.
    bool bonus = false;
    /// The header that was graded, and its text; both empty if it is missing.
    std::string file;
    std::string source;
    /// Why the status is missing, compile_error or rule_violation.
    std::vector<Message> problems;
    /// Remarks and compiler warnings, which cost nothing.
    std::vector<Message> notes;
    /// Why a broken rule may have been missed; empty if all the code was read. It is a note too.
    std::string rules_doubt;
    Correctness correctness;
    Coverage coverage;
    Mutants mutants;
    Speed speed;
    std::vector<GradedFile> files;
    /// The light route gives no points, and judges only the groups and the mutants.
    bool scored = true;
};

struct Result {
    int format = 1;
    std::uint64_t seed = 0;
    double score = 0;
    double max_score = 0;
    /// A bonus exercise is listed only if it was started or asked for by name.
    std::vector<ExerciseResult> exercises;
    /// Remarks on the submission or the run as a whole.
    std::vector<std::string> notes;
    /// The one thing to do next.
    std::string next_step;

    std::string kit_version;
    std::string compiler;
    /// What the answers were compared with: "reference", or "model" in a handout.
    std::string oracle;
    /// As in "landlock, seccomp, separate user".
    std::string isolation;
    /// The rubric in force, seed included, as YAML that --rubric accepts.
    std::string rubric;
    /// The compiler through which the prover read the code; empty if there was no prover.
    std::string prover;
};

}  // namespace bitlab
