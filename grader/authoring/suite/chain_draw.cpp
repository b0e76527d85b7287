#include "suite/chain_draw.hpp"

#include <algorithm>
#include <array>

namespace bitlab::chain {
namespace {

struct Expression {
    Steps steps;
    /// This guides the choice of further operands. An assignment since may have outdated it.
    Elements set;

    bool IsVariable() const { return steps.back().action == kVariable; }
};

/// Follows one set through the actions of a chain. Each random number is drawn in a statement of
/// its own, because compilers differ in the order within one, and a seed must mean the same
/// everywhere.
class Drawing {
public:
    Drawing(const Ingredients& ingredients, Random& random)
        : ingredients_(ingredients), random_(random) {}

    Chain Finish() {
        favoured_ = CopyOf(ingredients_.favoured);
        if (OneIn(3)) std::reverse(favoured_.begin(), favoured_.end());
        Expression set = New(IsFavoured() ? Elements(favoured_[0]) : AnySet());
        if (ingredients_.further == 0 && IsQuestion(ingredients_.first)) {
            Ask(ingredients_.first, set);
            return chain_;
        }
        Action question = kNew;
        while (!IsQuestion(question)) question = AnyAction();
        // A class may remember an answer, and forget to update it.
        if (OneIn(3)) set = Take(question, set);
        set = Take(ingredients_.first, set);
        for (unsigned i = 0; i < ingredients_.further; ++i) set = Take(AnyAction(), set);
        Ask(question, set);
        return chain_;
    }

private:
    bool OneIn(std::size_t count) { return random_.Below(count) == 0; }
    bool IsFavoured() { return favoured_.size() == 2 && !OneIn(4); }
    Action AnyAction() { return ingredients_.actions[random_.Below(ingredients_.actions.size())]; }

    Word AnyElement() {
        const Word m = chain_.m;
        if (IsFavoured() && favoured_[1] - 1 < m) return favoured_[1];
        const std::array edges = {1U, 32U, m};
        return OneIn(3) ? edges.at(random_.Below(edges.size())) : 1 + random_.Below(m);
    }

    /// The steps of a chain are mostly about one element.
    Word NextElement() {
        if (element_ == 0 || OneIn(4)) element_ = AnyElement();
        return element_;
    }

    Elements AnySet() {
        if (OneIn(6)) return {};
        const Word low = random_.Varied();
        Elements set = OneIn(8) ? Elements().set() : ElementsOf({kNew, low, random_.Varied()});
        if (OneIn(4)) set = Elements().set(AnyElement() - 1);
        return Apply({kMove}, set, {}, chain_.m);
    }

    /// Two random sets are almost never equal, nested or disjoint unless they are made so.
    Elements PartnerOf(Elements set) {
        if (IsFavoured() && OneIn(2)) return favoured_[1];
        if (OneIn(2)) return set;
        if (OneIn(4)) return set.flip(AnyElement() - 1);
        const Elements other = AnySet();
        const std::array relations = {kIntersection, kUnion, kDifference, kMove};
        return Apply({relations.at(random_.Below(relations.size()))}, other, set, chain_.m);
    }

    static Expression New(const Elements& set) { return {{NewSet(set)}, set}; }

    void Write(const Steps& steps, const Step& last) {
        chain_.steps.insert(chain_.steps.end(), steps.begin(), steps.end());
        chain_.steps.push_back(last);
    }

    Expression Declare(const Expression& value, bool is_const) {
        const auto number = static_cast<Word>(variables_.size());
        Write(value.steps, {value.steps.empty() ? kDeclareDefault : kDeclare, number, is_const});
        is_const_.push_back(is_const);
        return variables_.emplace_back(Expression{{{kVariable, number}}, value.set});
    }

    Expression Named(const Expression& value) {
        return value.IsVariable() ? value : Declare(value, OneIn(5));
    }

    Expression AsOperand(const Expression& value) {
        return ingredients_.has_temporaries && OneIn(3) ? value : Named(value);
    }

