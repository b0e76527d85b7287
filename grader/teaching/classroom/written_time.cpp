
#include <array>

#include "classroom/layouts.hpp"
#include "classroom/pattern.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// From 1 to 12, or 0 if `word` is no month in the languages of western Europe.
int MonthCalled(const std::string& word) {
    static constexpr std::array kOpenings = {"jan jän ene gen",
                                             "feb fév fev",
                                             "mar mär maa mrt",
                                             "apr avr abr",
                                             "may mai mei maj mag",
                                             "jun juin giu",
                                             "jul juil lug",
                                             "aug aoû ago",
                                             "sep set",
                                             "oct okt out ott",
                                             "nov",
                                             "dec déc dez des dic"};
    for (std::size_t month = 0; month < kOpenings.size(); ++month) {
        for (const std::string& opening : Split(kOpenings.at(month), ' ')) {
            if (word.starts_with(opening)) return static_cast<int>(month) + 1;
        }
    }
    return 0;
}

/// "130 pm" as 133000; nothing if `text` has no time of day.
std::optional<long long> TimeOfDay(const std::string& text) {
    static const Pattern kClock("([0-9]{1,2})[^0-9]?([0-9]{2})([^0-9]?([0-9]{2}))?[^0-9]*$");
    static const Pattern kBeforeNoon(R"(a[. ]*m\.?$|上午|午前|오전)");
    static const Pattern kAfterNoon(R"(p[. ]*m\.?$|下午|午後|오후)");
    const auto clock = kClock.Find(text);
    if (!clock) return std::nullopt;
    const auto number = [&](std::size_t i) { return ParseInteger(clock->groups[i]).value_or(0); };
    long long hour = number(1);
    if (kBeforeNoon.Find(text)) hour %= 12;
    if (kAfterNoon.Find(text)) hour = hour % 12 + 12;
    return hour * 10'000 + number(2) * 100 + number(4);
}

}  // namespace

WrittenTime ReadTime(const std::string& written) {
    static const Pattern kYearFirst("^([0-9]{4})[^0-9]+([0-9]{1,2})[^0-9]+([0-9]{1,2})(.*)$");
    static const Pattern kYear("([0-9]{4})(.*)$");
    static const Pattern kDayAndMonth("^([^0-9]*)([0-9]{1,2})[., ]*(de )?([^0-9]*)$");
    const std::string text = Lower(ReplaceAll(ReplaceAll(written, "\u00A0", " "), "_", " "));
    const auto sorted = [&](const std::string& year, const std::string& month,
                            const std::string& day, const std::string& clock,
                            const std::string& unread) -> WrittenTime {
        const auto time = TimeOfDay(clock);
        if (!time) return {0, text};
        const auto number = [](const std::string& part) { return ParseInteger(part).value_or(0); };
        const long long date = number(year) * 10'000 + number(month) * 100 + number(day);
        return {date * 1'000'000 + *time, unread};
    };
    if (const auto date = kYearFirst.Find(text)) {
        return sorted(date->groups[1], date->groups[2], date->groups[3], date->groups[4], "");
    }
    const auto year = kYear.Find(text);
    if (!year) return {0, text};
    const auto day = kDayAndMonth.Find(year->before);
    // Whether 3.4. is in March or in April depends on the country.
    if (!day) return sorted(year->groups[1], "", "", year->groups[2], year->before);
    const std::string name = day->groups[1] + day->groups[4];
    const int month = MonthCalled(name);
    return sorted(year->groups[1], std::to_string(month), day->groups[2], year->groups[2],
                  month == 0 ? name : "");
}

}  // namespace bitlab
