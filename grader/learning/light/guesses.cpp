#include "light/guesses.hpp"

#include <algorithm>
#include <set>

#include "course/rules.hpp"
#include "feedback/binary_conversion.hpp"
#include "feedback/compile_errors.hpp"
#include "light/puzzle_guesses.hpp"
#include "light/tokens.hpp"
#include "suite/spec.hpp"
#include "support/text.hpp"
#include "support/words.hpp"

namespace bitlab {
namespace {

/// The tokens of one file outside main(), with an empty one before the first and after the last.
class Code {
public:
    explicit Code(const StagedFile& file) : tokens_(Tokenise(file.text)) {
        std::erase_if(tokens_, [](const Token& token) { return token.is_in_main; });
        tokens_.insert(tokens_.begin(), Token{});
        tokens_.emplace_back();
        bool is_constant = false;
        for (std::size_t i = 1; i < end(); ++i) {
            if (tokens_[i - 1].IsName() && tokens_[i + 1].text != "<" &&
                !IsAmong(tokens_[i - 1].text, "return else"))
                declared_.insert(tokens_[i].text);
            if (tokens_[i - 1].text.ends_with("stream")) streams_ += " " + tokens_[i].text;
            if (IsAmong(tokens_[i].text, "constexpr define")) is_constant = true;
            if (is_constant && tokens_[i].IsName() &&
                (tokens_[i - 1].text == "define" || tokens_[i + 1].text == "="))
                constants_ += " " + tokens_[i].text;
            if (IsAmong(tokens_[i].text, "= ( ;") || tokens_[i].IsNumber()) is_constant = false;
        }
    }

    std::size_t end() const { return tokens_.size() - 1; }
    const std::vector<Token>& tokens() const { return tokens_; }
    const Token& operator[](std::size_t i) const { return tokens_[i]; }

    /// Returns the rule that token number `i` seems to fall under, or "".
    std::string RuleAt(std::size_t i) const {
        const std::string& text = tokens_[i].text;
        const Token& before = tokens_[i - 1];
        const Token& after = tokens_[i + 1];
        if (IsAmong(before.text, "operator . ->")) return "";
        if (text == "/" || text == "%")
            return (IsConstant(before) || FollowsSizeof(i)) && IsConstant(after) ? "" : "division";
        if (text.starts_with("__builtin_") || text.starts_with("__popcnt")) return "builtins";
        if (text.starts_with('"'))
            return HasBinaryConversion<char>(text) ? fact::kBinaryFormat : "";
        for (const Forbiddable& rule : kForbiddable) {
            if (rule.name == fact::kLoop || rule.name == fact::kBranch) continue;
            const bool is_keyword = rule.next_token.empty();
            const bool is_library_name = before.text == "::" || !declared_.contains(text);
            if (IsAmong(text, rule.library_names) &&
                (is_keyword || (after.text == rule.next_token && is_library_name)))
                return std::string(rule.name);
        }
        return ControlFlowAt(tokens_, i, declared_.contains(text));
    }

    bool UsesBitwiseOperator() const {
        int depth = 0;
        std::optional<int> depth_of_stream;
        for (std::size_t i = 1; i < end(); ++i) {
            const Token& token = tokens_[i];
            depth += IsAmong(token.text, "( [") ? 1 : IsAmong(token.text, ") ]") ? -1 : 0;
            if (IsAmong(token.text, streams_)) depth_of_stream = depth;
            if (token.text == ";") depth_of_stream.reset();
            if (IsAmong(token.text, "<< >>") && depth != depth_of_stream) return true;
            const bool is_reference =
                !token.is_in_body ||
                IsAmong(tokens_[i - 1].text, "auto int unsigned short char const [");
            if (token.text == "&" && !is_reference) return true;
            if (IsAmong(token.text, "| ^ ~ <<= >>= bitand bitor xor compl and_eq or_eq xor_eq"))
                return true;
        }
        return false;
    }

    bool Calculates() const {
        return std::any_of(tokens_.begin(), tokens_.end(), [](const Token& token) {
            return token.is_in_body && IsAmong(token.text, "+ - / %");
        });
    }

private:
    bool IsConstant(const Token& token) const {
        return token.IsNumber() || IsAmong(token.text, constants_);
    }

    bool FollowsSizeof(std::size_t i) const {
        if (tokens_[i - 1].text != ")") return false;
        while (i > 1 && tokens_[i].text != "(") --i;
        return tokens_[i - 1].text == "sizeof";
    }

