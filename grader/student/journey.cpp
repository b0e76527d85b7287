#include "student/journey.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <tuple>
#include <utility>

#include "pipeline/next_step.hpp"
#include "reports/phrases.hpp"
#include "reports/progress.hpp"
#include "reports/terminal.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

bool DependsOn(const ExerciseResult& exercise, const std::string& path) {
    return exercise.file == path ||
           std::any_of(exercise.files.begin(), exercise.files.end(),
                       [&](const GradedFile& file) { return file.path == path; });
}

}  // namespace

bool Journey::Stop::HasWorkLeft() const {
    return !Passes() || !TaskIn(result, !graded).empty();
}

std::string Journey::Stop::VerdictLines(const TerminalStyle& style) const {
    return graded ? GradedExercise(result, style) : CheckedExercise(result, style);
}

std::string Journey::Stop::MarkedName(const TerminalStyle& style) const {
    if (Passes())
        return style.Paint(Tone::kGood, (graded && !HasWorkLeft() ? "*" : "+") + result.name);
    return IsStarted(result) ? style.Paint(Tone::kBad, "!" + result.name)
                             : style.Paint(Tone::kFaint, result.name);
}

Journey::Journey(const Result& checked, std::string folder) : folder_(std::move(folder)) {
    Record(checked, false);
    MoveOnIfDone();
    finished_.reset();
}

const std::string& Journey::current() const {
    return stops_.at(current_).result.name;
}

const std::string& Journey::latest() const {
    return finished_ && !stops_.at(*finished_).graded ? stops_.at(*finished_).result.name
                                                      : current();
}

std::vector<std::string> Journey::AffectedBy(const std::vector<std::string>& files) const {
    std::set<std::string> names;
    for (const std::string& path : files) {
        bool known = false;
        for (const auto& [exercise, graded] : stops_) {
            const bool depends = DependsOn(exercise, path);
            known = known || depends;
            // What does not compile may not have told us all that it includes.
            if (depends || exercise.status == Status::kCompileError) names.insert(exercise.name);
        }
        if (!known) return {};
    }
    return {names.begin(), names.end()};
}

std::vector<std::string> Journey::DueForGrading() const {
    std::vector<std::string> names;
    for (const Stop& stop : stops_) {
        if (!stop.Passes() && !stop.result.bonus) return {};
        if (stop.Passes() && !stop.graded) names.push_back(stop.result.name);
    }
    return names;
}

void Journey::Record(const Result& result, bool graded) {
    notes_ = result.notes;
    for (const ExerciseResult& exercise : result.exercises) {
        const auto is_same = [&](const Stop& stop) { return stop.result.name == exercise.name; };
        const auto known = std::find_if(stops_.begin(), stops_.end(), is_same);
        (known == stops_.end() ? stops_.emplace_back() : *known) = {exercise, graded};
    }
}

void Journey::TurnTo(const std::string& name_or_header) {
    for (std::size_t place = 0; place < stops_.size(); ++place) {
        const ExerciseResult& exercise = stops_[place].result;
        if (exercise.name == name_or_header || exercise.file == name_or_header) current_ = place;
    }
    finished_.reset();
}

void Journey::Skip() {
    current_ = (current_ + 1) % stops_.size();
    finished_.reset();
}

void Journey::MoveOnIfDone() {
    if (stops_.at(current_).HasWorkLeft()) return;
    // Points before bonus, right answers before tests and speed, and then the course's order.
    const auto rank = [&](std::size_t place) {
        const Stop& stop = stops_[place];
        return std::tuple(!stop.HasWorkLeft(), stop.result.bonus, stop.Passes(), place < current_);
    };
    std::size_t best = 0;
    for (std::size_t place = 1; place < stops_.size(); ++place) {
        if (rank(place) < rank(best)) best = place;
    }
    if (stops_[best].HasWorkLeft()) finished_ = std::exchange(current_, best);
}

std::string Journey::FeedbackLines(const TerminalStyle& style) const {
    std::string lines = RunNoteLines(notes_, style);
    if (finished_) {
        const Stop& stop = stops_.at(*finished_);
        const std::string& name = stop.result.name;
        if (stop.graded) {
            lines += style.Paint(Tone::kGood, name + " has full marks.") + "\n\n";
        } else {
            lines += stop.VerdictLines(style) +
                     style.Wrap("  ", "Its other points, now or later, need tests in " +
                                          PathIn(stop, name + "_test.cpp")) +
                     "\n";
        }
    }
    return lines + stops_.at(current_).VerdictLines(style);
}

std::string Journey::NextStep() const {
    const Stop& stop = stops_.at(current_);
    const ExerciseResult& exercise = stop.result;
    if (!IsStarted(exercise)) {
        return fmt::format("read {}, write your answer in {}.hpp beside it, and save",
                           PathIn(stop, "README.md"), exercise.name);
    }
    if (stop.HasWorkLeft()) return TaskIn(exercise, !stop.graded) + ", and save";
    if (!stop.graded) {
        return "write tests in " + PathIn(stop, exercise.name + "_test.cpp") + ", and save";
    }
    const auto has_work_left = [](const Stop& other) { return other.HasWorkLeft(); };
    return std::any_of(stops_.begin(), stops_.end(), has_work_left)
               ? "turn to another exercise: this one has full marks"
               : "every exercise has full marks. Hand in your work, or try a bonus exercise";
}

std::string Journey::ProgressLines(const TerminalStyle& style) const {
    std::size_t passed = 0;
    std::vector<std::string> names;
    for (const Stop& stop : stops_) {
        passed += stop.Passes() ? 1U : 0U;
        const std::string name = stop.MarkedName(style);
        names.push_back(stop.result.name == current() ? "[" + name + "]" : name);
    }
    const std::size_t total = stops_.size();
    return style.Wrap("", fmt::format("{} {} of {} pass: {}", ProgressBar(passed, total, total),
                                      passed, total, Join(names, " ")));
}

std::string Journey::PathIn(const Stop& stop, const std::string& file) const {
    return fs::path(folder_) / stop.result.name / file;
}

}  // namespace bitlab