    Expression SecondOperand(const Expression& first) {
        if (first.IsVariable() && OneIn(5)) return first;
        Expression other = New(PartnerOf(first.set));
        // Two results of one operation show whether they share anything.
        const Action last = first.steps.back().action;
        if (GivesSet(last) && last >= kComplement && OneIn(2)) return Operation(last, other);
        return AsOperand(other);
    }

    /// Returns the operation with `set` on one side, which it may have had to name.
    Expression Operation(Action action, Expression& set) {
        set = AsOperand(set);
        Step step{action};
        if (TakesElement(action)) step = {action, NextElement(), OneIn(3)};
        Expression left = set;
        Expression right;
        if (OperandCount(action) == 2) {
            right = SecondOperand(set);
            if (ingredients_.further > 0 && !variables_.empty() && OneIn(5)) right = AnyVariable();
            if (OneIn(2)) std::swap(left, right);
        }
        left.steps.insert(left.steps.end(), right.steps.begin(), right.steps.end());
        left.steps.push_back(step);
        return {left.steps, Apply(step, left.set, right.set, chain_.m)};
    }

    Expression AnyVariable() { return variables_[random_.Below(variables_.size())]; }

    void Ask(Action question, Expression set) {
        const Steps steps = Operation(question, set).steps;
        chain_.steps.insert(chain_.steps.end(), steps.begin(), steps.end());
    }

    Expression Store(const Expression& source, const Step& assignment) {
        Write(source.steps, assignment);
        variables_[assignment.number].set = source.set;
        return variables_[assignment.number];
    }

    Expression Assign(const Expression& value) {
        Word number = static_cast<Word>(variables_.size());
        const Expression source = AsOperand(value);
        if (!variables_.empty() && OneIn(2)) number = AnyVariable().steps[0].number;
        if (number >= variables_.size() || is_const_[number] || (OneIn(2) && source.IsVariable()))
            number = Declare(New(PartnerOf(source.set)), false).steps[0].number;
        return Store(source, {kAssign, number});
    }

    Expression AssignTwice(const Expression& value) {
        const Expression source = AsOperand(value);
        const Word middle = Declare(New(AnySet()), false).steps[0].number;
        const Word last = Declare(New(AnySet()), false).steps[0].number;
        variables_[middle].set = source.set;
        return Store(source, {kAssignTwice, last, middle});
    }

    /// Returns the set to go on with: mostly the result, but sometimes one that must not change.
    Expression Take(Action action, Expression set) {
        if (action == kDefault) return {{{kDefault}}, {}};
        if (action == kFromInt) {
            const Word code = NewSet(set.set.reset(31)).number;
            return {{{kFromInt, code}}, set.set};
        }
        if (action == kDeclareDefault) return Declare({}, false);
        if (action == kReassign) {
            const Expression source = AsOperand(set);
            const Word number = Declare(New(AnySet()), false).steps[0].number;
            return Store(source, {kReassign, number, OneIn(2)});
        }
        if (action == kMove) return {{NewSet(set.set), {kMove}}, set.set};
        if (IsQuestion(action)) {
            set = Named(set);
            Ask(action, set);
            return set;
        }
        Expression result;
        if (action == kDeclare) {
            set = Named(set);
            result = Declare(set, OneIn(5));
        } else if (action == kAssignTwice) {
            result = AssignTwice(set);
        } else {
            result = action == kAssign ? Assign(set) : Operation(action, set);
        }
        if (variables_.empty() || !OneIn(5)) return result;
        Named(result);
        return AnyVariable();
    }

    const Ingredients& ingredients_;
    Random& random_;
    Chain chain_{ingredients_.m};
    std::vector<Word> favoured_;
    Word element_ = 0;
    std::vector<Expression> variables_;
    std::vector<bool> is_const_;
};

}  // namespace

Chain Draw(const Ingredients& ingredients, Random& random) {
    return Drawing(ingredients, random).Finish();
}

bool MayMove(const Chain& chain) {
    for (std::size_t i = 0; i < chain.steps.size(); ++i) {
        if (chain.steps[i].action == kDeclare || chain.steps[i].action == kMove) continue;
        for (const std::size_t operand : chain.OperandsOf(i)) {
            if (chain.steps[operand].action != kVariable) return true;
        }
    }
    return false;
}

}  // namespace bitlab::chain
