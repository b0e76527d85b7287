// We write a comment as HTML, but Moodle exports it as plain text: without tags, with entities
// decoded, and with three spaces for a line end. So our part must be known by its words alone.

#include "classroom/comment.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "classroom/pattern.hpp"
#include "formats/unicode.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

constexpr std::string_view kOpeningInHtml = "<pre>bitlab: ";
constexpr std::string_view kClosingInHtml = "</pre>";
constexpr std::string_view kLastLine = "(End of the feedback from bitlab.)";
constexpr std::size_t kNowhere = std::string::npos;

/// Returns `text` as HTML on one line and in ASCII, so that it fits into a sheet of any encoding.
std::string AsHtmlLine(const std::string& text) {
    std::string html;
    for (const char32_t code : CharactersOf(text)) {
        const std::string letter(1, static_cast<char>(code));
        if (code == '\n') {
            html += "<br>";
        } else {
            const bool is_plain = code >= ' ' && code <= '~' && !Contains("<>&\"", letter);
            html += is_plain ? letter : fmt::format("&#{};", static_cast<unsigned>(code));
        }
    }
    return html;
}

/// The three spaces stay beside each line break, so that the next export has them again.
std::string TeachersTextAsHtml(std::string text) {
    text = ReplaceAll(ReplaceAll(ReplaceAll(text, "&", "&amp;"), "<", "&lt;"), ">", "&gt;");
    return ReplaceAll(text, "   ", "   <br>");
}

std::string WithoutSpaces(std::string text) {
    std::erase_if(text, [](char c) { return Contains(" \t\r\n", {&c, 1}); });
    return text;
}

std::size_t StartOfFeedback(const std::string& text) {
    static const Pattern kFirstLine("bitlab: [0-9.]+ / [0-9.]+");
    const auto match = kFirstLine.Find(text);
    return match ? match->before.size() : kNowhere;
}

/// Releases before 1.6 wrote no last line. Their feedback ends with the score and the next step,
/// or with dots where it was cut. Returns 0 if `text` starts with neither kind.
std::size_t LengthOfOlderFeedback(const std::string& text,
                                  const std::vector<std::string>& exercises) {
    static const Pattern kScore("Score +[0-9.]+ / [0-9.]+");
    constexpr std::size_t kLongest = kMostCommentBytes + 16;
    const std::string first =
        text.substr(0, std::min(StartOfFeedback(text.substr(1)), kLongest) + 1);
    const std::string names = "(" + Join(exercises, "|") + ")";
    const std::string step_ends =
        fmt::format(R"(\./bitlab (check|grade --only) {0}|named {0}\.hpp|a bonus exercise)", names);
    const auto score = kScore.Find(first);
    const std::size_t after_score = score ? score->before.size() + score->groups[0].size() : 0;
    if (const auto end = Pattern(step_ends.c_str()).Find(first.substr(after_score)); score && end)
        return after_score + end->before.size() + end->groups[0].size();
    // The cut was made before Moodle took the line ends out.
    const std::size_t dots = first.rfind("...");
    return dots != kNowhere && dots > kMostCommentBytes * 3 / 4 ? dots + 3 : after_score;
}

/// `text` starts with our feedback. Returns what a teacher has written after it, or between
/// several.
std::string TeachersTextIn(std::string text, const std::vector<std::string>& exercises) {
    if (const std::size_t end = text.rfind(kLastLine); end != kNowhere)
        return text.substr(end + kLastLine.size());
    std::string kept;
    while (!text.empty()) {
        const std::size_t length = LengthOfOlderFeedback(text, exercises);
        // Feedback whose end cannot be found stays, since a teacher's words may be in it.
        if (length == 0) return kept + text;
        text.erase(0, length);
        const std::size_t next = StartOfFeedback(text);
        kept += text.substr(0, next);
        text.erase(0, next);
    }
    return kept;
}

}  // namespace

std::optional<std::string> WithFeedback(const std::string& comment, const std::string& feedback,
                                        const std::vector<std::string>& exercises) {
    const std::string plain = fmt::format("bitlab: {}\n{}", feedback, kLastLine);
    const std::string html = fmt::format("<pre>{}{}", AsHtmlLine(plain), kClosingInHtml);
    if (Contains(comment, html) || Contains(WithoutSpaces(comment), WithoutSpaces(plain)))
        return std::nullopt;

    // A student's text comes only after the start of our part, so it cannot pass for either start.
    const std::size_t start = StartOfFeedback(comment);
    const std::size_t opening = comment.find(kOpeningInHtml);
    const std::size_t closing = comment.find(kClosingInHtml, opening);
    if (opening < start && closing != kNowhere)
        return comment.substr(0, opening) + html + comment.substr(closing + kClosingInHtml.size());
    if (start != kNowhere) {
        return TeachersTextAsHtml(comment.substr(0, start)) + html +
               TeachersTextAsHtml(TeachersTextIn(comment.substr(start), exercises));
    }
    const bool is_html = Contains(comment, "</") || Contains(comment, "<br");
    return (is_html ? comment : TeachersTextAsHtml(comment)) + html;
}

}  // namespace bitlab
