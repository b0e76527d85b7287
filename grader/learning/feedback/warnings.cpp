#include "feedback/warnings.hpp"

#include <algorithm>
#include <array>

#include "suite/spec.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

struct KnownWarning {
    /// GCC's warning has the first of these in it, and Clang's the second.
    std::array<const char*, 2> signs;
    const char* plain;
    bool is_likely_cause = false;
};

constexpr const char* kComparesFirst =
    "C++ works out a comparison before &, | and ^. So a & b != 0 means a & (b != 0). Put "
    "parentheses around the bitwise part.";
constexpr const char* kThrowsAway =
    "This works out a value and then throws it away. For example, n >> 1 does not change n, but n "
    ">>= 1 does.";

// The first entry that fits is taken.
constexpr std::array<KnownWarning, 12> kKnownWarnings = {{
    {{"' inside '", "[-Wshift-op-parentheses]"},
     "C++ works out + and - before << and >>. So a << b - 1 means a << (b - 1). Add parentheses to "
     "show what you mean."},
    {{"parentheses around comparison in operand", "has lower precedence than"},
     kComparesFirst,
     true},
    {{"statement has no effect", "expression result unused"}, kThrowsAway, true},
    {{"value computed is not used", "value computed is not used"}, kThrowsAway, true},
    {{"[-Wxor-used-as-pow]", "[-Wxor-used-as-pow]"},
     "In C++, ^ is exclusive or. It is not a power.",
     true},
    {{"[-Wbool-operation]", "[-Wbool-operation]"},
     "Here ~ is used on true or false, and the result is never 0. To turn true into false, use !.",
     true},
    {{"parentheses around operand of '!'", "left hand side of this bitwise"},
     "The ! here acts only on the one value after it, and gives true or false. To flip all bits, "
     "use ~."},
    {{"left hand side of comparison", "left hand side of this comparison"},
     "The ! here acts before the comparison, so !a == b means (!a) == b. You may mean a != b."},
    {{"'<<' in boolean context", "result of '<<' to a boolean"},
     "The result of this << is used as true or false. If there is a ! before it, you may mean ~."},
    {{"assignment used as truth value", "assignment as a condition"},
     "A single = stores a value. If you mean to compare two values, write ==."},
    {{"[-Wempty-body]", "[-Wempty-body]"},
     "The semicolon here ends the statement, so the code after it does not belong to it."},
    {{"[-Wmisleading-indentation]", "[-Wmisleading-indentation]"},
     "Only one statement belongs to this if or loop, although more are indented. If they should "
     "all belong to it, put braces { } around them."},
}};

/// Since 1 == 1 is 1, a & 1 == 1 means what the student wants after all. So does a < 0 & b > 0.
bool IsRightByLuck(std::string code) {
    std::erase_if(code,
                  [](char letter) { return letter == ' ' || letter == 'u' || letter == 'U'; });
    code = ReplaceAll(code, "0x", "");
    constexpr std::array kSigns = {"&1==1", "&1!=0", "&1>0", "<0&", ">0&", "=0&"};
    return std::any_of(kSigns.begin(), kSigns.end(),
                       [&](const char* sign) { return Contains(code, sign); });
}

}  // namespace

std::string WarningInPlainWords(const std::string& warning) {
    for (const KnownWarning& known : kKnownWarnings) {
        if (Contains(warning, known.signs[0]) || Contains(warning, known.signs[1]))
            return known.plain;
    }
    return warning;
}

void MoveLikelyCauseUp(ExerciseResult& result, const SourceFacts& facts) {
    if (FindSpec(result.name).has_operations) return;
    const std::vector<SourceFact> unused = facts.Of(fact::kUnused);
    const auto is_cause = [&](const Message& note) {
        if (note.file != result.file ||
            (note.text.ends_with(kComparesFirst) && IsRightByLuck(note.detail)))
            return false;
        const auto holds_it = [&](const SourceFact& function) {
            return function.line <= note.line && note.line <= function.last_line;
        };
        const auto is_it = [&](const KnownWarning& known) {
            return known.is_likely_cause && note.text.ends_with(known.plain);
        };
        return std::none_of(unused.begin(), unused.end(), holds_it) &&
               std::any_of(kKnownWarnings.begin(), kKnownWarnings.end(), is_it);
    };
    const auto cause = std::find_if(result.notes.begin(), result.notes.end(), is_cause);
    if (cause == result.notes.end()) return;
    bool is_moved = false;
    for (Group& group : result.correctness.groups) {
        if (!group.failure || group.failure->kind != Failure::kWrongAnswer) continue;
        // A known mistake explains every answer, so a comparison is the cause only if it says so
        // too.
        const std::string& lesson = group.failure->advice;
        if (cause->text.ends_with(kComparesFirst) && !lesson.empty() &&
            !Contains(lesson, "parentheses"))
            continue;
        group.failure->what = *cause;
        is_moved = true;
    }
    if (is_moved) result.notes.erase(cause);
}

}  // namespace bitlab
