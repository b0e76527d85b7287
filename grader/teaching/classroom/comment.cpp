// We write a comment as HTML, but Moodle exports it as plain text: without tags, with entities
// decoded, and with three spaces for a line end. So our part must be known by its words alone.

#include "classroom/comment.hpp"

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
            html += is_plain ? letter : Format("&#{};", static_cast<unsigned>(code));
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

/// Finds our feedback in a comment that has lost its tags.
class FeedbackFinder {
public:
    /// `names` is a pattern for the name of any exercise. One that the rubric has lost since is
    /// known by the points after it.
    explicit FeedbackFinder(const std::string& names)
        : first_lines_(
              Format("bitlab: [0-9.]+ / [0-9.]+[[:space:]]*(Note:|{}|[a-z0-9_]+ +[0-9.]+ / )",
                     names)
                  .c_str()),
          last_step_(
              Format(R"(\./bitlab (check|grade --only) {0}|named {0}\.hpp|a bonus exercise)", names)
                  .c_str()) {}

    std::size_t StartIn(const std::string& text, std::size_t from = 0) const {
        const auto match = first_lines_.Find(text.substr(from));
        return match ? from + match->before.size() : kNowhere;
    }

    /// `text` starts with feedback. Returns what a teacher has written after it, or between
    /// several.
    std::string TeachersTextIn(std::string text) const {
        std::string kept;
        while (!text.empty()) {
            const std::size_t length = LengthOfFirst(text);
            // Feedback whose end cannot be found stays, since a teacher's words may be in it.
            if (length == 0) return kept + text;
            const std::size_t next = std::min(StartIn(text, length), text.size());
            kept += text.substr(length, next - length);
            text.erase(0, next);
        }
        return kept;
    }

private:
    std::size_t LengthOfFirst(const std::string& text) const {
        const std::string first = text.substr(0, StartIn(text, 1));
        if (const std::size_t end = first.rfind(kLastLine); end != kNowhere)
            return end + kLastLine.size();
        if (const std::size_t length = LengthOfOlder(first); length > 0) return length;
        // What looked like the next start may be a quotation of the student's text.
        const std::size_t end = text.rfind(kLastLine);
        return end == kNowhere ? 0 : end + kLastLine.size();
    }

    /// Releases before 1.6 wrote no last line. Their feedback ends with the score and the next
    /// step, or with dots where it was cut. Returns 0 if `text` has neither.
    std::size_t LengthOfOlder(const std::string& text) const {
        static const Pattern kScore("Score +[0-9.]+ / [0-9.]+");
        const std::string start = text.substr(0, kMostCommentBytes + 16);
        const auto score = kScore.Find(start);
        const std::size_t after_score = score ? score->before.size() + score->groups[0].size() : 0;
        if (const auto step = last_step_.Find(start.substr(after_score)); score && step)
            return after_score + step->before.size() + step->groups[0].size();
        // The cut was made before Moodle took the line ends out. Later dots may be the teacher's.
        const std::size_t dots = start.find("...", kMostCommentBytes * 15 / 16);
        return dots == kNowhere ? after_score : dots + 3;
    }

    Pattern first_lines_;
    Pattern last_step_;
};

}  // namespace

std::optional<std::string> WithFeedback(const std::string& comment, const std::string& feedback,
                                        const std::vector<std::string>& exercises) {
    const std::string plain = Format("bitlab: {}\n{}", feedback, kLastLine);
    const std::string html = Format("<pre>{}{}", AsHtmlLine(plain), kClosingInHtml);
    if (Contains(comment, html) || Contains(WithoutSpaces(comment), WithoutSpaces(plain)))
        return std::nullopt;

    // A student's text comes only after the start of our part, so it cannot pass for either start.
    const FeedbackFinder finder("(" + Join(exercises, "|") + ")");
    const std::size_t start = finder.StartIn(comment);
    const std::size_t opening = comment.find(kOpeningInHtml);
    const std::size_t closing = comment.find(kClosingInHtml, opening);
    if (opening < start && closing != kNowhere)
        return comment.substr(0, opening) + html + comment.substr(closing + kClosingInHtml.size());
    if (start != kNowhere) {
        return TeachersTextAsHtml(comment.substr(0, start)) + html +
               TeachersTextAsHtml(finder.TeachersTextIn(comment.substr(start)));
    }
    const bool is_html = Contains(comment, "</") || Contains(comment, "<br");
    return (is_html ? comment : TeachersTextAsHtml(comment)) + html;
}

}  // namespace bitlab
