#include "classroom/pattern.hpp"

#include "support/error.hpp"

namespace bitlab {

Pattern::Pattern(const char* expression) {
    if (regcomp(&compiled_, expression, REG_EXTENDED) != 0) {
        throw Fault(std::string("cannot compile the pattern ") + expression);
    }
}

std::optional<Pattern::Match> Pattern::Find(const std::string& text) const {
    std::vector<regmatch_t> spans(compiled_.re_nsub + 1);
    if (regexec(&compiled_, text.c_str(), spans.size(), spans.data(), 0) != 0) return std::nullopt;
    Match match{{text.begin(), text.begin() + spans[0].rm_so}};
    for (const auto& [begin, end] : spans) {
        match.groups.push_back(begin < 0 ? ""
                                         : std::string(text.data() + begin, text.data() + end));
    }
    return match;
}

}  // namespace bitlab
