#include "suite/misconception.hpp"

#include <algorithm>
#include <map>

#include "suite/show.hpp"

namespace bitlab {
namespace {

using Bugs = std::vector<const Mutant*>;

Bugs Those(Bugs bugs, const std::function<bool(const Mutant*)>& holds) {
    std::erase_if(bugs, std::not_fn(holds));
    return bugs;
}

/// A student's answers on record for one operation.
class Evidence {
public:
    Evidence(const std::string& exercise, const std::vector<Transcript>& groups, Words example)
        : spec_(FindSpec(exercise)),
          model_(FindModel(exercise)),
          groups_(groups),
          example_(example) {}

    bool Gives(const Mutant& bug, Words call, Words got) const {
        const Answer answer = bug.answer(call);
        return IsTheSame(call, answer, got) ||
               (spec_.prints && SameButForLineEnd(call, answer, got)) ||
               (model_.IsOneOfMany(call, answer) && model_.IsOneOfMany(call, got));
    }

    /// Whether the student goes wrong wherever `bug` does, and in the same way.
    bool Shows(const Mutant& bug) const {
        return All([&](Words call, Words got) {
            return Gives(bug, call, got) || IsTheSame(call, model_.answer(call), bug.answer(call));
        });
    }

    /// Whether each of the student's answers is given by at least one of `bugs`.
    bool IsExplainedBy(const Bugs& bugs) const {
        return All([&](Words call, Words got) {
            const auto gives = [&](const Mutant* bug) { return Gives(*bug, call, got); };
            return std::any_of(bugs.begin(), bugs.end(), gives);
        });
    }

private:
    bool All(const std::function<bool(Words call, Words got)>& holds) const {
        for (const Transcript& group : groups_) {
            for (std::size_t i = 0; i < group.asked.size(); ++i) {
                const bool counts = !spec_.has_operations || group.asked[i][0] == example_[0];
                if (counts && !holds(group.asked[i], group.answered[i])) return false;
            }
        }
        return true;
    }

    const Spec& spec_;
    const Model& model_;
    const std::vector<Transcript>& groups_;
    Words example_;
};

}  // namespace

const Mutant* MatchMutant(const std::string& exercise, const Prose& prose,
                          const std::vector<Transcript>& groups,
                          const Counterexample& counterexample) {
    if (counterexample.error || counterexample.right_alone ||
        FindSpec(exercise).IsChain(counterexample.call))
        return nullptr;
    const Evidence evidence(exercise, groups, counterexample.call);
    const Bugs known = FindModel(exercise).KnownBugs();
    const Bugs candidates = Those(known, [&](const Mutant* bug) {
        return bug->answer(counterexample.call) != counterexample.expected &&
               evidence.Gives(*bug, counterexample.call, counterexample.got);
    });

    // One bug that explains everything is likelier than several smaller ones.
    Bugs fitting =
        Those(candidates, [&](const Mutant* bug) { return evidence.IsExplainedBy({bug}); });
    if (fitting.empty()) {
        const auto is_shown = [&](const Mutant* bug) { return evidence.Shows(*bug); };
        fitting = Those(candidates, is_shown);
        if (fitting.empty() || !evidence.IsExplainedBy(Those(known, is_shown))) return nullptr;
    }
    const auto differs = [&](const Mutant* bug) {
        return prose.lessons.at(bug->name) != prose.lessons.at(fitting.front()->name);
    };
    return std::any_of(fitting.begin(), fitting.end(), differs) ? nullptr : fitting.front();
}

bool AnswersAreConstant(const std::string& exercise, const std::vector<Transcript>& groups) {
    const bool has_operations = FindSpec(exercise).has_operations;
    std::map<Word, Words> first_results;
    for (const Transcript& group : groups) {
        for (std::size_t i = 0; i < group.answered.size(); ++i) {
            Words result = group.answered[i];
            // What follows an operation's result is its operands.
            if (has_operations) result = result.first(std::min<std::size_t>(result.size(), 1));
            const Words first =
                first_results.emplace(has_operations ? group.asked[i][0] : 0, result).first->second;
            if (!IsTheSame({}, first, result)) return false;
        }
    }
    return !first_results.empty();
}

}  // namespace bitlab
