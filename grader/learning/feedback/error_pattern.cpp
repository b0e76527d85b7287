#include "feedback/error_pattern.hpp"

#include <algorithm>
#include <bit>
#include <map>
#include <set>

#include "model/contract.hpp"
#include "suite/show.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

constexpr std::size_t kFewestWrongAnswers = 4;

/// For each call with a wrong answer: the first words of the right answer and of the wrong one.
using WrongAnswers = std::map<Answer, std::pair<Word, Word>>;

/// Returns the one value that `of` gives for all wrong answers, if there is just one.
std::optional<long long> SameForAll(
    const WrongAnswers& wrong,
    const std::function<long long(Words call, Word right, Word got)>& of) {
    std::set<long long> values;
    for (const auto& [call, answers] : wrong)
        values.insert(of(call, answers.first, answers.second));
    return values.size() == 1 ? std::optional(*values.begin()) : std::nullopt;
}

std::string HowTheyDiffer(const Type& result, const WrongAnswers& wrong) {
    if (result.bits <= 1) return "";
    // Answers of 0 and 1 would always differ in bit 0, which tells nothing.
    if (SameForAll(wrong, [](Words, Word right, Word got) { return (right | got) <= 1; }) == 1)
        return "";
    const auto gap = SameForAll(wrong, [&](Words, Word right, Word got) {
        return result.ValueOf(got) - result.ValueOf(right);
    });
    const auto bits = SameForAll(wrong, [](Words, Word right, Word got) { return right ^ got; });
    if (gap && std::abs(*gap) < 100)
        return Format("is too {} by {}", *gap > 0 ? "large" : "small", std::abs(*gap));
    if (bits && std::has_single_bit(ToWord(*bits)))
        return Format("differs only in bit {}", std::countr_zero(ToWord(*bits)));
    return "";
}

std::string WhenTheyCome(const Signature& signature, const WrongAnswers& wrong) {
    std::vector<std::string> conditions;
    for (std::size_t i = 0; i < signature.parameters.size(); ++i) {
        const Parameter& parameter = signature.parameters[i];
        const auto value = [&](Words call, Word, Word) { return parameter.type.ValueOf(call[i]); };
        if (const auto only = SameForAll(wrong, value)) {
            conditions.push_back(Format("{} = {}", parameter.name,
                                        *only == INT_MIN ? "INT_MIN" : std::to_string(*only)));
        } else if (SameForAll(wrong,
                              [&](Words call, Word, Word) { return value(call, 0, 0) < 0; }) == 1) {
            conditions.push_back("a negative " + parameter.name);
        }
    }
    return conditions.empty() ? "" : "is for " + Join(conditions, " and ");
}

}  // namespace

std::string CommonToWrongAnswers(const std::string& exercise,
                                 const std::vector<Transcript>& groups) {
    const Signature* signature = FindSignature(exercise);
    if (signature == nullptr) return "";
    WrongAnswers wrong;
    bool are_words = true;
    const auto add = [&](Words call, Words got) {
        are_words = are_words && !HasTrueValue(got);
        const Answer right = FindModel(exercise).answer(call);
        if (!FindSpec(exercise).Accepts(call, right, got))
            wrong[{call.begin(), call.end()}] = {WordAt(right, 0), WordAt(got, 0)};
    };
    for (const Transcript& group : groups) {
        if (group.EndsInError()) return "";  // The calls after the error were never made.
        for (std::size_t i = 0; i < group.answered.size(); ++i)
            add(group.asked[i], group.answered[i]);
        if (group.counterexample) add(group.counterexample->call, group.counterexample->got);
    }
    if (wrong.size() < kFewestWrongAnswers) return "";
    std::vector<std::string> shared = {WhenTheyCome(*signature, wrong),
                                       are_words ? HowTheyDiffer(signature->result, wrong) : ""};
    std::erase(shared, "");
    return shared.empty() ? ""
                          : "Every wrong answer that was found " + Join(shared, ", and ") + ".";
}

}  // namespace bitlab
