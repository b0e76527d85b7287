#include "classroom/tally.hpp"

#include <algorithm>
#include <numeric>

#include "support/text.hpp"
#include "terminal/terminal_failure.hpp"

namespace bitlab {
namespace {

/// Returns the mistakes by name. A wrong answer that matches no known bug has no name to count by.
std::map<std::string, Tally::Mistake> MistakesIn(const ExerciseResult& exercise) {
    std::map<std::string, Tally::Mistake> found;
    const auto add = [&](const std::string& name, const std::string& example,
                         const std::string& advice) {
        found.insert({name, {exercise.name, ReplaceAll(name, "_", " "), example, advice}});
    };
    if (exercise.status == Status::kRuleViolation && !exercise.problems.empty()) {
        const Message& problem = exercise.problems.front();
        add("breaks a rule", problem.detail, problem.text);
    }
    for (const Group& group : exercise.correctness.groups) {
        if (!group.failure) continue;
        const Failure& failure = *group.failure;
        if (!failure.misconception.empty()) {
            add(failure.misconception, FailureInBrief(failure), failure.advice);
        } else if (failure.kind != Failure::kWrongAnswer) {
            add(KindName(failure.kind), failure.call, failure.what.text);
        }
    }
    return found;
}

/// Returns the member of `list` that `is_it` accepts, after adding `blank` if there is none.
template <typename Item, typename Predicate>
Item& FoundOrAdded(std::vector<Item>& list, const Item& blank, Predicate is_it) {
    const auto found = std::ranges::find_if(list, is_it);
    return found == list.end() ? list.emplace_back(blank) : *found;
}

}  // namespace

std::size_t Tally::ExerciseCount::With(Status status) const {
    return statuses.contains(status) ? statuses.at(status) : 0;
}

void Tally::Add(const std::string& student, const Result& result) {
    scores.push_back(result.score);
    for (const ExerciseResult& exercise : result.exercises) {
        ExerciseCount& count = exercises[exercise.name];
        ++count.statuses[exercise.status];
        count.points += exercise.score;
        for (const Group& group : exercise.correctness.groups) {
            const auto same = [&](const GroupCount& other) { return other.name == group.name; };
            FoundOrAdded(count.groups, {group.name}, same).passed += group.failure ? 0U : 1U;
        }
        for (const auto& entry : MistakesIn(exercise)) {
            const Mistake& mistake = entry.second;
            const auto same = [&](const Mistake& other) {
                return other.exercise == mistake.exercise && other.name == mistake.name;
            };
            FoundOrAdded(mistakes, mistake, same).students.push_back(student);
        }
    }
}

double Tally::Mean() const {
    return std::accumulate(scores.begin(), scores.end(), 0.0) / static_cast<double>(scores.size());
}

double Tally::Median() const {
    std::vector<double> sorted = scores;
    std::ranges::sort(sorted);
    return (sorted.at((sorted.size() - 1) / 2) + sorted.at(sorted.size() / 2)) / 2;
}

std::vector<Tally::Mistake> Tally::CommonMistakes(std::size_t most) const {
    std::vector<Mistake> common = mistakes;
    std::ranges::stable_sort(common, [](const Mistake& a, const Mistake& b) {
        return a.students.size() > b.students.size();
    });
    common.resize(std::min(common.size(), most));
    return common;
}

}  // namespace bitlab
