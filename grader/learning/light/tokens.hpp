#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace bitlab {

struct Token {
    /// An #include is one token, which is its header in angle brackets.
    std::string text;
    int line = 0;
    /// Whether it is inside the braces of a function, or in a #define.
    bool is_in_body = false;
    bool is_in_main = false;

    bool IsName() const;
    bool IsNumber() const;
};

/// Splits C++ into tokens, and leaves out comments and most preprocessor lines. It is not a parser,
/// so anything concluded from its tokens must be worded as a guess.
std::vector<Token> Tokenise(std::string_view source);

}  // namespace bitlab
