#include "reports/markdown.hpp"

#include "support/text.hpp"
#include "terminal/phrases.hpp"
#include "terminal/terminal.hpp"

namespace bitlab {
namespace {

std::string ScoreRow(const ExerciseResult& exercise) {
    return Format("| `{}`{} | {} | {} | {} | {} | {} | **{}** |\n", exercise.name,
                  exercise.bonus ? " (bonus)" : "", StatusPhrase(exercise.status),
                  PointsPhrase(exercise.correctness), PointsPhrase(exercise.coverage),
                  PointsPhrase(exercise.mutants), PointsPhrase(exercise.speed),
                  PointsPhrase(exercise));
}

}  // namespace

std::string MarkdownBlock(const std::string& text, std::size_t most_bytes) {
    std::string body = Printable(text, most_bytes);
    if (!body.ends_with('\n')) body += '\n';
    std::string fence = "```";
    while (Contains(body, fence)) fence += fence;
    return fence + "text\n" + body + fence + "\n";
}

std::string MarkdownReport(const Result& result) {
    std::string text = "## bitlab: " + TotalPhrase(result) + "\n";
    if (!result.exercises.empty()) {
        text +=
            "\n| Exercise | Status | Correctness | Coverage | Mutants | Speed | Score |\n"
            "|---|---|--:|--:|--:|--:|--:|\n";
    }
    for (const ExerciseResult& exercise : result.exercises) text += ScoreRow(exercise);

    // Text that may come from a student goes into a code block, where markup and links are inert.
    const std::string next = RunNoteLines(result.notes, {}) + NextStepLine(result.next_step, {});
    if (!next.empty()) text += "\n" + MarkdownBlock(next);
    for (const ExerciseResult& exercise : result.exercises) {
        if (!HasRemarks(exercise) && (!IsStarted(exercise) || exercise.percent >= 100)) continue;
        text += "\n### `" + exercise.name + "`\n\n" + MarkdownBlock(GradedExercise(exercise, {}));
    }
    return text;
}

}  // namespace bitlab
