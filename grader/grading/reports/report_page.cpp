
#include <algorithm>
#include <map>
#include <set>

#include "reports/page.hpp"
#include "reports/reports.hpp"
#include "support/text.hpp"
#include "terminal/phrases.hpp"

namespace bitlab {
namespace {

using Items = std::vector<PageData>;

constexpr std::size_t kBitsPerTable = 16;
constexpr std::size_t kLinesListed = 1000;

struct LineMark {
    /// The name of a CSS class in report.css.
    std::string style;
    std::string remark;
};

LineMark CoverageMark(const CoveredLine& line) {
    if (line.hits == 0) return {"never", "never run"};
    if (line.branches_taken == line.branches) return {"run", "run"};
    return {"partly", Format("{} of {} ways", line.branches_taken, line.branches)};
}

std::map<int, LineMark> LineMarks(const ExerciseResult& exercise) {
    std::map<int, LineMark> marks;
    for (const CoveredLine& line : exercise.coverage.lines) marks[line.line] = CoverageMark(line);
    const auto blame = [&](const Message& message) {
        if (message.file == exercise.file) marks[message.line] = {"blamed", "see above"};
    };
    for (const Message& problem : exercise.problems) blame(problem);
    for (const Group& group : exercise.correctness.groups) {
        if (group.failure) blame(group.failure->what);
    }
    return marks;
}

/// Shows the expected bits above the actual ones, in tables of at most sixteen columns.
Items BitDiagram(const Failure& failure) {
    const auto [expected, got] = ComparableBits(failure);
    Items tables;
    Items columns;
    for (std::size_t i = 0; i < got.size(); ++i) {
        const std::size_t index = got.size() - 1 - i;
        columns.push_back({{"index", std::to_string(index)},
                           {"expected", expected.substr(i, 1)},
                           {"got", got.substr(i, 1)},
                           {"differs", expected[i] != got[i]}});
        if (index % kBitsPerTable == 0) tables.push_back({{"columns", std::exchange(columns, {})}});
    }
    return tables;
}

/// Lists the student's header, marking its coverage and the lines that messages point at.
Items SourceListing(const ExerciseResult& exercise) {
    const std::vector<std::string> code = Split(exercise.source, '\n');
    if (code.empty()) return {};
    std::map<int, LineMark> marks = LineMarks(exercise);
    Items lines;
    bool needs_attention = false;
    for (std::size_t i = 0; i < std::min(code.size(), kLinesListed); ++i) {
        const LineMark& mark = marks[static_cast<int>(i + 1)];
        needs_attention = needs_attention || (!mark.style.empty() && mark.style != "run");
        lines.push_back({{"number", std::to_string(i + 1)},
                         {"mark", mark.style},
                         {"remark", mark.remark},
                         {"code", Printable(code[i], 500)}});
    }
    const std::size_t left_out = code.size() - lines.size();
    return {PageData{{"file", exercise.file},
                     {"lines", lines},
                     {"marked", needs_attention},
                     {"left_out", left_out == 0 ? "" : std::to_string(left_out)}}};
}

/// Compares instructions per call: the student's, the reference's, and the limit for full marks.
Items CostChart(const Speed& speed) {
    if (!speed.measured) return {};
    const double longest = std::max(
        {speed.instructions, speed.reference_instructions, speed.top_band_instructions, 1.0});
    const auto bar = [&](const std::string& kind, const std::string& label, double instructions,
                         double nanoseconds) -> PageData {
        return {{"kind", kind},
                {"label", label},
                {"width", FormatPoints(100 * instructions / longest)},
                {"cost", CostPhrase(instructions, nanoseconds)}};
    };
    return {bar("own", "Yours", speed.instructions, speed.nanoseconds),
            bar("reference", speed.estimate ? "Reference (estimate)" : "Reference",
                speed.reference_instructions, speed.reference_nanoseconds),
            bar("limit", "Full marks up to", speed.top_band_instructions, 0)};
}

Items MessageItems(const std::vector<Message>& messages) {
    Items items;
    for (const Message& message : messages) {
        if (message.text.empty() && message.detail.empty()) continue;
        items.push_back(
            {{"place", PlacePhrase(message)}, {"text", message.text}, {"detail", message.detail}});
    }
    return items;
}

/// Adds the fields of part.html to `own`. Returns no section if the part has nothing to report.
Items PartSection(const std::string& title, const Part& part, const std::string& figures,
                  PageData own) {
    if (!part.measured && part.note.text.empty()) return {};
    own.Add({"part", title});
    own.Add({"part_points", PointsPhrase(part)});
    own.Add({"figures", part.measured ? figures : ""});
    own.Add({"note", MessageItems({part.note})});
    return {own};
}

Items TraceItems(const std::vector<TraceStep>& trace) {
    const std::vector<std::string> places = TracePlaces(trace);
    Items steps;
    for (const TraceStep& step : trace) {
        steps.push_back({{"place", places[steps.size()]},
                         {"expression", step.expression},
                         {"value", step.value},
                         {"bits", InBytes(step.bits)},
                         {"note", step.note},
                         {"skipped", step.skipped}});
    }
    return steps.empty() ? Items() : Items{{{"steps", steps}}};
}

PageData FailureItem(const std::string& group, const Failure& failure, bool is_new) {
    Items values;
    if (failure.expected)
        values.push_back({{"label", "expected"}, {"text", failure.expected->text}});
    if (failure.got) values.push_back({{"label", "got"}, {"text", failure.got->text}});
    return {{"group", group},
            {"call", failure.call},
            {"subject", failure.subject},
            {"values", values},
            {"diagram", BitDiagram(failure)},
            {"what", MessageItems({failure.what})},
            {"mistake", MistakePhrase(failure)},
            {"advice", failure.advice},
            {"trace", TraceItems(failure.trace)},
            {"is_new", is_new || !failure.trace.empty()}};
}

Items CorrectnessSection(const Correctness& correctness) {
    Items groups;
    Items failures;
    std::set<std::string> causes;
    for (const Group& group : correctness.groups) {
        groups.push_back({{"group", group.name}, {"verdict", group.failure ? "failed" : "passed"}});
        if (!group.failure) continue;
        const bool is_new = causes.insert(CauseOf(*group.failure)).second;
        failures.push_back(FailureItem(group.name, *group.failure, is_new));
    }
    return PartSection("Correctness", correctness, CorrectnessPhrase(correctness),
                       {{"groups", groups},
                        {"failures", failures},
                        {"failed", !failures.empty()},
                        {"proof", ProofPhrase(correctness)}});
}

Items CoverageSection(const Coverage& coverage, bool has_lcov_pages) {
    return PartSection(
        "Coverage", coverage, CoveragePhrase(coverage),
        {{"gaps", CoverageGaps(coverage)}, {"lcov", has_lcov_pages && coverage.measured}});
}

Items MutantsSection(const Mutants& mutants) {
    Items uncounted_tests;
    for (const StudentTest& test : TestsThatDoNotCount(mutants)) {
        uncounted_tests.push_back({{"test", test.name}, {"problem", test.problem}});
    }
    Items caught;
    for (const MutantResult& mutant : mutants.mutants) {
        if (mutant.caught_by.empty()) continue;
        caught.push_back({{"bug", ReplaceAll(mutant.name, "_", " ")}, {"test", mutant.caught_by}});
    }
    return PartSection("Mutants", mutants, MutantsPhrase(mutants),
                       {{"uncounted_tests", uncounted_tests},
                        {"survivors", AdviceOnSurvivors(mutants)},
                        {"caught", caught},
                        {"any_caught", !caught.empty()}});
}

PageData ExerciseItem(const ExerciseResult& exercise, bool has_lcov_pages) {
    const auto cell = [&](const std::string& title, const Part& part) -> PageData {
        return {{"part", title}, {"part_points", IsStarted(exercise) ? PointsPhrase(part) : ""}};
    };
    PageData item{
        {"name", exercise.name},
        {"bonus", exercise.bonus},
        {"status", std::string(StatusName(exercise.status))},
        {"status_phrase", StatusPhrase(exercise.status)},
        {"points", PointsPhrase(exercise)},
        {"parts",
         Items{cell("correctness", exercise.correctness), cell("coverage", exercise.coverage),
               cell("mutants", exercise.mutants), cell("speed", exercise.speed)}},
        {"has_feedback", IsStarted(exercise) || HasRemarks(exercise)},
        {"problems", MessageItems(exercise.problems)},
        {"notes", MessageItems(exercise.notes)},
        {"source", SourceListing(exercise)}};
    if (!WasRun(exercise)) return item;
    item.Add({"correctness", CorrectnessSection(exercise.correctness)});
    item.Add({"coverage", CoverageSection(exercise.coverage, has_lcov_pages)});
    item.Add({"mutants", MutantsSection(exercise.mutants)});
    item.Add({"speed", PartSection("Speed", exercise.speed, "the cost of one call",
                                   {{"bars", CostChart(exercise.speed)}})});
    return item;
}

}  // namespace

std::string ReportPage(const Kit& kit, const Result& result, const fs::path& folder) {
    std::error_code ignored;
    const bool has_lcov_pages = fs::exists(folder / "coverage" / "index.html", ignored);
    Items exercises;
    for (const ExerciseResult& exercise : result.exercises) {
        exercises.push_back(ExerciseItem(exercise, has_lcov_pages));
    }
    // Exercises without full marks come first.
    Items cards;
    for (const bool full_marks : {false, true}) {
        for (std::size_t i = 0; i < exercises.size(); ++i) {
            if ((result.exercises[i].percent >= 100) == full_marks) cards.push_back(exercises[i]);
        }
    }
    const double percent = result.max_score > 0 ? 100 * result.score / result.max_score : 0;
    return RenderPage(kit, "grader/grading/reports/pages/report.html",
                      {{"title", "bitlab: " + TotalPhrase(result)},
                       {"total", TotalPhrase(result)},
                       {"percent", FormatPoints(percent)},
                       {"next_step", result.next_step},
                       {"run_notes", result.notes},
                       {"exercises", exercises},
                       {"is_graded", !result.exercises.empty()},
                       {"cards", cards},
                       {"version", result.kit_version},
                       {"compiler", result.compiler},
                       {"oracle", result.oracle},
                       {"isolation", result.isolation}});
}

}  // namespace bitlab
