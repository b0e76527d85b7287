#include "classroom/class_page.hpp"

#include <algorithm>
#include <array>

#include "reports/page.hpp"
#include "support/text.hpp"
#include "terminal/phrases.hpp"

namespace bitlab {
namespace {

constexpr std::size_t kMistakesShown = 10;
constexpr std::size_t kScoreBins = 10;

std::string WholePercent(std::size_t part, std::size_t whole) {
    return std::to_string(whole == 0 ? 0 : (200 * part + whole) / (2 * whole));
}

/// A score on a border goes into the higher bin, and full marks go into the last one.
std::vector<PageData> ScoreBins(const Tally& tally, double max_score) {
    if (max_score == 0) return {};
    std::array<std::size_t, kScoreBins> counts{};
    for (const double score : tally.scores) {
        ++counts.at(
            std::min(static_cast<std::size_t>(score * kScoreBins / max_score), kScoreBins - 1));
    }
    const std::size_t tallest = *std::ranges::max_element(counts);
    std::vector<PageData> bins;
    for (std::size_t i = 0; i < kScoreBins; ++i) {
        bins.push_back({{"from", FormatPoints(max_score * static_cast<double>(i) / kScoreBins)},
                        {"count", std::to_string(counts.at(i))},
                        {"height", WholePercent(counts.at(i), tallest)}});
    }
    return bins;
}

PageData ExerciseRates(const ClassRecord::Exercise& exercise, const Tally::ExerciseCount& count,
                       std::size_t students) {
    const std::size_t passed = count.With(Status::kPassed);
    const std::size_t ran = passed + count.With(Status::kFailed);
    std::vector<PageData> groups;
    for (const Tally::GroupCount& group : count.groups) {
        groups.push_back({{"name", group.name},
                          {"passed", Format("{} of {}", group.passed, ran)},
                          {"percent", WholePercent(group.passed, ran)}});
    }
    std::vector<std::string> statuses;
    for (const auto& [status, number] : count.statuses) {
        if (status == Status::kPassed) continue;
        statuses.push_back(Format("{}: {}", StatusPhrase(status), number));
    }
    const std::string mean = FormatPoints(count.points / static_cast<double>(students));
    return {{"name", exercise.name},
            {"mean", exercise.points == 0 ? "bonus" : mean + " / " + FormatPoints(exercise.points)},
            {"passed", Format("{} of {}", passed, students)},
            {"percent", WholePercent(passed, students)},
            {"others", Join(statuses, "; ")},
            {"groups", groups}};
}

PageData MistakeItem(const Tally::Mistake& mistake) {
    return {{"exercise", mistake.exercise},
            {"name", mistake.name},
            {"count", std::to_string(mistake.students.size())},
            {"several", mistake.students.size() > 1},
            {"example", mistake.example},
            {"advice", mistake.advice},
            {"who", Join(mistake.students, "; ")}};
}

PageData StudentRow(const Mark& mark) {
    return {{"name", mark.student.Label()},
            {"link", mark.HasScore() ? (mark.Folder() / "report.html").string() : ""},
            {"score", mark.HasScore() ? FormatPoints(mark.FinalScore()) : ""},
            {"status", mark.OutcomeName()},
            {"review", mark.ReviewName()},
            {"late", mark.student.late},
            {"note", mark.note}};
}

}  // namespace

std::string ClassPage(const Kit& kit, const ClassRecord& record, const Tally& tally,
                      const std::vector<Attention>& attention) {
    std::vector<PageData> lists;
    for (const auto& [heading, lines] : attention) {
        if (lines.empty()) continue;
        lists.push_back(
            {{"heading", heading}, {"count", std::to_string(lines.size())}, {"lines", lines}});
    }
    std::vector<PageData> exercises;
    for (const ClassRecord::Exercise& exercise : record.exercises) {
        if (!tally.exercises.contains(exercise.name)) continue;
        exercises.push_back(
            ExerciseRates(exercise, tally.exercises.at(exercise.name), tally.scores.size()));
    }
    const bool has_scores = !tally.scores.empty();
    const Shard& shard = record.shard;
    return RenderPage(
        kit, "grader/teaching/classroom/pages/class.html",
        {{"title", std::string("bitlab class report")},
         {"shard", shard.count == 1 ? "" : Format("{} of {}", shard.index, shard.count)},
         {"graded", Format("{} of {}", tally.scores.size(), record.marks.size())},
         {"has_scores", has_scores},
         {"mean", has_scores ? FormatPoints(tally.Mean()) : ""},
         {"median", has_scores ? FormatPoints(tally.Median()) : ""},
         {"max_score", FormatPoints(record.MaxScore())},
         {"has_attention", !lists.empty()},
         {"attention", lists},
         {"bins", ScoreBins(tally, record.MaxScore())},
         {"mistakes", ItemsOf(tally.CommonMistakes(kMistakesShown), MistakeItem)},
         {"exercises", exercises},
         {"students", ItemsOf(record.marks, StudentRow)},
         {"platform", record.platform},
         {"version", Version()}});
}

}  // namespace bitlab
