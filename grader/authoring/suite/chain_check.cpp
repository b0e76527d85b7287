#include "suite/chain_check.hpp"

#include <algorithm>

#include "suite/chain_blame.hpp"
#include "suite/chain_draw.hpp"
#include "suite/chain_shrink.hpp"
#include "suite/show.hpp"
#include "support/interrupt.hpp"

namespace bitlab::chain {
namespace {

/// The groups have judged the speed already, and a chain is the work of several calls. So running
/// out of time fails nothing here, but it ends the chains if it happens this often.
constexpr int kMostSlowBatches = 8;

class ChainCheck {
public:
    ChainCheck(const Spec& spec, const SetClass& set_class, Subject& subject, const ChainPlan& plan,
               std::vector<Transcript>& groups)
        : spec_(spec), set_class_(set_class), subject_(subject), plan_(plan), groups_(groups) {}

    /// Each action is first tried alone, which finds most faults in their simplest form. The ways
    /// to make a set come before all others, since their faults can damage memory for later chains.
    void Run() {
        TryAsWholePrograms();
        std::vector<Action> actions = {kDefault, kDeclareDefault, kFromInt,     kDeclare,
                                       kAssign,  kMove,           kAssignTwice, kReassign};
        for (const Action action : UsableActions()) {
            if (std::count(actions.begin(), actions.end(), action) == 0) actions.push_back(action);
        }
        for (const bool is_alone : {true, false}) {
            for (const Action first : actions) {
                while (slow_batches_ < kMostSlowBatches &&
                       FindsAFault(DrawBatch(first, is_alone), first)) {
                }
                has_tried_moving_ = has_tried_moving_ || first == kMove;
            }
        }
    }

private:
    Transcript* FindGroup(const std::string& name) const {
        const auto found =
            std::find_if(groups_.begin(), groups_.end(),
                         [&](const Transcript& group) { return group.name == name; });
        return found == groups_.end() ? nullptr : &*found;
    }

    bool IsUsable(Action action) const {
        const auto [first, end] = set_class_.groups.equal_range(action);
        return first != end && std::all_of(first, end, [&](const auto& entry) {
                   const Transcript* group = FindGroup(entry.second);
                   return group != nullptr && !group->counterexample;
               });
    }

    bool IsMovingRight() const { return has_tried_moving_ && IsUsable(kMove); }

    std::vector<Action> UsableActions() const {
        std::vector<Action> actions;
        for (Word action = 0; action <= kUnequal; ++action) {
            if (IsUsable(Action(action))) actions.push_back(Action(action));
        }
        return actions;
    }

    bool IsAllowed(const Chain& chain) const {
        for (std::size_t i = 0; i < chain.steps.size(); ++i) {
            if (!chain.IsPlain(i) && !IsUsable(chain.steps[i].action)) return false;
        }
        return MeaningOf(chain) && (IsMovingRight() || !MayMove(chain));
    }

    std::vector<Chain> DrawBatch(Action first, bool is_alone) const {
        Ingredients ingredients{.m = set_class_.m,
                                .actions = UsableActions(),
                                .has_temporaries = IsMovingRight(),
                                .first = first};
        if (!IsUsable(first) || !IsQuestion(ingredients.actions.back())) return {};
        Random random(plan_.seed * 100 + 2 * std::uint64_t{first} + (is_alone ? 0 : 1));
        std::vector<Chain> chains;
        while (chains.size() < plan_.count / 2 / set_class_.groups.size()) {
            ingredients.further = is_alone ? 0 : 1 + random.Below(3);
            if (plan_.favoured.size() > 0)
                ingredients.favoured =
                    plan_.favoured[random.Below(plan_.favoured.size())].subspan(1);
            chains.push_back(Draw(ingredients, random));
        }
        return chains;
    }

    std::optional<Counterexample> FirstFailure(const std::vector<Chain>& chains) {
        ThrowIfInterrupted();
        Records calls;
        for (const Chain& chain : chains) calls.Add(chain.ToCall());
        const Replies replies = subject_.Ask(calls);
        const Records& got = replies.answers;
        for (std::size_t i = 0; i < got.size(); ++i) {
            const Answer expected = {MeaningOf(chains[i]).value().answer};
            if (!got[i].empty() && !IsTheSame(calls[i], expected, got[i]))
                return Counterexample{CopyOf(calls[i]), expected, CopyOf(got[i])};
        }
        if (!replies.error) return std::nullopt;
        if (replies.error->kind == CallError::kTooSlow) {
            ++slow_batches_;
            return std::nullopt;
        }
        return Counterexample{.call = CopyOf(calls[got.size()]), .error = replies.error};
    }

    /// Whatever went wrong before must not reach these chains.
    std::optional<Counterexample> FirstFailureAfresh(const std::vector<Chain>& chains) {
        subject_.Restart();
        return FirstFailure(chains);
    }

    Counterexample Shrunk(Counterexample failure) {
        while (true) {
            const Chain chain = Chain::FromCall(failure.call);
            std::vector<Chain> simpler = SimplerInForm(chain, MeaningOf(chain).value());
            // Each step towards a simpler hang takes the whole time limit, so its values stay.
            if (!failure.error || failure.error->kind != CallError::kHang) {
                for (Chain& other : SimplerInValues(chain)) simpler.push_back(std::move(other));
            }
            std::erase_if(simpler, [&](const Chain& other) { return !IsAllowed(other); });
            const std::optional<Counterexample> next = FirstFailureAfresh(simpler);
            if (!next) return failure;
            failure = *next;
        }
    }

    /// A table that only the constructor from a code fills is missed by every chain but the first.
    void TryAsWholePrograms() {
        for (const Action action : {kInsert, kInsertLeft}) {
            const Chain chain{set_class_.m,
                              {{kDeclareDefault, 0},
                               {kVariable, 0},
                               {action, 5, 1},
                               {kDeclare, 1},
                               {kVariable, 1},
                               {kIn, 5, 1}}};
            subject_.Restart();
            if (IsAllowed(chain)) FindsAFault({chain}, kDeclareDefault);
        }
    }

    /// The `suspect` is charged with a failure that does not come again when its chain runs alone.
    bool FindsAFault(const std::vector<Chain>& chains, Action suspect) {
        std::optional<Counterexample> failure = FirstFailure(chains);
        if (!failure) return false;
        Action culprit = suspect;
        if (const auto again = FirstFailureAfresh({Chain::FromCall(failure->call)})) {
            failure = Shrunk(*again);
            const Chain chain = Chain::FromCall(failure->call);
            culprit = chain.steps[StepAtFault(chain)].action;
            const bool is_missing = failure->error && failure->error->kind == CallError::kMissing;
            failure->remark = ExplainBlame(chain, spec_, is_missing, [&](const Chain& other) {
                return !FirstFailureAfresh({other});
            });
        } else {
            failure->right_alone = !failure->error;
        }
        FindGroup(set_class_.groups.lower_bound(culprit)->second)->counterexample = failure;
        subject_.Restart();
        return true;
    }

    const Spec& spec_;
    const SetClass& set_class_;
    Subject& subject_;
    const ChainPlan& plan_;
    std::vector<Transcript>& groups_;
    int slow_batches_ = 0;
    bool has_tried_moving_ = false;
};

}  // namespace
}  // namespace bitlab::chain

namespace bitlab {

void CheckChains(const Spec& spec, Subject& subject, const ChainPlan& plan,
                 std::vector<Transcript>& groups) {
    if (spec.set_class) chain::ChainCheck(spec, *spec.set_class, subject, plan, groups).Run();
}

}  // namespace bitlab
