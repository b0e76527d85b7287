#include "terminal/terminal_style.hpp"

#include <algorithm>
#include <array>
#include <cstdio>

#include "support/files.hpp"
#include "support/text.hpp"

namespace bitlab {

TerminalStyle TerminalStyle::For(int descriptor) {
    TerminalStyle style;
    const std::optional<Window> window = TerminalAt(descriptor);
    style.interactive = window && Environment("TERM") != "dumb";
    style.colour = style.interactive && Environment("NO_COLOR").empty();
    if (window && style.interactive && window->columns > 0 && window->rows > 0) {
        style.width = std::clamp<std::size_t>(window->columns, 40, style.width);
        style.height = window->rows;
    }
    return style;
}

std::string TerminalStyle::Paint(Tone tone, std::string_view text) const {
    constexpr std::array kCodes = {"", "\033[32m", "\033[1;31m", "\033[33m", "\033[1m", "\033[2m"};
    if (!colour || tone == Tone::kPlain || text.empty()) return std::string(text);
    return kCodes.at(static_cast<std::size_t>(tone)) + std::string(text) + "\033[0m";
}

std::string TerminalStyle::Wrap(std::string_view lead, std::string_view text) const {
    const std::size_t margin = ColumnsOf(lead);
    std::string lines;
    for (const std::string& paragraph : Split(text, '\n')) {
        lines += lines.empty() ? std::string(lead) : std::string(margin, ' ');
        std::size_t column = margin;
        for (const std::string& word : Split(paragraph, ' ')) {
            if (column > margin) {
                const bool fits = column + 1 + ColumnsOf(word) <= width;
                lines += fits ? " " : "\n" + std::string(margin, ' ');
                column = fits ? column + 1 : margin;
            }
            lines += word;
            column += ColumnsOf(word);
        }
        lines += '\n';
    }
    return lines;
}

std::size_t ColumnsOf(std::string_view text) {
    std::size_t columns = 0;
    bool in_escape = false;
    for (const char byte : text) {
        const bool continues_character = (static_cast<unsigned char>(byte) & 0xC0U) == 0x80;
        if (in_escape || byte == '\033') {
            in_escape = byte != 'm';
        } else if (!continues_character) {
            ++columns;
        }
    }
    return columns;
}

std::string PadRight(std::string_view text, std::size_t columns) {
    return std::string(text) + std::string(columns - std::min(columns, ColumnsOf(text)), ' ');
}

std::string PadLeft(std::string_view text, std::size_t columns) {
    return std::string(columns - std::min(columns, ColumnsOf(text)), ' ') + std::string(text);
}

bool OnGitHubActions() {
    return Environment("GITHUB_ACTIONS") == "true";
}

std::string WithoutWorkflowCommands(std::string_view text) {
    if (!OnGitHubActions()) return std::string(text);
    // The runner obeys "##[" anywhere, and "::" after any white space, that of Unicode included.
    std::string safe;
    bool line_has_begun = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        safe += text[i];
        if (!line_has_begun && text.substr(i).starts_with("::")) safe += ' ';
        if (text[i] > ' ' && text[i] <= '~') line_has_begun = true;
        if (text[i] == '\n' || text[i] == '\r') line_has_begun = false;
    }
    return ReplaceAll(safe, "##[", "## [");
}

void PrintNow(std::string_view text) {
    // The command prompt of Windows does not understand ./bitlab, so bitlab.cmd names itself.
    const std::string launcher = Environment("BITLAB_LAUNCHER");
    const std::string safe = ReplaceAll(WithoutWorkflowCommands(text), "./bitlab",
                                        launcher.empty() ? "./bitlab" : launcher);
    std::fwrite(safe.data(), 1, safe.size(), stdout);
    std::fflush(stdout);
}

}  // namespace bitlab
