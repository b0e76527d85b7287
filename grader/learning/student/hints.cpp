#include "student/hints.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {

Hints::Hints(const std::string& exercise, std::vector<std::string> texts, fs::path bookmark)
    : texts_(std::move(texts)), bookmark_(std::move(bookmark)) {
    if (texts_.empty()) {
        throw UserError(Format("{0} has no hints. See exercises/{0}/README.md.", exercise));
    }
}

std::size_t Hints::NextLevel() const {
    const long long seen = ParseInteger(TryReadFile(bookmark_).value_or("")).value_or(0);
    return std::min(static_cast<std::size_t>(std::max(seen, 0LL)) + 1, size());
}

std::string Hints::Reveal(std::size_t first, std::size_t level, const TerminalStyle& style) const {
    std::string lines;
    for (std::size_t i = first; i <= level; ++i) {
        const std::string label = Format("Hint {} of {}:", i, size());
        lines += style.Wrap(style.Paint(i == level ? Tone::kStrong : Tone::kFaint, label) + " ",
                            Printable(texts_.at(i - 1))) +
                 "\n";
    }
    try {
        WriteFile(bookmark_, std::to_string(level));
    } catch (const Fault& fault) {
        lines += style.Wrap("Note: ", std::string(fault.what()) +
                                          " So bitlab cannot remember which hints you have seen. "
                                          "Choose one with --level.") +
                 "\n";
    }
    return lines;
}

}  // namespace bitlab
