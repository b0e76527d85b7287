#include "trace/fold.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace bitlab {
namespace {

std::string More(std::size_t count, const std::string& things) {
    return Format("{} more {}{}", count, things, count == 1 ? "" : "s");
}

/// Whether the latest step that names the variable which `read` reads shows the same value.
bool IsShownAlready(const std::vector<TraceStep>& steps, const TraceStep& read) {
    for (auto step = steps.rbegin(); step != steps.rend() && step - steps.rbegin() < 12; ++step) {
        if (step->value == read.value && (step->expression == read.expression ||
                                          step->expression.starts_with(read.expression + " = ")))
            return true;
        if (!step->skipped.empty()) break;
    }
    return false;
}

/// What else is left out where there is little room. Each includes the one before.
enum class Omit { kNothing, kConditionsThatHold, kConditionsAndReads };

/// Keeps `turns` at each end of each loop.
std::vector<TraceStep> WithTurns(const Recording& recording, std::size_t turns, Omit omit) {
    const bool is_all_plumbing = std::ranges::all_of(
        recording.rows, [](const Recording::Row& row) { return row.site->Has(Site::kPlumbing); });
    std::vector<TraceStep> steps;
    const auto is_left_out = [&](const Recording::Turn& turn) {
        const auto telling =
            std::ranges::find(recording.telling_turns, turn.loop, &Recording::Turn::loop);
        const std::size_t count = recording.loops[turn.loop];
        // A turn in the middle that shows the mistake takes the place of one of the first turns.
        const bool replaces_one = telling != recording.telling_turns.end() &&
                                  telling->number > turns && telling->number + turns <= count;
        if (turn.number == 0 || (replaces_one && turn == *telling)) return false;
        return turn.number > turns - (replaces_one ? 1 : 0) && turn.number + turns <= count;
    };
    std::vector<Recording::Turn> skipped;
    for (const Recording::Row& row : recording.rows) {
        if (const auto turn = std::ranges::find_if(row.turns, is_left_out);
            turn != row.turns.end()) {
            if (skipped.empty() || skipped.back() != *turn) skipped.push_back(*turn);
            continue;
        }
        const Site& site = *row.site;
        const bool is_condition =
            site.Has(Site::kInLoopHead) && (row.step.value == "true" || row.step.value == "false");
        const bool holds = is_condition && row.step.value == "true";
        const bool is_omitted =
            (site.Has(Site::kPlumbing) && !is_all_plumbing) ||
            (omit >= Omit::kConditionsThatHold && holds) ||
            (omit >= Omit::kConditionsAndReads && (site.Has(Site::kRead) || is_condition));
        if (is_omitted && row.step.note.empty()) continue;
        const bool may_repeat = site.Has(Site::kRead) || site.Has(Site::kPlumbing);
        if (may_repeat && row.step.note.empty() && skipped.empty() &&
            IsShownAlready(steps, row.step))
            continue;
        steps.push_back(row.step);
        if (!skipped.empty()) steps.back().skipped = More(skipped.size(), "turn") + " of the loop";
        skipped.clear();
    }
    return steps;
}

}  // namespace

std::vector<TraceStep> Fold(const Recording& recording, std::size_t most_steps) {
    std::vector<TraceStep> steps;
    for (const std::size_t turns :
         {recording.rows.size(), most_steps / 8, most_steps / 16, std::size_t{1}}) {
        steps = WithTurns(recording, std::max<std::size_t>(turns, 1), Omit::kNothing);
        if (steps.size() <= most_steps) break;
    }
    for (const Omit omit : {Omit::kConditionsThatHold, Omit::kConditionsAndReads}) {
        if (steps.size() > most_steps) steps = WithTurns(recording, 1, omit);
    }
    // A few steps too many are easier to read than a gap.
    if (steps.size() > most_steps + 3) {
        const auto first = steps.begin() + static_cast<std::ptrdiff_t>(most_steps / 2);
        const auto last = first + static_cast<std::ptrdiff_t>(steps.size() - most_steps);
        const bool hides_turns = std::any_of(
            first, last + 1, [](const TraceStep& step) { return !step.skipped.empty(); });
        last->skipped = hides_turns ? "more steps and turns of the loop"
                                    : More(steps.size() - most_steps, "step");
        steps.erase(first, last);
    }
    if (recording.is_cut && !steps.empty())
        steps.back().note =
            Trim(steps.back().note + " Your code goes on, but the trace stops here.");
    return steps;
}

}  // namespace bitlab
