#include "light/puzzle_guesses.hpp"

#include <set>

#include "course/rules.hpp"
#include "feedback/fact_kinds.hpp"
#include "support/words.hpp"

namespace bitlab {
namespace {

constexpr std::string_view kTypeWords = "auto bool char const int long short signed unsigned";

/// Returns whether token number `i` is an argument of assert or static_assert.
bool IsInAssertion(const std::vector<Token>& tokens, std::size_t i) {
    while (i > 0 && !IsAmong(tokens[i].text, "; { } define assert static_assert")) --i;
    return tokens[i].text.ends_with("assert");
}

/// Returns the index of the "(" that opens the parameters of the function around token number `i`.
/// It returns 0 if there is none, as in a macro.
std::size_t ParametersAround(const std::vector<Token>& tokens, std::size_t i) {
    for (; i > 0 && tokens[i].is_in_body; --i) {
        if (tokens[i].text == "define") return 0;
    }
    std::size_t first = 0;
    for (; i > 0 && !tokens[i].is_in_body && tokens[i].text != ";"; --i) {
        if (tokens[i].text == "(") first = i;
    }
    return first;
}

/// Returns whether the function around token number `i` has that name, and no overload.
bool NamesItsOwnFunction(const std::vector<Token>& tokens, std::size_t i) {
    const std::size_t open = ParametersAround(tokens, i);
    if (open == 0 || !tokens[i].IsName() || tokens[open - 1].text != tokens[i].text) return false;
    int declarations = 0;
    for (const Token& token : tokens)
        declarations += !token.is_in_body && token.text == tokens[i].text ? 1 : 0;
    return declarations == 1;
}

bool JumpsBack(const std::vector<Token>& tokens, std::size_t jump) {
    for (std::size_t i = jump; i > 0 && tokens[i].is_in_body; --i) {
        if (tokens[i].text == ":" && tokens[i - 1].text == tokens[jump + 1].text) return true;
    }
    return false;
}

/// Counts the operators in the body of one function.
class BodyCounter {
public:
    BodyCounter(const std::vector<Token>& tokens, std::size_t parameters, std::size_t brace)
        : tokens_(tokens), brace_(brace) {
        for (std::size_t i = parameters; i < brace; ++i) {
            if (tokens[i].IsName() && IsAmong(tokens[i + 1].text, ", )") &&
                !IsAmong(tokens[i].text, kTypeWords))
                varying_.insert(tokens[i].text);
        }
    }

    int Count() {
        int operators = 0;
        int depth = 1;
        std::string assigned;
        bool prints = false;
        for (std::size_t i = brace_ + 1; depth > 0 && i + 1 < tokens_.size(); ++i) {
            const std::string& text = tokens_[i].text;
            depth += text == "{" ? 1 : text == "}" ? -1 : 0;
            if (IsAmong(text, "; { } ,")) assigned.clear();
            if (IsAmong(text, "; cout cerr clog")) prints = text != ";";
            if (text == "=" && tokens_[i - 1].IsName() && tokens_[i + 1].text != "=")
                assigned = tokens_[i - 1].text;
            if (!assigned.empty() && IsVaryingName(i)) varying_.insert(assigned);
            if (IsOperator(i) && !(prints && text == "<<") && !IsInAssertion(tokens_, i))
                ++operators;
        }
        return operators;
    }

private:
    bool IsVaryingName(std::size_t i) const {
        return varying_.contains(tokens_[i].text) && tokens_[i - 1].text != "sizeof" &&
               tokens_[i - 2].text != "sizeof";
    }

    bool IsOperator(std::size_t i) const {
        const Token& before = tokens_[i - 1];
        const std::string& text = tokens_[i].text;
        const bool is_binary =
            before.IsNumber() || IsAmong(before.text, ") ]") ||
            (before.IsName() && before.text != "return" && !IsAmong(before.text, kTypeWords));
        if (!is_binary) return IsAmong(text, "~ !") && Varies(i + 1, 1);
        const bool is_equality = text == "=" && tokens_[i + 1].text == "=";
        return (is_equality || IsAmong(text, "& | ^ << >> <<= >>= + - * / % ! && || ?")) &&
               (Varies(i - 1, -1) || Varies(i + 1, 1));
    }

    /// Returns whether the name or the parentheses at `i` hold a varying name. `step` is -1 for an
    /// operand that ends there, and 1 for one that starts there.
    bool Varies(std::size_t i, int step) const {
        for (int depth = 0; i > brace_ && i<tokens_.size(); i = step> 0 ? i + 1 : i - 1) {
            const std::string& text = tokens_[i].text;
            if (IsVaryingName(i)) return true;
            depth += text == "(" ? step : text == ")" ? -step : 0;
            if (depth <= 0 && (step < 0 || !IsAmong(text, "~ ! -"))) break;
        }
        return false;
    }

    const std::vector<Token>& tokens_;
    std::size_t brace_;
    /// These are the parameters, and the variables that have been set from them.
    std::set<std::string> varying_;
};

}  // namespace

std::string ControlFlowAt(const std::vector<Token>& tokens, std::size_t i, bool is_own_name) {
    if (!tokens[i].is_in_body || IsInAssertion(tokens, i)) return "";
    const std::string& text = tokens[i].text;
    const std::string& before = tokens[i - 1].text;
    const std::string& next = tokens[i + 1].text;
    const std::string argument = next == "(" && i + 2 < tokens.size() ? tokens[i + 2].text : "";
    if (text == "for" || (text == "while" && !IsAmong(argument, "0 false"))) return fact::kLoop;
    if (text == "goto") return JumpsBack(tokens, i) ? fact::kLoop : fact::kBranch;
    if (IsAmong(text, "switch catch ? || and or") || (text == "if" && next != "constexpr") ||
        (text == "&&" && !IsAmong(before, kTypeWords)))
        return fact::kBranch;
    if (argument.empty()) return "";
    if (before != "::" && NamesItsOwnFunction(tokens, i)) return fact::kLoop;
    // A call with no argument, such as that of numeric_limits<int>::max, is no algorithm.
    if (argument == ")" || (is_own_name && before != "::")) return "";
    if (IsAmong(text, RuleCalled(fact::kLoop).library_names)) return fact::kLoop;
    return IsAmong(text, RuleCalled(fact::kBranch).library_names) ? fact::kBranch : "";
}

std::vector<OperatorGuess> GuessOperators(const std::vector<Token>& tokens) {
    std::vector<OperatorGuess> guesses;
    for (std::size_t i = 1; i < tokens.size(); ++i) {
        if (tokens[i].text != "{" || !tokens[i].is_in_body || tokens[i - 1].is_in_body) continue;
        if (const std::size_t parameters = ParametersAround(tokens, i))
            guesses.push_back({tokens[i].line, BodyCounter(tokens, parameters, i).Count()});
    }
    return guesses;
}

}  // namespace bitlab