    std::vector<Token> tokens_;
    std::string streams_ = "cout cerr clog cin";
    std::string constants_ = "sizeof CHAR_BIT";
    /// These names follow a type somewhere, so they are the student's own.
    std::set<std::string> declared_;
};

Message Warning(const Staged& staged, std::size_t file, int line, const std::string& text) {
    return staged.At(file, line, "Warning: " + text);
}

}  // namespace

bool SeemsAStub(const Staged& staged) {
    const Code code(staged.header());
    std::set<std::string> parameters;
    bool has_body = false;
    for (std::size_t i = 1; i < code.end(); ++i) {
        const Token& token = code[i];
        const std::string& next = code[i + 1].text;
        if (!token.is_in_body) {
            if (token.text == ")" && next == ":") return false;  // A constructor sets a member.
            if (IsAmong(next, ", )")) parameters.insert(token.text);
            continue;
        }
        has_body = true;
        const bool is_returned_name = token.IsName() && code[i - 1].text == "return" &&
                                      token.text != "true" && !parameters.contains(token.text);
        if (!is_returned_name && !IsAmong(token.text, "{ } ( ) ; return 0 0u 0U false"))
            return false;
    }
    return has_body || Trim(staged.header().text).empty();
}

SourceFacts FindMains(const Staged& staged) {
    SourceFacts facts{.understood = true};
    for (std::size_t file = 0; file < staged.header_files; ++file) {
        std::vector<Token> tokens = Tokenise(staged.files[file].text);
        std::erase_if(tokens, [](const Token& token) { return !token.is_in_main; });
        if (!tokens.empty())
            facts.all.push_back({fact::kMain, file, tokens.front().line, tokens.back().line});
    }
    return facts;
}

std::vector<Message> RuleWarnings(const Exercise& exercise, const Staged& staged) {
    const std::vector<std::string>& forbidden = exercise.rules.forbid;
    const Spec& spec = FindSpec(exercise.name);
    const std::string cost = " If so, the full grader gives the exercise 0 points.";
    std::vector<Message> warnings;
    bool uses_bitwise = false;
    bool calculates = false;
    for (std::size_t file = 0; file < staged.header_files; ++file) {
        const Code code(staged.files[file]);
        uses_bitwise = uses_bitwise || code.UsesBitwiseOperator();
        calculates = calculates || code.Calculates();
        for (std::size_t i = 1; i < code.end() && warnings.size() < 3; ++i) {
            const std::string& text = code[i].text;
            const int line = code[i].line;
            if (!warnings.empty() && warnings.back().line == line) continue;
            const std::string rule = code.RuleAt(i);
            const bool is_debug_print = rule == "printf_binary" && !spec.prints;
            if (std::count(forbidden.begin(), forbidden.end(), rule) > 0 && !is_debug_print) {
                warnings.push_back(Warning(
                    staged, file, line,
                    Format("this exercise does not allow {}, and this line seems to use {}.{}",
                           RuleCalled(rule).what, PrintableLine(text), cost)));
            } else if (text.ends_with(".h>") && IsWindowsHeader(text.substr(1, text.size() - 2))) {
                warnings.push_back(
                    Warning(staged, file, line,
                            "this header exists only on Windows, and the full "
                            "grader runs on Linux. Remove it, and the code that uses it."));
            }
        }
        const std::optional<int> limit = exercise.rules.max_operators;
        for (const OperatorGuess& guess : GuessOperators(code.tokens())) {
            if (!limit || guess.operators <= *limit || warnings.size() >= 3) continue;
            warnings.push_back(Warning(staged, file, guess.line,
                                       Format("this function seems to use {} operators or more, "
                                              "and this exercise allows at most {}.{}",
                                              guess.operators, *limit, cost)));
        }
    }
    // A class is written one operation at a time, and the first ones only keep or compare a value.
    const bool is_just_begun = spec.has_operations && !calculates;
    if (warnings.empty() && exercise.rules.require_bitwise && !uses_bitwise && !is_just_begun) {
        warnings.push_back(
            Warning(staged, 0, 0,
                    "this exercise needs one of the bitwise operators & | ^ ~ << >>, "
                    "and your code seems to use none." +
                        cost));
    }
    return warnings;
}

}  // namespace bitlab
