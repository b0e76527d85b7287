#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "result/result.hpp"
#include "suite/domain.hpp"
#include "suite/inputs.hpp"
#include "suite/records.hpp"
#include "worker/chain_steps.hpp"

namespace bitlab {

/// How a wrong answer differs from the right one, in the student's terms.
struct Difference {
    Value expected;
    Value got;
    /// This names what the two values belong to, if that is not the call's result.
    std::string subject;
    /// This sentence is added if the two values do not explain the mistake.
    std::string remark;
};

/// Says whether `got` is a right answer to `call`. `expected` is known to be one.
using Acceptance = std::function<bool(Words call, Words expected, Words got)>;

/// Adds one random call.
using Generator = std::function<void(Random&, Records& calls)>;

/// What the engine must know of a set class in order to use it in chains: see chain.hpp.
struct SetClass {
    using Groups = std::multimap<chain::Action, std::string>;

    /// Returns `more` and the groups of the operations that every set class has.
    static Groups UsualGroups(Groups more);

    /// Returns the function that a usual group tests, as fact::kFunction names it, or else "".
    static std::string FunctionOf(const std::string& group);

    /// A set is made as Symbol(code) if this is true, and otherwise as Symbol<M>() + k.
    bool has_code = false;
    /// This is the largest element of the sets in chains, and at most 64.
    Word m = 32;
    /// Chains use an action while all of its groups pass, and charge its faults to the first.
    Groups groups;
};

/// All that the engine knows of an exercise, besides its model and its suite.
struct Spec {
    /// The function or class that the student writes, and how it is declared.
    std::string symbol;
    std::string declaration;
    /// The student writes a class, and the first word of a call chooses the operation.
    bool has_operations = false;
    /// The answer to a call is what it prints.
    bool prints = false;

    /// Writes a call as the student would, as in "Div2(-7, 1)".
    std::function<std::string(Words call)> show_call;
    /// `got` is untrusted, and may have any length.
    std::function<Difference(Words call, Words expected, Words got)> show_difference;
    /// If this is empty, only the very same answer is accepted.
    Acceptance accepts;

    /// The places in a call that may hold any word, so that a failing call can be made simpler.
    std::vector<std::size_t> free_words;

    /// Speed is measured on `workload_calls` calls from this generator.
    Generator workload;
    std::size_t workload_calls = 2048;
    /// The most calls of one group that are repeated under memcheck, which is 30 times slower.
    std::size_t memcheck_calls = 16384;
    /// Every word is a call, so `verify --exhaustive` can try them all.
    bool takes_any_word = false;
    /// This source code takes the place of adapter.hpp and stand_in.hpp where the spec has none.
    std::string adapter;
    std::string stand_in;

    /// `bitlab trace` asks this for each call that `show_call` might write with these values.
    std::function<std::vector<std::vector<Word>>(Words values)> calls_with;
    /// A trace shows masks and members as the sets whose codes they are.
    bool words_are_sets = false;

    /// A proof covers these calls. An exercise that leaves this empty is only tested.
    Domain domain;

    /// The adapter of a set class also answers chains.
    std::optional<SetClass> set_class;

    bool IsChain(Words call) const { return set_class && call[0] == chain::kChain; }
    bool Accepts(Words call, Words expected, Words got) const;
};

/// A suite.cpp calls this to initialise a global variable. After RegisterFunction it is needed only
/// to choose another `workload`, `workload_calls` or `memcheck_calls`.
bool RegisterSpec(const std::string& exercise, Spec spec);

/// Derives the Spec of each function from its contract. Call it once a model.cpp and its suite.cpp
/// have both registered, which they do in no fixed order.
void CompleteSpecs();

const std::map<std::string, Spec>& AllSpecs();

/// Throws Fault if the exercise has no Spec.
const Spec& FindSpec(const std::string& exercise);

}  // namespace bitlab
