#include "suite/chain.hpp"

#include <array>

namespace bitlab::chain {
namespace {

/// Students can read this file, so it works on one element at a time.
bool Has(const Step& step, Word element, bool is_in_left, bool is_in_right) {
    switch (step.action) {
        case kComplement:
            return !is_in_left;
        case kInsert:
        case kInsertLeft:
            return is_in_left || element == step.number;
        case kRemove:
            return is_in_left && element != step.number;
        case kIntersection:
            return is_in_left && is_in_right;
        case kUnion:
            return is_in_left || is_in_right;
        case kDifference:
            return is_in_left && !is_in_right;
        default:
            return is_in_left;
    }
}

Word AnswerTo(const Step& question, const Elements& left, const Elements& right, Word m) {
    switch (question.action) {
        case kCode:
            return NewSet(left).number;
        case kSize:
            return static_cast<Word>(left.count());
        case kIn:
            return left[question.number - 1];
        case kSuperset:
            return Apply({kDifference}, right, left, m).none();
        case kSubset:
            return Apply({kDifference}, left, right, m).none();
        default:
            return (left == right) == (question.action == kEqual);
    }
}

}  // namespace

Chain Chain::FromCall(Words call) {
    Chain chain{call[1]};
    for (unsigned i = 0; i < call[2]; ++i) chain.steps.push_back(StepOf(call.data(), i));
    return chain;
}

std::vector<Word> Chain::ToCall() const {
    std::vector<Word> call = {kChain, m, static_cast<Word>(steps.size())};
    for (const Step& step : steps) call.insert(call.end(), {step.action, step.number, step.detail});
    return call;
}

std::size_t Chain::StartOf(std::size_t last) const {
    for (unsigned needed = OperandCount(steps[last].action); needed > 0; --needed)
        needed += OperandCount(steps[--last].action);
    return last;
}

std::vector<std::size_t> Chain::OperandsOf(std::size_t index) const {
    const unsigned count = OperandCount(steps[index].action);
    if (count == 2) return {StartOf(index - 1) - 1, index - 1};
    return std::vector(count, index - 1);
}

bool Chain::IsPlain(std::size_t index) const {
    const Action action = steps[index].action;
    return action == kNew || action == kVariable ||
           (action == kDeclare && steps[index - 1].action != kVariable);
}

Chain Chain::With(std::size_t last, const Steps& other) const {
    Chain changed{m, {steps.data(), steps.data() + StartOf(last)}};
    changed.steps.insert(changed.steps.end(), other.begin(), other.end());
    changed.steps.insert(changed.steps.end(), steps.data() + last + 1, steps.data() + steps.size());
    return changed;
}

Step NewSet(const Elements& elements) {
    const unsigned long long code = elements.to_ullong();
    return {kNew, static_cast<Word>(code), static_cast<Word>(code >> 32U)};
}

Elements ElementsOf(const Step& new_set) {
    return static_cast<unsigned long long>(new_set.detail) << 32U | new_set.number;
}

Elements Apply(const Step& step, const Elements& left, const Elements& right, Word m) {
    Elements result;
    for (Word k = 1; k <= m; ++k) result[k - 1] = Has(step, k, left[k - 1], right[k - 1]);
    return result;
}

std::optional<Meaning> MeaningOf(const Chain& chain) {
    if (chain.steps.empty() || !IsQuestion(chain.steps.back().action)) return std::nullopt;
    Meaning meaning;
    std::array<std::optional<Elements>, kMostSets> variables;
    std::vector<Elements> stack;
    for (const Step& step : chain.steps) {
        std::array<Elements, 2> operands;
        for (unsigned i = OperandCount(step.action); i-- > 0; stack.pop_back())
            operands.at(i) = stack.back();
        const bool is_twice = step.action == kAssignTwice;
        const bool needs_variable = step.action == kVariable || Assigns(step.action);
        if ((needs_variable && !variables.at(step.number)) ||
            (is_twice && !variables.at(step.detail)))
            return std::nullopt;

        Elements& set = meaning.sets.emplace_back(operands[0]);
        if (IsQuestion(step.action)) {
            meaning.answer = AnswerTo(step, operands[0], operands[1], chain.m);
        } else if (IsStatement(step.action)) {
            variables.at(step.number) = set;
            if (is_twice) variables.at(step.detail) = set;
        } else {
            set = step.action <= kFromInt    ? ElementsOf(step)
                  : step.action == kVariable ? variables.at(step.number).value_or(0)
                                             : Apply(step, operands[0], operands[1], chain.m);
            stack.push_back(set);
        }
    }
    return meaning;
}

}  // namespace bitlab::chain
