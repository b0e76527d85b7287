#pragma once

// The prover alone compiles this, after adapter.hpp, whose names it uses.
//
// It has proved each operation right on sets that are made from their codes. Here it shows that
// every way to use the class gives that same answer, and leaves only sets that equal, member for
// member, the set made from their code. By induction, no chain of operations can go wrong.

namespace bitlab {

/// The prover provides this. A bit that is not set in `made` may be anything in `other`, and
/// pointers to memory that each owns are followed.
extern "C" bool BitlabHasSameMembers(const void* made, const void* other, decltype(sizeof 0) size);

namespace set_n {

/// Tries one step with its operands in one of the forms that a program can give them.
class Trial {
public:
    /// Gives variable `number` this code.
    Trial& Declare(Word number, Word code, chain::Use use) {
        codes_[number] = code;
        uses_[number] = use;
        if (use == chain::kAsTemporary) return *this;
        return Do({chain::kNew, code})
            .Do({chain::kDeclare, number, use == chain::kAsConst ? 1U : 0U});
    }

    Trial& Push(Word number) {
        return uses_[number] == chain::kAsTemporary ? Do({chain::kNew, codes_[number]})
                                                    : Do({chain::kVariable, number});
    }

    Trial& Do(const chain::Step& step) {
        if (outcome_ == chain::kDone) outcome_ = runner_.Do(step);
        return *this;
    }

    /// Whether `step` gives `right`, as an answer or as a set's code, and changes no other set.
    bool Gives(const chain::Step& step, Word right) {
        Do(step);
        if (chain::GivesSet(step.action)) Do({chain::kDeclare, kResult});
        if (outcome_ != chain::kDone) return outcome_ == chain::kLeftOut;
        if (!chain::IsQuestion(step.action)) {
            const Word number = chain::GivesSet(step.action) ? kResult : step.number;
            codes_[number] = right;
            uses_[number] = chain::kAsVariable;
            if (step.action == chain::kAssignTwice) codes_[step.detail] = right;
        } else if (reply_.next != answer_ + 1 || answer_[0] != right) {
            return false;
        }
        for (Word number = 0; number <= kResult; ++number) {
            if (uses_[number] == chain::kAsTemporary) continue;
            const Set_N made = Maker::Make(codes_[number], 0);
            if (!BitlabHasSameMembers(__builtin_addressof(made),
                                      __builtin_addressof(runner_.Variable(number)), sizeof made))
                return false;
        }
        return true;
    }

    static constexpr Word kResult = 2;

private:
    Word codes_[3] = {};
    chain::Use uses_[3] = {chain::kAsTemporary, chain::kAsTemporary, chain::kAsTemporary};
    Word answer_[2] = {};
    Reply reply_{answer_, answer_ + 2};
    chain::Runner<Set_N, Maker, chain::kForProof> runner_{reply_};
    chain::Outcome outcome_ = chain::kDone;
};

inline constexpr chain::Use kUses[] = {chain::kAsVariable, chain::kAsConst, chain::kAsTemporary};

inline Word ResultOf(Word operation, Word a, Word b) {
    const Word call[] = {operation, a, b};
    Word result = 0;
    Reply reply{&result, &result + 1};
    Serve(call, reply);
    return result;
}

inline bool HoldsForOne(const chain::Step& step, Word code, Word right) {
    for (const chain::Use use : kUses) {
        if (!Trial().Declare(0, code, use).Push(0).Gives(step, right)) return false;
    }
    return true;
}

inline bool HoldsForTwo(const chain::Step& step, Word operation, Word a, Word b) {
    const Word right = ResultOf(operation, a, b);
    const Word with_itself = ResultOf(operation, a, a);
    for (const chain::Use left : kUses) {
        for (const chain::Use other : kUses) {
            Trial trial;
            trial.Declare(0, a, left).Declare(1, b, other);
            if (!trial.Push(0).Push(1).Gives(step, right)) return false;
        }
        if (!Trial().Declare(0, a, left).Push(0).Push(0).Gives(step, with_itself)) return false;
    }
    return true;
}

inline bool HoldsForAssignment(Word a, Word b) {
    using chain::kAsVariable;
    constexpr chain::Step kSteps[] = {{chain::kAssign, 0},
                                      {chain::kAssignTwice, 2, 0},
                                      {chain::kReassign, 0, 0},
                                      {chain::kReassign, 0, 1}};
    for (const chain::Step& step : kSteps) {
        for (const chain::Use use : kUses) {
            Trial trial;
            trial.Declare(0, a, kAsVariable).Declare(1, b, use).Declare(2, a, kAsVariable);
            if (!trial.Push(1).Gives(step, b)) return false;
        }
    }
    return Trial().Declare(0, a, kAsVariable).Push(0).Gives({chain::kAssign, 0}, a);
}

}  // namespace set_n

bool KeepsInvariant(const Word* call) {
    using namespace set_n;
    const Word operation = call[0];
    const Word a = call[1];
    const Word b = call[2];
    if (operation == kEmpty)
        return Trial().Gives({chain::kDefault}, 0) && Trial().Gives({chain::kDeclareDefault, 0}, 0);
    if (operation == kFromCode) {
        return HoldsForOne({chain::kCode}, a, a) &&
               HoldsForOne({chain::kDeclare, Trial::kResult}, a, a) &&
               Trial().Do({chain::kNew, a}).Gives({chain::kMove}, a) &&
               (a > 0x7FFFFFFF || Trial().Gives({chain::kFromInt, a}, a));
    }
    constexpr chain::Action kActions[] = {
        chain::kIn,           chain::kInsert, chain::kInsertLeft, chain::kRemove,
        chain::kIntersection, chain::kUnion,  chain::kDifference, chain::kSuperset,
        chain::kSubset,       chain::kEqual,  chain::kUnequal};
    const chain::Action action = kActions[operation - Word{kIn}];
    if (TakesElement(operation)) {
        const Word right = ResultOf(operation, a, b);
        return HoldsForOne({action, b, 0}, a, right) && HoldsForOne({action, b, 1}, a, right);
    }
    // Assignment has no call of its own, so it borrows the two codes of this one.
    if (operation == kEqual && !HoldsForAssignment(a, b)) return false;
    return HoldsForTwo({action}, operation, a, b);
}

}  // namespace bitlab
