#include "terminal/terminal_trace.hpp"

#include <algorithm>
#include <utility>

#include "support/text.hpp"
#include "terminal/phrases.hpp"

namespace bitlab {

namespace {

/// 64 bits leave no room for the expression. So an upper half of only zeros or ones is shortened.
std::string BitsToShow(const std::string& bits) {
    const bool is_plain = bits.size() == 64 && bits.find_first_not_of(bits[0]) >= 32;
    return is_plain ? Format("{0}...{0} {1}", bits[0], InBytes(bits.substr(32))) : InBytes(bits);
}

}  // namespace

std::string TraceLines(const std::vector<TraceStep>& steps, const TerminalStyle& style) {
    if (steps.empty()) return "";
    // A step that is too long for these columns goes on in a second line.
    constexpr std::size_t kMostValueColumns = 16;
    constexpr std::size_t kMostBitsColumns = 41;
    const std::string indent(8, ' ');
    const std::vector<std::string> places = TracePlaces(steps);
    std::size_t place_columns = 0;
    std::size_t value_columns = 0;
    std::size_t bits_columns = 0;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        place_columns = std::max(place_columns, ColumnsOf(places[i]) + 2);
        if (steps[i].bits.empty()) continue;
        value_columns =
            std::max(value_columns, std::min(ColumnsOf(steps[i].value), kMostValueColumns) + 2);
        bits_columns =
            std::max(bits_columns, std::min(BitsToShow(steps[i].bits).size(), kMostBitsColumns));
    }
    const std::string margin = indent + std::string(place_columns, ' ');
    const std::size_t taken =
        margin.size() + std::max<std::size_t>(value_columns + bits_columns, 12);
    std::size_t expression_columns = 0;
    for (const TraceStep& step : steps) {
        const std::size_t needed = ColumnsOf(step.expression) + 2;
        if (taken + needed <= style.width)
            expression_columns = std::max(expression_columns, needed);
    }

    std::string lines = indent + style.Paint(Tone::kFaint, "Your code, step by step:") + "\n";
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const TraceStep& step = steps[i];
        if (!step.skipped.empty())
            lines += margin + style.Paint(Tone::kFaint, "... " + step.skipped) + "\n";
        std::string row = indent + PadRight(style.Paint(Tone::kFaint, places[i]), place_columns) +
                          step.expression;
        const auto append_at = [&](std::size_t column, const std::string& text) {
            if (ColumnsOf(row) + 2 > column) lines += std::exchange(row, "") + "\n";
            row = PadRight(row, column) + text;
        };
        const std::size_t value_column = margin.size() + expression_columns;
        append_at(value_column, style.Paint(Tone::kStrong, step.value));
        // The bits end in one column, so that bit 0 of a short lies under bit 0 of an int.
        const std::string bits = BitsToShow(step.bits);
        const std::size_t end = std::min(value_column + value_columns + bits_columns, style.width);
        if (!bits.empty())
            append_at(std::max(end, indent.size() + bits.size()) - bits.size(), bits);
        lines += row + "\n";
        if (!step.note.empty())
            lines += style.Wrap(margin + style.Paint(Tone::kWarning, "^") + " ", step.note);
    }
    return lines;
}

}  // namespace bitlab
