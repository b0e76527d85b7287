#include "suite/chain_text.hpp"

#include <algorithm>
#include <map>

#include "suite/show.hpp"
#include "support/text.hpp"

namespace bitlab::chain {
namespace {

/// {0} and {1} stand for the operands, {2} for the class, {3} for k, and {4} and {5} for variables.
const char* PatternOf(const Step& step) {
    static const std::map<Action, const char*> kPatterns = {
        {kDefault, "{2}()"},
        {kVariable, "{4}"},
        {kMove, "{2}(std::move({0}))"},
        {kComplement, "~{0}"},
        {kInsert, "{0} + {3}"},
        {kInsertLeft, "{3} + {0}"},
        {kRemove, "{0} - {3}"},
        {kIntersection, "{0} * {1}"},
        {kUnion, "{0} + {1}"},
        {kDifference, "{0} - {1}"},
        {kDeclareDefault, "{2} {4}"},
        {kDeclare, "{2} {4} = {0}"},
        {kAssign, "{4} = {0}"},
        {kAssignTwice, "{4} = {5} = {0}"},
        {kReassign, "{ {2} moved = std::move({4}); } {4} = {0}"},
        {kCode, "{0}.get_n()"},
        {kSize, "{0}.size()"},
        {kIn, "{0}.in({3})"},
        {kSuperset, "{0} >= {1}"},
        {kSubset, "{0} <= {1}"},
        {kEqual, "{0} == {1}"},
        {kUnequal, "{0} != {1}"}};
    if (step.action == kDeclare && step.detail == 1) return "const {2} {4} = {0}";
    if (step.action == kReassign && step.detail == 1)
        return "{ {2} moved = {2}(); moved = std::move({4}); } {4} = {0}";
    return kPatterns.at(step.action);
}

std::string NewSetText(const Step& step, const std::string& type, bool has_code, bool has_suffix) {
    if (has_code)
        return Format("{}({}{})", type,
                      step.number < 256 ? std::to_string(step.number) : "0x" + Hex(step.number, 0),
                      has_suffix ? "u" : "");
    std::string text = type + "()";
    const Elements elements = ElementsOf(step);
    for (std::size_t k = 1; k <= elements.size(); ++k) {
        if (elements[k - 1]) text += Format(" + {}u", k);
    }
    return text;
}

std::string ChainText(const Chain& chain, const Spec& spec) {
    const std::vector<std::string> texts = TextsOf(chain, spec);
    std::vector<std::string> statements;
    for (std::size_t i = 0; i < texts.size(); ++i) {
        if (!GivesSet(chain.steps[i].action)) statements.push_back(texts[i]);
    }
    return Join(statements, "; ");
}

Difference ChainDifference(const Chain& chain, Word expected, Words got) {
    if (HasTrueValue(got)) return TrueValueDifference(expected, "unsigned", got);
    const Action question = chain.steps.back().action;
    const auto show = [&](Word word) {
        if (question == kSize) return Value{std::to_string(word)};
        return question == kCode ? SetValue(word) : BoolValue(word);
    };
    return {show(expected), show(WordAt(got, 0))};
}

}  // namespace

std::vector<std::string> TextsOf(const Chain& chain, const Spec& spec) {
    const bool has_code = spec.set_class && spec.set_class->has_code;
    const std::string type = has_code ? spec.symbol : Format("{}<{}>", spec.symbol, chain.m);
    std::map<Word, std::string> names;
    const auto name_of = [&](Word variable) {
        return names.try_emplace(variable, 1, static_cast<char>('a' + names.size())).first->second;
    };
    // The type of a code is spelt out only where it matters.
    const bool has_int_code = std::any_of(chain.steps.begin(), chain.steps.end(),
                                          [](const Step& step) { return step.action == kFromInt; });
    std::vector<std::string> texts;
    for (const Step& step : chain.steps) {
        const bool is_statement = IsStatement(step.action);
        std::vector<std::string> values = {
            "", "", type, std::to_string(step.number) + (step.detail == 1 ? "u" : ""), ""};
        const std::vector<std::size_t> operands = chain.OperandsOf(texts.size());
        for (std::size_t i = 0; i < operands.size(); ++i) {
            const std::string& text = texts[operands[i]];
            const bool has_operator = Contains(text, " ") || text.starts_with('~');
            values[i] = has_operator && !is_statement ? "(" + text + ")" : text;
        }
        if (is_statement || step.action == kVariable) values[4] = name_of(step.number);
        if (step.action == kAssignTwice) values.push_back(name_of(step.detail));
        texts.push_back(step.action <= kFromInt
                            ? NewSetText(step, type, has_code, has_int_code && step.action == kNew)
                            : FillIn(PatternOf(step), values));
    }
    return texts;
}

void ShowChainsToo(Spec& spec) {
    const Spec plain = spec;
    spec.show_call = [plain](Words call) {
        return plain.IsChain(call) ? ChainText(Chain::FromCall(call), plain)
                                   : plain.show_call(call);
    };
    spec.show_difference = [plain](Words call, Words expected, Words got) {
        return plain.IsChain(call) ? ChainDifference(Chain::FromCall(call), expected[0], got)
                                   : plain.show_difference(call, expected, got);
    };
}

}  // namespace bitlab::chain
