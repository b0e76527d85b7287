#include "terminal/terminal_failure.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "support/text.hpp"
#include "terminal/phrases.hpp"
#include "terminal/terminal_trace.hpp"

namespace bitlab {
namespace {

constexpr const char* kGroupIndent = "        ";
constexpr const char* kExpectedLead = "          expected  ";
constexpr const char* kGotLead = "          got       ";

/// Only this many failures are shown in full, so that the first one stays on the screen.
constexpr int kFailuresInFull = 3;

/// Returns a "^" under each character of `got` that differs from `expected`, which is as long.
std::string CaretsUnder(const std::string& got, const std::string& expected) {
    std::string carets;
    for (std::size_t i = 0; i < got.size(); ++i) carets += got[i] == expected[i] ? ' ' : '^';
    return carets.erase(carets.find_last_not_of(' ') + 1);
}

std::string PaintDifferences(const std::string& got, const std::string& expected,
                             const TerminalStyle& style) {
    std::string painted;
    for (std::size_t i = 0; i < got.size(); ++i) {
        painted += style.Paint(got[i] == expected[i] ? Tone::kPlain : Tone::kBad, got.substr(i, 1));
    }
    return painted;
}

/// Shows the expected and actual values. One of several lines, such as a grid, keeps its shape.
std::string ValueTextLines(const Failure& failure) {
    const std::string margin = "\n" + std::string(ColumnsOf(kGotLead), ' ');
    const auto row = [&](const char* lead, const std::optional<Value>& value) {
        return value ? lead + ReplaceAll(value->text, "\n", margin) + "\n" : "";
    };
    return row(kExpectedLead, failure.expected) + row(kGotLead, failure.got);
}

std::string ValueLines(const Failure& failure, const TerminalStyle& style) {
    const auto bits = ComparableBits(failure);
    if (bits.first.empty() || !failure.expected || !failure.got) return ValueTextLines(failure);
    const std::string expected = InBytes(bits.first);
    const std::string got = InBytes(bits.second);
    const std::string painted = PaintDifferences(got, expected, style);
    std::size_t text_columns =
        std::max(ColumnsOf(failure.expected->text), ColumnsOf(failure.got->text)) + 3;

    std::string lines;
    if (ColumnsOf(kGotLead) + text_columns + got.size() <= style.width) {
        lines = kExpectedLead + PadRight(failure.expected->text, text_columns) + expected + "\n" +
                kGotLead + PadRight(failure.got->text, text_columns) + painted + "\n";
    } else {
        text_columns = 0;
        lines = ValueTextLines(failure);
        if (ColumnsOf(kGotLead) + got.size() > style.width) return lines;
        lines += kExpectedLead + expected + "\n" + kGotLead + painted + "\n";
    }
    const std::string carets = CaretsUnder(got, expected);
    if (carets.empty()) return lines;
    return lines + std::string(ColumnsOf(kGotLead) + text_columns, ' ') +
           style.Paint(Tone::kBad, carets) + "\n";
}

/// Shows a failure in full. It skips advice that is in `advice_given`, and adds new advice there.
std::string FailureLines(const Failure& failure, std::set<std::string>& advice_given,
                         const TerminalStyle& style) {
    std::string lines =
        failure.subject.empty() ? "" : style.Wrap(kGroupIndent, failure.subject + ":");
    lines += ValueLines(failure, style) + MessageLines(kGroupIndent, failure.what, style);
    if (failure.advice.empty() || !advice_given.insert(failure.advice).second) return lines;
    const std::string mistake = style.Paint(Tone::kWarning, MistakePhrase(failure));
    return lines +
           style.Wrap(kGroupIndent, mistake + (mistake.empty() ? "" : " ") + failure.advice);
}

/// Returns a failure's summary, or "" if it needs several lines. `explained_in` names the group
/// that already shows the same cause in full, if there is one.
std::string ShortForm(const Failure& failure, const std::string& explained_in) {
    const bool has_values = failure.expected && failure.got;
    const std::string brief = !explained_in.empty() && !has_values && !failure.call.empty()
                                  ? failure.call + ": the same as in " + explained_in
                                  : FailureInBrief(failure);
    return Contains(brief, "\n") ? "" : brief;
}

}  // namespace

std::string FailureInBrief(const Failure& failure) {
    if (failure.call.empty()) return failure.what.text;
    if (failure.kind != Failure::kWrongAnswer) {
        return failure.call + ": " + ReplaceAll(KindName(failure.kind), "_", " ");
    }
    if (!failure.expected || !failure.got || !failure.subject.empty()) return failure.call;
    return failure.call + " gives " + failure.got->text + ", not " + failure.expected->text;
}

std::string MessageLines(std::string_view lead, const Message& message,
                         const TerminalStyle& style) {
    const std::string place = PlacePhrase(message);
    std::string lines = style.Wrap(
        lead, place.empty() ? message.text
                            : style.Paint(Tone::kStrong, place + ":") + " " + message.text);
    for (const std::string& line : Split(message.detail, '\n')) {
        lines += std::string(ColumnsOf(lead) + 2, ' ') + line + "\n";
    }
    return lines;
}

std::string TracedCallLines(const Failure& outcome, const TerminalStyle& style) {
    const bool is_right = outcome.got && !outcome.expected;
    const std::string lead =
        is_right ? style.Paint(Tone::kGood, "ok") + "  " : style.Paint(Tone::kBad, "FAIL");
    std::set<std::string> advice_given;
    return style.Wrap("  " + lead + "  ", style.Paint(Tone::kStrong, outcome.call)) +
           FailureLines(outcome, advice_given, style) +
           (outcome.trace.empty()
                ? style.Wrap(kGroupIndent, "The steps of this call cannot be shown.")
                : TraceLines(outcome.trace, style));
}

AroundTrace GroupLines(const std::vector<Group>& groups, const TerminalStyle& style) {
    std::vector<std::string> passed;
    std::size_t name_columns = 0;
    for (const Group& group : groups) {
        if (group.failure) {
            name_columns = std::max(name_columns, ColumnsOf(group.name) + 3);
        } else {
            passed.push_back(group.name);
        }
    }
    std::string lines =
        style.Wrap("  " + style.Paint(Tone::kGood, "ok") + "    ", Join(passed, ", "));

    std::map<std::string, std::string> group_by_cause;
    std::set<std::string> advice_given;
    std::optional<std::size_t> place_of_trace;
    bool follows_traced = false;
    for (const Group& group : groups) {
        if (!group.failure) continue;
        const Failure& failure = *group.failure;
        if (follows_traced && !place_of_trace) place_of_trace = lines.size();
        follows_traced = CanBeTraced(failure);
        const std::string lead = "  " + style.Paint(Tone::kBad, "FAIL") + "  ";
        const std::string named = lead + PadRight(group.name, name_columns);
        const auto earlier = group_by_cause.find(CauseOf(failure));
        const bool is_new = earlier == group_by_cause.end();
        if (!is_new || group_by_cause.size() == kFailuresInFull) {
            const std::string brief = ShortForm(failure, is_new ? "" : earlier->second);
            lines += brief.empty() ? lead + group.name + "\n" : style.Wrap(named, brief);
            continue;
        }
        group_by_cause[CauseOf(failure)] = group.name;
        lines += failure.call.empty() ? lead + group.name + "\n"
                                      : style.Wrap(named, style.Paint(Tone::kStrong, failure.call));
        lines += FailureLines(failure, advice_given, style);
    }
    const std::size_t place = place_of_trace.value_or(lines.size());
    return {lines.substr(0, place), lines.substr(place)};
}

}  // namespace bitlab
