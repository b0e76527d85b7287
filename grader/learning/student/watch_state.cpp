#include "student/watch_state.hpp"

#include <algorithm>
#include <set>
#include <tuple>
#include <utility>

#include "feedback/next_step.hpp"
#include "support/files.hpp"
#include "support/text.hpp"
#include "terminal/phrases.hpp"
#include "terminal/progress.hpp"
#include "terminal/terminal.hpp"

namespace bitlab {
namespace {

bool DependsOn(const ExerciseResult& exercise, const std::string& path) {
    return exercise.file == path ||
           std::any_of(exercise.files.begin(), exercise.files.end(),
                       [&](const GradedFile& file) { return file.path == path; });
}

}  // namespace

bool WatchState::Entry::HasWorkLeft() const {
    return !Passes() || !TaskIn(result, !graded).empty();
}

std::string WatchState::Entry::VerdictLines(const TerminalStyle& style) const {
    return graded ? GradedExercise(result, style) : CheckedExercise(result, style);
}

std::string WatchState::Entry::MarkedName(const TerminalStyle& style) const {
    if (Passes())
        return style.Paint(Tone::kGood, (graded && !HasWorkLeft() ? "*" : "+") + result.name);
    return IsStarted(result) ? style.Paint(Tone::kBad, "!" + result.name)
                             : style.Paint(Tone::kFaint, result.name);
}

WatchState::WatchState(const Result& checked, std::string folder) : folder_(std::move(folder)) {
    Record(checked, false);
    MoveOnIfDone();
    finished_.reset();
}

const std::string& WatchState::current() const {
    return entries_.at(current_).result.name;
}

const std::string& WatchState::latest() const {
    return finished_ && !entries_.at(*finished_).graded ? entries_.at(*finished_).result.name
                                                        : current();
}

std::vector<std::string> WatchState::AffectedBy(const std::vector<std::string>& files) const {
    std::set<std::string> names;
    for (const std::string& path : files) {
        bool known = false;
        for (const auto& [exercise, graded] : entries_) {
            const bool depends = DependsOn(exercise, path);
            known = known || depends;
            // An exercise that does not compile may include files that we do not know of.
            if (depends || exercise.status == Status::kCompileError) names.insert(exercise.name);
        }
        if (!known) return {};
    }
    return {names.begin(), names.end()};
}

std::vector<std::string> WatchState::DueForGrading() const {
    std::vector<std::string> names;
    for (const Entry& entry : entries_) {
        if (!entry.Passes() && !entry.result.bonus) return {};
        if (entry.Passes() && !entry.graded) names.push_back(entry.result.name);
    }
    return names;
}

void WatchState::Record(const Result& result, bool graded) {
    notes_ = result.notes;
    for (const ExerciseResult& exercise : result.exercises) {
        const auto is_same = [&](const Entry& entry) { return entry.result.name == exercise.name; };
        const auto known = std::find_if(entries_.begin(), entries_.end(), is_same);
        (known == entries_.end() ? entries_.emplace_back() : *known) = {exercise, graded};
    }
}

void WatchState::TurnTo(const std::string& name_or_header) {
    for (std::size_t place = 0; place < entries_.size(); ++place) {
        const ExerciseResult& exercise = entries_[place].result;
        if (exercise.name == name_or_header || exercise.file == name_or_header) current_ = place;
    }
    finished_.reset();
}

void WatchState::Skip() {
    current_ = (current_ + 1) % entries_.size();
    finished_.reset();
}

void WatchState::MoveOnIfDone() {
    if (entries_.at(current_).HasWorkLeft()) return;
    // Prefer required exercises to bonus ones, then failing to passing, then the next in order.
    const auto rank = [&](std::size_t place) {
        const Entry& entry = entries_[place];
        return std::tuple(!entry.HasWorkLeft(), entry.result.bonus, entry.Passes(),
                          place < current_);
    };
    std::size_t best = 0;
    for (std::size_t place = 1; place < entries_.size(); ++place) {
        if (rank(place) < rank(best)) best = place;
    }
    if (entries_[best].HasWorkLeft()) finished_ = std::exchange(current_, best);
}

std::string WatchState::FeedbackLines(const TerminalStyle& style) const {
    std::string lines = RunNoteLines(notes_, style);
    if (finished_) {
        const Entry& entry = entries_.at(*finished_);
        const std::string& name = entry.result.name;
        if (entry.graded) {
            lines += style.Paint(Tone::kGood, name + " " + entry.Praise() + ".") + "\n\n";
        } else {
            lines +=
                entry.VerdictLines(style) +
                style.Wrap("  ", (entry.result.scored
                                      ? "To earn its other points, write tests now or later in "
                                      : "Now or later, write tests for it in ") +
                                     PathIn(entry, name + "_test.cpp")) +
                "\n";
        }
    }
    return lines + entries_.at(current_).VerdictLines(style);
}

std::string WatchState::NextStep() const {
    const Entry& entry = entries_.at(current_);
    const ExerciseResult& exercise = entry.result;
    if (!IsStarted(exercise)) {
        return Format("read {}, write your answer in {}.hpp in the same folder, and save",
                      PathIn(entry, "README.md"), exercise.name);
    }
    if (entry.HasWorkLeft()) return TaskIn(exercise, !entry.graded) + ", and save";
    if (!entry.graded) {
        return "write tests in " + PathIn(entry, exercise.name + "_test.cpp") + ", and save";
    }
    const auto has_work_left = [](const Entry& other) { return other.HasWorkLeft(); };
    return std::any_of(entries_.begin(), entries_.end(), has_work_left)
               ? "go to another exercise: this one " + entry.Praise()
               : "every exercise " + entry.Praise() +
                     ". Hand in your work, or try a bonus exercise";
}

std::string WatchState::ProgressLines(const TerminalStyle& style) const {
    std::size_t passed = 0;
    std::vector<std::string> names;
    for (const Entry& entry : entries_) {
        passed += entry.Passes() ? 1U : 0U;
        const std::string name = entry.MarkedName(style);
        names.push_back(entry.result.name == current() ? "[" + name + "]" : name);
    }
    const std::size_t total = entries_.size();
    return style.Wrap("", Format("{} {} of {} pass: {}", ProgressBar(passed, total, total), passed,
                                 total, Join(names, " ")));
}

std::string WatchState::PathIn(const Entry& entry, const std::string& file) const {
    return (fs::path(folder_) / entry.result.name / file).generic_string();
}

}  // namespace bitlab
