#include "terminal/terminal.hpp"

#include <algorithm>

#include "support/text.hpp"
#include "terminal/phrases.hpp"
#include "terminal/terminal_failure.hpp"
#include "terminal/terminal_trace.hpp"

namespace bitlab {
namespace {

constexpr std::size_t kSurvivorsListed = 5;
constexpr const char* kPartIndent = "      ";

std::string PaintedStatus(const ExerciseResult& exercise, const TerminalStyle& style) {
    const Tone unfinished = IsStarted(exercise) ? Tone::kBad : Tone::kFaint;
    return style.Paint(exercise.status == Status::kPassed ? Tone::kGood : unfinished,
                       StatusPhrase(exercise.status));
}

std::string TitleOf(const ExerciseResult& exercise) {
    return exercise.name + (exercise.bonus ? " (bonus)" : "");
}

std::size_t TitleColumns(const Result& result) {
    std::size_t columns = 0;
    for (const ExerciseResult& exercise : result.exercises) {
        columns = std::max(columns, ColumnsOf(TitleOf(exercise)));
    }
    return columns + 2;
}

/// Returns the problems that kept the code from running, the result of each group, and any notes.
AroundTrace VerdictAroundTrace(const ExerciseResult& exercise, const TerminalStyle& style) {
    std::string problems;
    for (const Message& problem : exercise.problems) problems += MessageLines("  ", problem, style);
    auto [before, lines] = GroupLines(exercise.correctness.groups, style);
    lines += style.Wrap(std::string(kPartIndent) + "  ", ProofPhrase(exercise.correctness));
    if (exercise.status == Status::kFailed) {
        lines += kPartIndent + style.Paint(Tone::kFaint, "  more: ./bitlab hint " + exercise.name) +
                 "\n";
    }
    for (const Message& note : exercise.notes) {
        lines += MessageLines("  " + style.Paint(Tone::kWarning, "note") + "  ", note, style);
    }
    return {problems + before, lines};
}

std::string ShortTraceLines(const ExerciseResult& exercise, const TerminalStyle& style) {
    std::string lines;
    for (const Group& group : exercise.correctness.groups)
        lines += group.failure ? TraceLines(group.failure->short_trace, style) : "";
    return lines;
}

std::string VerdictLines(const ExerciseResult& exercise, const TerminalStyle& style) {
    const auto [before, after] = VerdictAroundTrace(exercise, style);
    return before + ShortTraceLines(exercise, style) + after;
}

std::string CheckedTitleLine(const ExerciseResult& exercise, const TerminalStyle& style) {
    return style.Paint(Tone::kStrong, TitleOf(exercise)) + "  " + PaintedStatus(exercise, style) +
           "\n";
}

/// Returns a part's points and figures, or else the reason why it was not measured.
std::string PartLines(const std::string& name, const Part& part, const std::string& figures,
                      const TerminalStyle& style) {
    if (!part.measured && part.note.text.empty()) return "";
    const Tone tone = part.percent >= 100 ? Tone::kGood : Tone::kWarning;
    const std::string lead =
        "  " + PadRight(name, 13) + PadRight(style.Paint(tone, PointsPhrase(part)), 12) + " ";
    if (part.measured)
        return style.Wrap(lead, figures) + MessageLines(kPartIndent, part.note, style);
    if (part.note.detail.empty()) return MessageLines(lead, part.note, style);
    return style.Wrap(lead, "not measured") + MessageLines(kPartIndent, part.note, style);
}

std::string MutantAdviceLines(const Mutants& mutants, const TerminalStyle& style) {
    std::string lines;
    for (const StudentTest& test : TestsThatDoNotCount(mutants)) {
        lines += style.Wrap(kPartIndent, test.name + " does not count: " + test.problem);
    }
    const std::vector<std::string> advice = AdviceOnSurvivors(mutants);
    for (std::size_t i = 0; i < std::min(advice.size(), kSurvivorsListed); ++i) {
        lines += style.Wrap(std::string(kPartIndent) + "- ", advice[i]);
    }
    if (advice.size() <= kSurvivorsListed) return lines;
    return lines + Format("{}and {} more\n", kPartIndent, advice.size() - kSurvivorsListed);
}

}  // namespace

std::string GradeReport(const Result& result, const std::string& page, const TerminalStyle& style) {
    std::string feedback;
    std::string table;
    const std::size_t title_columns = std::max<std::size_t>(TitleColumns(result), 7);
    for (const ExerciseResult& exercise : result.exercises) {
        if (IsStarted(exercise) || HasRemarks(exercise)) {
            feedback += GradedExercise(exercise, style) + "\n";
        }
        table += PadRight(TitleOf(exercise), title_columns) + PadLeft(PointsPhrase(exercise), 11) +
                 "   " + PaintedStatus(exercise, style) + "\n";
    }
    table += style.Paint(Tone::kStrong,
                         PadRight("Score", title_columns) + PadLeft(TotalPhrase(result), 11));
    return feedback + RunNoteLines(result.notes, style) + table + "\n\n" +
           (page.empty() ? "" : "Report: " + PrintableLine(page) + "\n") +
           NextStepLine(result.next_step, style);
}

void PrintCheckReport(Result result, const Tracer& trace, const TerminalStyle& style) {
    for (ExerciseResult& exercise : result.exercises) {
        if (result.exercises.size() > 1 && exercise.status != Status::kFailed &&
            !HasRemarks(exercise))
            continue;
        const auto [before, after] = VerdictAroundTrace(exercise, style);
        PrintNow(CheckedTitleLine(exercise, style) + before);
        if (Failure* failure = exercise.correctness.FailureToTrace())
            trace(exercise.name, *failure);
        PrintNow(ShortTraceLines(exercise, style) + after + "\n");
    }
    PrintNow(CheckSummary(result, style));
}

std::string CheckSummary(const Result& result, const TerminalStyle& style) {
    std::string table;
    for (const ExerciseResult& exercise : result.exercises) {
        table += PadRight(TitleOf(exercise), TitleColumns(result)) +
                 PaintedStatus(exercise, style) + "\n";
    }
    return RunNoteLines(result.notes, style) + (result.exercises.size() == 1 ? "" : table + "\n") +
           NextStepLine(result.next_step, style);
}

std::string OwnTestLines(const Mutants& mutants, const TerminalStyle& style) {
    const std::string lead =
        "  " + style.Paint(mutants.percent >= 100 ? Tone::kGood : Tone::kWarning, "tests") + " ";
    if (!mutants.measured) return MessageLines(lead, mutants.note, style);
    return style.Wrap(lead, MutantsPhrase(mutants)) +
           MessageLines(kPartIndent, mutants.note, style) + MutantAdviceLines(mutants, style);
}

std::string GradedExercise(const ExerciseResult& exercise, const TerminalStyle& style) {
    if (!exercise.scored)
        return CheckedExercise(exercise, style) + OwnTestLines(exercise.mutants, style);
    std::string lines =
        style.Paint(Tone::kStrong, TitleOf(exercise) + "  " + PointsPhrase(exercise)) + "  " +
        PaintedStatus(exercise, style) + "\n" + VerdictLines(exercise, style);
    if (!WasRun(exercise)) return lines;

    lines += PartLines("correctness", exercise.correctness, CorrectnessPhrase(exercise.correctness),
                       style);
    lines += PartLines("coverage", exercise.coverage, CoveragePhrase(exercise.coverage), style);
    if (exercise.coverage.measured) {
        lines += style.Wrap(kPartIndent, Join(CoverageGaps(exercise.coverage), " "));
    }
    lines += PartLines("mutants", exercise.mutants, MutantsPhrase(exercise.mutants), style);
    lines += MutantAdviceLines(exercise.mutants, style);
    const Speed& speed = exercise.speed;
    lines += PartLines("speed", speed, SpeedPhrase(speed), style);
    if (!speed.measured || speed.instructions <= speed.top_band_instructions) return lines;
    return lines +
           style.Wrap(kPartIndent, "For full marks, use at most " +
                                       CostPhrase(speed.top_band_instructions, 0) + " a call.");
}

std::string CheckedExercise(const ExerciseResult& exercise, const TerminalStyle& style) {
    return CheckedTitleLine(exercise, style) + VerdictLines(exercise, style);
}

std::string RunNoteLines(const std::vector<std::string>& notes, const TerminalStyle& style) {
    std::string lines;
    for (const std::string& note : notes) {
        lines += style.Wrap(style.Paint(Tone::kWarning, "Note:") + " ", note);
    }
    return lines.empty() ? lines : lines + "\n";
}

std::string NextStepLine(const std::string& step, const TerminalStyle& style) {
    if (step.empty()) return "";
    const std::string lead = style.Paint(Tone::kStrong, "Next:") + " ";
    if (!style.interactive || ColumnsOf(lead + step) <= style.width) return lead + step + "\n";
    // A command gets a line of its own, so that it can be copied in one piece.
    return style.Wrap(lead, ReplaceAll(step, " ./bitlab", "\n./bitlab"));
}

}  // namespace bitlab
