#include <algorithm>
#include <set>
#include <span>

#include "course/rules.hpp"
#include "judge/judges.hpp"
#include "suite/spec.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

std::string Accusation(const SourceFact& fact) {
    const std::string what(RuleCalled(fact.kind).what);
    const bool says_it_all = what == fact.name || fact.kind == fact::kBinaryFormat ||
                             fact.name.ends_with(fact::kNotStandard);
    const std::string rule = says_it_all ? "which this exercise does not allow"
                                         : "and this exercise does not allow " + what;
    return "This line uses " + fact.name + ", " + rule + ". Use the bitwise operators instead.";
}

/// Library macros such as assert and va_start expand to builtins that the student never wrote.
bool IsFromLibraryMacro(const SourceFact& fact, const Staged& staged) {
    const auto could_spell_it = [&](const StagedFile& file) {
        const std::string text = ReplaceAll(file.text, "\\\n", "");
        return Contains(text, fact.name) || Contains(text, "##");
    };
    const auto headers = std::span(staged.files).first(staged.header_files);
    return fact.name.starts_with("__builtin_") && std::ranges::none_of(headers, could_spell_it);
}

struct OperatorCount {
    SourceFact function;
    long long all = 0;
    long long in_calls = 0;
};

/// Returns the functions with more than `limit` operators, the one with the most first. That one is
/// always graded itself, since a function's count includes those of its helpers.
std::vector<OperatorCount> OverTheLimit(const SourceFacts& facts, int limit, const Spec& spec) {
    long long unnamed = 0;
    for (const SourceFact& fact : facts.Of(fact::kIndirectOperators)) unnamed += fact.numbers.at(0);
    std::vector<OperatorCount> over;
    for (const SourceFact& fact : facts.Of(fact::kOperators)) {
        OperatorCount count{fact, fact.numbers.at(0), fact.numbers.at(1)};
        // In a class, we cannot tell which operation runs a function that no call names.
        if (count.function.name == spec.symbol && !spec.has_operations) {
            count.all += unnamed;
            count.in_calls += unnamed;
        }
        if (count.all > limit) over.push_back(count);
    }
    std::ranges::stable_sort(over, std::greater(), [&](const OperatorCount& count) {
        return std::pair(count.all, count.function.name == spec.symbol);
    });
    if (!spec.has_operations && !over.empty()) over.resize(1);
    return over;
}

std::string Accusation(const OperatorCount& count, int limit, const Spec& spec) {
    std::string text =
        Format("{} uses {} operators, and this exercise allows at most {}{}.", count.function.name,
               count.all, limit, spec.has_operations ? " in each operation" : "");
    if (count.in_calls == 0) return text;
    return text + Format(
                      " The functions that it calls add {} to this count. A function counts "
                      "again at each call.",
                      count.in_calls);
}

}  // namespace

std::vector<Message> BrokenRules(const Exercise& exercise, const SourceFacts& facts,
                                 const Staged& staged) {
    const Rules& rules = exercise.rules;
    const Spec& spec = FindSpec(exercise.name);
    constexpr std::size_t kMostShown = 5;
    std::vector<Message> broken;
    for (const SourceFact& fact : facts.all) {
        const bool is_forbidden = std::ranges::count(rules.forbid, fact.kind) > 0;
        const bool is_debug_print =
            !spec.prints && (fact.name == fact::kPrintedBinary || fact.name == fact::kPrintedField);
        if (!is_forbidden || is_debug_print || IsFromLibraryMacro(fact, staged)) continue;
        const Message message = staged.At(fact.file, fact.line, Accusation(fact));
        if (broken.empty() || broken.back().line != message.line ||
            broken.back().file != message.file) {
            broken.push_back(message);
        }
        if (broken.size() == kMostShown) break;
    }
    if (const auto limit = rules.max_operators) {
        // The instances of a template share a line, and one message is enough for them.
        std::set<std::pair<std::size_t, int>> shown;
        for (const OperatorCount& count : OverTheLimit(facts, *limit, spec)) {
            const SourceFact& place = count.function;
            if (shown.size() < kMostShown && shown.emplace(place.file, place.line).second)
                broken.push_back(
                    staged.At(place.file, place.line, Accusation(count, *limit, spec)));
        }
    }
    // A class is written one operation at a time, and the first ones only keep or compare a value.
    const bool is_just_begun =
        spec.has_operations && facts.Of(fact::kArithmetic).empty() && facts.Of("division").empty();
    if (broken.empty() && rules.require_bitwise && facts.understood && !is_just_begun &&
        facts.Of(fact::kBitwise).empty()) {
        const std::vector<SourceFact> work = facts.Of(fact::kWork);
        broken.push_back(
            staged.At(FileWithTheWork(facts), work.empty() ? 1 : work.front().line,
                      "This code uses no bitwise operator so far, but the exercise "
                      "needs one. Your answers are checked as soon as it uses one of & | ^ "
                      "~ << >> on integers; the << of a stream does not count."));
    }
    return broken;
}

std::string DoubtAboutRules(const Exercise& exercise, const SourceFacts& facts) {
    if (facts.understood || !HasRules(exercise)) return "";
    return "The rules could not be checked in full, because " + facts.obstacle + ".";
}

std::size_t FileWithTheWork(const SourceFacts& facts) {
    const std::vector<SourceFact> work = facts.Of(fact::kWork);
    return work.empty() ? 0 : work.front().file;
}

bool LooksLikeAStub(const SourceFacts& facts) {
    return facts.understood && facts.Of(fact::kWork).empty();
}

}  // namespace bitlab
