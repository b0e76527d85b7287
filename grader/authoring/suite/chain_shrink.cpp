#include "suite/chain_shrink.hpp"

#include <algorithm>

namespace bitlab::chain {
namespace {

Steps StepsUpTo(std::size_t last, const Chain& chain) {
    return {chain.steps.data() + chain.StartOf(last), chain.steps.data() + last + 1};
}

/// Writes the value of declaration number `index` in place of its variable, if that is used once.
void AddInlined(const Chain& chain, std::size_t index, std::vector<Chain>& simpler) {
    std::vector<std::size_t> uses;
    for (std::size_t i = index + 1; i < chain.steps.size(); ++i) {
        const Step& step = chain.steps[i];
        if (step.action == kVariable && step.number == chain.steps[index].number) uses.push_back(i);
    }
    if (uses.size() == 1)
        simpler.push_back(chain.With(uses[0], StepsUpTo(index - 1, chain)).With(index, {}));
}

/// A set's code shows more than a comparison does, and one element is easier to follow.
void AddSimplerQuestions(const Chain& chain, std::vector<Chain>& simpler) {
    const std::size_t last = chain.steps.size() - 1;
    Steps questions = {{kCode}};
    for (Word k = 1; k <= chain.m; ++k) questions.push_back({kIn, k});
    for (const Step& question : questions) {
        if (question.action >= chain.steps[last].action) return;
        for (const std::size_t operand : chain.OperandsOf(last)) {
            Steps asked = StepsUpTo(operand, chain);
            asked.push_back(question);
            simpler.push_back(chain.With(last, asked));
        }
    }
}

/// Ends the chain early, with a question about the variable that a statement has just set.
void AddShortened(const Chain& chain, std::vector<Chain>& simpler) {
    for (std::size_t i = 0; i + 3 < chain.steps.size(); ++i) {
        const Step& step = chain.steps[i];
        if (!IsStatement(step.action)) continue;
        for (const Step& question : {Step{kCode}, Step{kIn, 1}}) {
            Steps& steps = simpler.emplace_back(chain).steps;
            steps.resize(i + 1);
            steps.insert(steps.end(), {{kVariable, step.number}, question});
        }
    }
}

/// Writes the variable of assignment number `index` as if it were declared only there.
Chain DeclaredAt(std::size_t index, Chain chain) {
    const Word variable = chain.steps[index].number;
    const auto declaration =
        std::find_if(chain.steps.begin(), chain.steps.end(), [&](const Step& step) {
            return (step.action == kDeclare || step.action == kDeclareDefault) &&
                   step.number == variable;
        });
    chain.steps[index].action = kDeclare;
    return chain.With(static_cast<std::size_t>(declaration - chain.steps.begin()), {});
}

/// Removes the places from `first` to just before `end` from every new set.
Chain WithoutPlaces(Chain chain, std::size_t first, std::size_t end) {
    for (Step& step : chain.steps) {
        if (step.action != kNew) continue;
        Elements elements = ElementsOf(step);
        for (std::size_t place = first; place < end; ++place) elements.reset(place);
        step = NewSet(elements);
    }
    return chain;
}

bool Mentions(const Chain& chain, Word k) {
    return std::any_of(chain.steps.begin(), chain.steps.end(), [&](const Step& step) {
        return step.action == kNew ? ElementsOf(step).test(k - 1)
                                   : TakesElement(step.action) && step.number == k;
    });
}

Chain Renamed(Chain chain, Word k, Word other) {
    for (Step& step : chain.steps) {
        if (step.action == kNew && ElementsOf(step).test(k - 1))
            step = NewSet(ElementsOf(step).reset(k - 1).set(other - 1));
        if (TakesElement(step.action) && step.number == k) step.number = other;
    }
    return chain;
}

}  // namespace

std::vector<Chain> SimplerInForm(const Chain& chain, const Meaning& meaning) {
    std::vector<Chain> simpler;
    AddShortened(chain, simpler);
    const Steps& steps = chain.steps;
    for (std::size_t i = steps.size(); i-- > 0;) {
        const Step& step = steps[i];
        const Step same_set = NewSet(meaning.sets[i]);
        if (!GivesSet(step.action)) simpler.push_back(chain.With(i, {}));
        const bool is_plain =
            step.action == kNew || (step.action == kVariable && steps[i + 1].action != kDeclare);
        if (GivesSet(step.action) && !is_plain) simpler.push_back(chain.With(i, {same_set}));
        if (step.action == kDeclareDefault)
            simpler.push_back(chain.With(i, {same_set, {kDeclare, step.number}}));
        if (step.action == kAssign) simpler.push_back(DeclaredAt(i, chain));
        if (step.action == kReassign) simpler.emplace_back(chain).steps[i] = {kAssign, step.number};
        if (step.action == kAssignTwice) {
            for (const Word variable : {step.number, step.detail})
                simpler.emplace_back(chain).steps[i] = {kAssign, variable};
        }
    }
    AddSimplerQuestions(chain, simpler);
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const Step& step = steps[i];
        if (GivesSet(step.action) && step.action != kMove) {
            for (const std::size_t operand : chain.OperandsOf(i))
                simpler.push_back(chain.With(i, StepsUpTo(operand, chain)));
        }
        if (step.action == kDeclare) AddInlined(chain, i, simpler);
        // A variable is plainer if it is not const, and an element if it is an int.
        if ((step.action == kDeclare || TakesElement(step.action)) && step.detail == 1)
            simpler.emplace_back(chain).steps[i].detail = 0;
    }
    return simpler;
}

std::vector<Chain> SimplerInValues(const Chain& chain) {
    std::vector<Chain> simpler;
    const std::vector<Word> call = chain.ToCall();
    const auto add = [&](const Chain& changed) {
        if (changed.ToCall() != call) simpler.push_back(changed);
    };
    // All sets change together at first, so that equal ones stay equal.
    for (std::size_t size = Elements().size(); size > 0; size /= 4) {
        for (std::size_t first = 0; first < chain.m; first += size)
            add(WithoutPlaces(chain, first, first + size));
    }
    for (std::size_t i = 0; i < chain.steps.size(); ++i) {
        const Step& step = chain.steps[i];
        for (std::size_t place = 0; step.action == kNew && place < chain.m; ++place)
            add(chain.With(i, {NewSet(ElementsOf(step).reset(place))}));
        if (step.action == kFromInt) add(chain.With(i, {{kFromInt, step.number / 2}}));
    }
    // An element gets a smaller name throughout, so that it keeps its part in the failure.
    for (Word k = chain.m; k > 1; --k) {
        for (Word smaller = 1; smaller < std::min(k, 4U); ++smaller) {
            if (!Mentions(chain, smaller)) add(Renamed(chain, k, smaller));
        }
    }
    return simpler;
}

}  // namespace bitlab::chain
