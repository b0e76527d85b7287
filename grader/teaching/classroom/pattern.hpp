#pragma once

#include <regex.h>

#include <optional>
#include <string>
#include <vector>

namespace bitlab {

/// A POSIX extended regular expression. <regex> would add seconds to every student's first build.
class Pattern {
public:
    struct Match {
        /// The text in front of the match.
        std::string before;
        /// The whole match, then each group; empty where a group took no part.
        std::vector<std::string> groups;
    };

    explicit Pattern(const char* expression);
    Pattern(const Pattern&) = delete;
    Pattern& operator=(const Pattern&) = delete;
    ~Pattern() { regfree(&compiled_); }

    /// The leftmost match in `text`.
    std::optional<Match> Find(const std::string& text) const;

private:
    regex_t compiled_{};
};

}  // namespace bitlab
