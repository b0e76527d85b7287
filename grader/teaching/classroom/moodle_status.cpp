#include "classroom/moodle_status.hpp"

#include <algorithm>

#include "classroom/pattern.hpp"
#include "formats/unicode.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// Moodle names the two largest units of a time, as in "2 days 3 hours" or "5 mins 2 secs".
long long DaysBegunIn(const std::string& time) {
    static const Pattern kDays(
        "^[^0-9]*([0-9]{1,3}) ?(day|tag|jour|día|dia|giorn|dag|dzień|dni|дн|день|天|日|일)(.*)$");
    static const Pattern kUnderADay(
        "^[^0-9]*[0-9]+ ?(hour|min|sec|stunde|sek|heure|hora|seg|or[ae]|uur|uren|godz|час|мин|сек|"
        "小时|時間|分|秒|시간|분|초)");
    const auto days = kDays.Find(time);
    if (!days) return kUnderADay.Find(time) ? 1 : 0;
    const bool has_more = days->groups[3].find_first_of("0123456789") != std::string::npos;
    return ParseInteger(days->groups[1]).value_or(0) + (has_more ? 1 : 0);
}

}  // namespace

std::string StageOf(const std::string& status) {
    return status.substr(0, status.find(" - "));
}

// Translations of "Draft (not submitted)" keep its brackets. For the rest, this goes by the
// majority.
bool MeansSubmitted(const std::string& stage, const std::map<std::string, std::size_t>& counts) {
    const auto has_brackets = [](const std::string& text) {
        return Contains(text, "(") || Contains(text, "（");
    };
    if (stage.empty() || stage.starts_with("Submitted")) return true;
    return !has_brackets(stage) && std::ranges::none_of(counts, [&](const auto& other) {
        return other.first.starts_with("Submitted") ||
               (other.first != stage && !has_brackets(other.first) &&
                other.second >= counts.at(stage));
    });
}

std::optional<long long> DaysLate(const std::string& status) {
    static const Pattern kYear("[0-9]{4}");
    const std::vector<std::string> parts = Split(ReplaceAll(Folded(status), " - ", "\n"), '\n');
    // In every language, lateness is a further part with a number in it that is not a year. What is
    // overdue has not been handed in, and its time counts up to the export.
    for (std::size_t i = 1; i < parts.size(); ++i) {
        if (parts[i].find_first_of("0123456789") != std::string::npos && !kYear.Find(parts[i]) &&
            !Contains(parts[i], "overdue"))
            return DaysBegunIn(parts[i]);
    }
    return std::nullopt;
}

}  // namespace bitlab
