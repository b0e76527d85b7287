#include "suite/chain_blame.hpp"

#include <algorithm>

#include "suite/chain_text.hpp"
#include "support/text.hpp"

namespace bitlab::chain {
namespace {

std::string WhereToLook(const Chain& chain, std::size_t index, const Spec& spec) {
    const std::string text = TextsOf(chain, spec)[index];
    const Action action = chain.steps[index].action;
    if (IsQuestion(action)) return "";
    if (action == kDefault || action == kDeclareDefault)
        return "Look at your constructor without parameters. It must set every member.";
    if (action == kFromInt)
        return Format("The number in {} is an int, so C++ may choose another constructor for it.",
                      text);
    if (action == kReassign)
        return "Your operator= must also work for a set that has been moved from. std::swap needs "
               "that.";
    if (action == kAssignTwice)
        return Format("The mistake comes from \"{}\". Your operator= must return *this.", text);
    if (action == kAssign || action == kDeclare || action == kMove) {
        const char* function = action == kAssign ? "operator="
                               : action == kMove ? "move constructor"
                                                 : "copy constructor";
        return Format(
            "The mistake comes from \"{}\". That must give a set with the same elements, which "
            "shares no memory with the other set. Check your {}, or write one.",
            text, function);
    }
    const Chain new_set{chain.m, {NewSet(MeaningOf(chain).value().sets[index])}};
    return Format("The mistake comes from \"{}\": with {} in its place, all is right.", text,
                  TextsOf(new_set, spec)[0]);
}

std::string WhatIsMissing(const Chain& chain, std::size_t index, const Spec& spec) {
    const std::string text = TextsOf(chain, spec)[index];
    const Action action = chain.steps[index].action;
    if (action == kAssign) {
        return Format(
            "\"{}\" must compile. C++ cannot assign a class that has a const member, unless that "
            "member is static. An operator= of your own should take a const reference.",
            text);
    }
    if (action == kDeclare)
        return Format("\"{}\" must compile, so your class needs a public copy constructor.", text);
    return Format("\"{}\" must compile{}.", text,
                  GivesSet(action) ? ", and its result must be a " + spec.symbol : "");
}

/// Returns a sentence on what is unusual about the step's operands, or "".
std::string WhatIsSpecial(const Chain& chain, std::size_t index,
                          const std::function<bool(const Chain&)>& is_right) {
    const Step& step = chain.steps[index];
    if (TakesElement(step.action) && step.detail == 0) {
        Chain with_unsigned = chain;
        with_unsigned.steps[index].detail = 1;
        if (is_right(with_unsigned))
            return Format(
                "It is right with {0}u in place of {0}. A plain {0} is an int, so C++ may choose "
                "another function for it.",
                step.number);
    }
    std::vector<Word> variables;
    if (step.action == kAssign) variables.push_back(step.number);
    for (const std::size_t operand : chain.OperandsOf(index)) {
        if (chain.steps[operand].action == kVariable)
            variables.push_back(chain.steps[operand].number);
    }
    if (variables.size() == 2 && variables[0] == variables[1])
        return "Here one object is on both sides.";
    const bool has_const = std::any_of(
        chain.steps.begin(), chain.steps.end(),
        [](const Step& other) { return other.action == kDeclare && other.detail == 1; });
    return has_const
               ? "It is right without the const. C++ may choose another function for a const set."
               : "";
}

}  // namespace

std::size_t StepAtFault(const Chain& chain) {
    std::size_t first_question = chain.steps.size();
    for (std::size_t i = 0; i < chain.steps.size(); ++i) {
        if (IsQuestion(chain.steps[i].action)) {
            first_question = std::min(first_question, i);
        } else if (!chain.IsPlain(i)) {
            return i;
        }
    }
    return first_question;
}

std::string ExplainBlame(const Chain& chain, const Spec& spec, bool is_missing,
                         const std::function<bool(const Chain&)>& is_right) {
    const std::size_t index = StepAtFault(chain);
    if (is_missing) return WhatIsMissing(chain, index, spec);
    return std::string(
        Trim(WhereToLook(chain, index, spec) + " " + WhatIsSpecial(chain, index, is_right)));
}

}  // namespace bitlab::chain
