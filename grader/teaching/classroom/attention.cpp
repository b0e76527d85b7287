#include "classroom/attention.hpp"

#include <algorithm>

#include "classroom/output_names.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

std::string ScorePhrase(const Mark& mark, bool has_gradebook) {
    if (mark.HasScore()) {
        const bool is_left_out = has_gradebook && mark.review == Mark::kHold;
        return "scored " + FormatPoints(mark.FinalScore()) + (is_left_out ? ", not filled in" : "");
    }
    return mark.outcome == Mark::kFault
               ? "no score, because the grader failed; run the command again"
               : "no score";
}

std::string AdjustmentLine(const Mark& mark) {
    const std::string& reason = mark.adjustment.value().reason;
    return Format("{}: {}, gets {}{}", mark.student.Label(),
                  mark.HasResult() ? "earned " + FormatPoints(mark.score) : "not graded",
                  FormatPoints(mark.FinalScore()), reason.empty() ? "" : ". " + reason);
}

Attention UntouchedExercises(const ClassRecord& record, const Tally& tally) {
    Attention untouched{"Exercises that count in every score, although nobody handed them in"};
    // The others may be in another shard, or be those whom the grader has failed on.
    if (record.shard.count > 1 || record.HasFault()) return untouched;
    for (const auto& [name, points] : record.exercises) {
        if (points == 0 || !tally.exercises.contains(name)) continue;
        const Tally::ExerciseCount& count = tally.exercises.at(name);
        if (count.With(Status::kMissing) + count.With(Status::kNotStarted) == tally.scores.size())
            untouched.lines.push_back(Format("{}: {} of the {} points", name, FormatPoints(points),
                                             FormatPoints(record.MaxScore())));
    }
    return untouched;
}

}  // namespace

std::string Attention::Printed(std::size_t most, const TerminalStyle& style) const {
    const std::size_t count = lines.size();
    if (count == 0) return "";
    std::string text = style.Paint(Tone::kWarning, Format("{} ({}):", heading, count)) + "\n";
    for (std::size_t i = 0; i < std::min(count, most); ++i) text += style.Wrap("  - ", lines[i]);
    if (count <= most) return text;
    return text + Format("  and {} more in {}\n", count - most, kClassPageFile);
}

std::string ReviewLine(const Mark& mark, bool has_gradebook) {
    return Format("{}, {}: {}", mark.student.Label(), ScorePhrase(mark, has_gradebook), mark.note);
}

AttentionLists::AttentionLists(const ClassRecord& record, const Tally& tally,
                               const FilledGradebook& filled, const FeedbackZip& feedback)
    : reviews{"Marks that need a look", filled.rows_to_review},
      untouched(UntouchedExercises(record, tally)) {
    for (const Mark::Review review : {Mark::kHold, Mark::kLook}) {
        for (const Mark& mark : record.marks) {
            if (mark.review == review)
                reviews.lines.push_back(ReviewLine(mark, !filled.bytes.empty()));
        }
    }
    Attention noted{"Graded, with a note"};
    Attention adjusted{"Adjusted"};
    Attention late{record.late.IsOn() ? "Late" : "Late, with no points taken off"};
    for (const Mark& mark : record.marks) {
        if (mark.review == Mark::kNone && !mark.note.empty())
            noted.lines.push_back(mark.student.Label() + ": " + mark.note);
        if (mark.adjustment && mark.HasScore()) adjusted.lines.push_back(AdjustmentLine(mark));
        if (mark.student.late) late.lines.push_back(mark.student.Label());
    }
    others = {
        noted,
        {"Files that belong to no student", record.unassigned},
        {"In the gradebook with no submission, and left as they were", filled.without_submission},
        {"Had a grade already", filled.earlier_grades},
        {"Changed in the gradebook while the work is the same, and left as they are",
         filled.decisions},
        {"Feedback that " + record.platform + " cannot take, to send by hand", feedback.by_hand},
        late,
        adjusted};
}

std::vector<Attention> AttentionLists::All() const {
    std::vector<Attention> all = {reviews, untouched};
    all.insert(all.end(), others.begin(), others.end());
    return all;
}

}  // namespace bitlab
