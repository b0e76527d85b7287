#include "course/summary.hpp"

#include <sstream>

#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// The limit follows this word, which stands among the forbidden things only if there is one.
constexpr const char* kLimitWord = "max_operators";

}  // namespace

std::string Summarise(const Course& course) {
    std::string text = Format(
        "# The light route reads this in place of course.yaml. bitlab verify --fix writes it.\n"
        "seed {}\n",
        course.seed);
    for (const Exercise& exercise : course.exercises) {
        const Limits& limits = exercise.limits;
        std::vector<std::string> words = {
            Format("exercise {} {} {} {} {} {} {}", exercise.name, exercise.points,
                   limits.call_seconds, limits.average_call_microseconds, limits.test_seconds,
                   limits.memory_megabytes, exercise.rules.require_bitwise)};
        words.insert(words.end(), exercise.rules.forbid.begin(), exercise.rules.forbid.end());
        if (const auto limit = exercise.rules.max_operators)
            words.push_back(Format("{} {}", kLimitWord, *limit));
        text += Join(words, " ") + "\n";
    }
    for (const std::string& name : course.disabled) text += "disabled " + name + "\n";
    return text;
}

Course LoadSummary(const Kit& kit) {
    const fs::path path = kit.course / kCourseSummary;
    Course course;
    bool is_whole = true;
    for (const std::string& line : Split(ReadFile(path), '\n')) {
        std::istringstream words(line);
        std::string key;
        if (!(words >> key)) continue;
        if (key == "seed") words >> course.seed;
        if (key == "disabled") words >> course.disabled.emplace_back();
        if (key == "exercise") {
            Exercise& exercise = course.exercises.emplace_back();
            Limits& limits = exercise.limits;
            words >> exercise.name >> exercise.points >> limits.call_seconds >>
                limits.average_call_microseconds >> limits.test_seconds >>
                limits.memory_megabytes >> exercise.rules.require_bitwise;
        }
        is_whole = is_whole && !words.fail();
        for (std::string rule; key == "exercise" && words >> rule;) {
            Rules& rules = course.exercises.back().rules;
            if (rule != kLimitWord) {
                rules.forbid.push_back(rule);
            } else if (!(words >> rules.max_operators.emplace())) {
                is_whole = false;
            }
        }
    }
    if (!is_whole || course.exercises.empty())
        throw Fault(path.string() + " is damaged. Put the original back, and start again.");
    return course;
}

}  // namespace bitlab
