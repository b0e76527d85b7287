#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "suite/spec.hpp"
#include "suite/subject.hpp"

namespace bitlab {

/// The call on which a group failed.
struct Counterexample {
    std::vector<Word> call;
    Answer expected;
    /// This is the wrong answer. If the call got no answer, `error` says why.
    Answer got;
    std::optional<CallError> error;
    /// The same call got a right answer when it was the first that the code saw.
    bool right_alone = false;
    /// For a chain, this says which of its steps is at fault.
    std::string remark;
};

struct Transcript {
    std::string name;
    double weight = 1;
    std::uint64_t calls = 0;
    std::optional<Counterexample> counterexample;
    /// The record of a group holds the listed calls and the first random ones that got an answer.
    Records asked;
    Records answered;

    /// Whether the group failed on a call that got no answer.
    bool EndsInError() const { return counterexample && counterexample->error; }
};

bool AllPass(const std::vector<Transcript>& groups);

/// Returns how many groups each suite in this process has registered with GoogleTest.
std::map<std::string, int> CountGroups();

enum class Extent {
    kFull,
    /// The run makes only the random calls that go on record, and stops at the first failure.
    kBrief,
};

/// Runs the GoogleTest suite of `exercise` on `subject`. Throws Fault if `oracle` fails to answer.
/// Each call that gets the very same answer from both is ticked off in `tried`, if there is one.
std::vector<Transcript> RunGroups(const std::string& exercise, Subject& subject, Subject& oracle,
                                  std::uint64_t seed, Extent extent = Extent::kFull,
                                  Checklist* tried = nullptr);

using Explanation =
    std::function<std::string(const Counterexample&, const std::vector<Transcript>&)>;

/// Runs the suite as an ordinary GoogleTest program does, with the user's flags and GoogleTest's
/// report, in which `explain` words each failure. Returns whether all chosen groups pass.
bool ShowGroups(const std::string& exercise, Subject& subject, Subject& oracle, std::uint64_t seed,
                const Explanation& explain);

/// Returns the oracle's answers. Throws Fault if it fails to give them.
Records AskOracle(Subject& oracle, const Records& calls);

}  // namespace bitlab
