#include "light/tokens.hpp"

#include <algorithm>
#include <cctype>

#include "support/text.hpp"

namespace bitlab {
namespace {

bool IsWordLetter(char letter) {
    return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_';
}

/// Returns the length of `text` up to and with the first `end` that no backslash escapes.
std::size_t LengthThrough(std::string_view text, char end) {
    std::size_t i = 1;
    while (i < text.size() && text[i] != end && text[i] != '\n') i += text[i] == '\\' ? 2U : 1U;
    return std::min(i + 1, text.size());
}

/// Returns the length of the token or comment that `text` starts with.
std::size_t LengthOfNext(std::string_view text) {
    if (text.starts_with("//")) return LengthThrough(text, '\n');
    if (text.starts_with("/*")) return std::min(text.find("*/", 2), text.size() - 2) + 2;
    if (text[0] == '"' || text[0] == '\'') return LengthThrough(text, text[0]);
    if (IsWordLetter(text[0])) {
        const bool is_number = std::isdigit(static_cast<unsigned char>(text[0])) != 0;
        std::size_t i = 1;
        while (i < text.size() && (IsWordLetter(text[i]) || (is_number && text[i] == '\''))) ++i;
        return i;
    }
    for (const std::string_view symbol : {"<<=", ">>=", "<<", ">>", "&&", "||", "::", "->"}) {
        if (text.starts_with(symbol)) return symbol.size();
    }
    return 1;
}

void AddTokens(std::string_view source, int line, bool is_macro, std::vector<Token>& tokens) {
    while (!source.empty()) {
        const bool is_directive = source[0] == '#' && !is_macro;
        const std::size_t length = source.starts_with("#if 0")
                                       ? std::min(source.find("#el"), source.find("#endif"))
                                   : is_directive ? LengthThrough(source, '\n')
                                                  : LengthOfNext(source);
        const std::string_view next = source.substr(0, length);
        const std::string_view rest = Trim(next.substr(1));
        if (is_directive && rest.starts_with("define")) {
            AddTokens(rest, line, true, tokens);
        } else if (is_directive && rest.starts_with("include") && Contains(rest, "<")) {
            const std::size_t open = rest.find('<');
            tokens.push_back({std::string(rest.substr(open, rest.find('>') + 1 - open)), line});
        } else if (!is_directive && !Trim(next).empty() && !next.starts_with("//") &&
                   !next.starts_with("/*")) {
            tokens.push_back({std::string(next), line, is_macro});
        }
        line += static_cast<int>(std::count(next.begin(), next.end(), '\n'));
        source.remove_prefix(next.size());
    }
}

}  // namespace

bool Token::IsName() const {
    return !text.empty() && IsWordLetter(text[0]) && !IsNumber();
}

bool Token::IsNumber() const {
    return std::isdigit(static_cast<unsigned char>(text[0])) != 0;
}

std::vector<Token> Tokenise(std::string_view source) {
    std::vector<Token> tokens;
    AddTokens(source, 1, false, tokens);

    // A function's body is the first brace after a ")", unless a ";" comes between them.
    int depth = 0;
    bool follows_parameters = false;
    bool is_main = false;
    for (Token& token : tokens) {
        if (!token.is_in_body) {
            if (depth == 0 && token.text == "main") is_main = true;
            if (token.text == "{" && (depth > 0 || follows_parameters)) ++depth;
            token.is_in_body = depth > 0;
            if (token.text == ")") follows_parameters = true;
            if (token.text == ";" || token.text == "}") follows_parameters = false;
            if (token.text == "}" && depth > 0) --depth;
        }
        token.is_in_main = is_main;
        if (depth == 0 && (token.text == "}" || token.text == ";")) is_main = false;
    }
    return tokens;
}

}  // namespace bitlab
