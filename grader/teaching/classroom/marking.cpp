#include "classroom/marking.hpp"

#include <algorithm>

#include "course/course_files.hpp"
#include "formats/result_json.hpp"
#include "formats/rubric.hpp"
#include "posix/hash.hpp"
#include "posix/jobs.hpp"
#include "reports/reports.hpp"

namespace bitlab {
namespace {

std::string FingerprintOfCode(const fs::path& folder) {
    Tree sources;
    if (fs::is_directory(folder)) sources.AddPath(folder);
    return FingerprintOfFiles(sources.sources());
}

// Unlike the cache's keys, which go by file dates, these two are equal on two machines that have
// the same files and the same compiler.

std::string EngineIdentity(const Kit& kit, const Result& blank) {
    return Fingerprint({blank.kit_version, blank.compiler, FingerprintOfCode(kit.root / "grader")});
}

std::string CourseIdentity(const Kit& kit, const Course& course) {
    std::vector<std::string> pieces = {FingerprintOfCode(kit.Solutions())};
    for (const std::string& name : course.Names())
        pieces.insert(pieces.end(),
                      {FingerprintOfFiles(AllSpecSources(kit, name)), ReadProse(kit, name)});
    return Fingerprint(pieces);
}

/// A rule that the scanner has missed matters only where the exercise has earned points.
void NoteRuleDoubts(const Result& result, Mark& mark) {
    for (const ExerciseResult& exercise : result.exercises) {
        if (!exercise.rules_doubt.empty() && exercise.score > 0)
            mark.Note(exercise.name + ": " + exercise.rules_doubt, Mark::kLook);
    }
}

}  // namespace

ClassRecord BlankRecord(Course course, const Roster& roster, Shard shard) {
    ClassRecord record{roster.platform, shard, std::to_string(std::exchange(course.seed, 0))};
    record.rubric = Sha256(ToYaml(course));
    record.roster = roster.Identity();
    record.unassigned = roster.unassigned;
    record.late = course.late;
    for (const Exercise& exercise : course.exercises) {
        record.exercises.push_back({exercise.name, exercise.points});
    }
    for (std::size_t place = 0; place < roster.submissions.size(); ++place) {
        if (!shard.Holds(place)) continue;
        record.marks.push_back({roster.submissions[place].student, place});
    }
    return record;
}

Marking MarkClass(const Kit& kit, const Course& course, const Grader& grader, const Roster& roster,
                  const MarkingRequest& request, OutputFolder& out) {
    Marking marking{BlankRecord(course, roster, request.shard)};
    const Result blank = grader.Grade({}, {});
    marking.record.grader = EngineIdentity(kit, blank);
    marking.record.course = CourseIdentity(kit, course);
    marking.record.has_prover = !blank.prover.empty();
    std::vector<Mark>& marks = marking.record.marks;
    GradeRequest each;
    each.jobs = std::max(1U, request.jobs / std::max(1U, static_cast<unsigned>(marks.size())));

    const auto grade = [&](std::size_t i) -> std::string {
        Mark mark = marks[i];
        const Tree work = roster.Load(roster.submissions[mark.place]);
        const Result result = grader.Grade(work, each);
        mark.is_unchanged =
            TryReadFile(out.path() / mark.Folder() / "result.json") == ToJson(result);
        WriteReports(kit, result, out, mark.Folder());
        mark.score = result.score;
        NoteIntakeDoubts(course, work, result, mark);
        NoteRuleDoubts(result, mark);
        return ToYaml(mark);
    };
    std::size_t done = 0;
    const auto finished = [&](std::size_t i, const JobOutcome& outcome) {
        Mark& mark = marks[i];
        if (outcome.kind == JobOutcome::kDone) {
            mark = MarkFromYaml(outcome.text);
            if (mark.is_unchanged) ++marking.unchanged;
        } else {
            mark.outcome =
                outcome.kind == JobOutcome::kUserError ? Mark::kUnreadable : Mark::kFault;
            mark.Note(outcome.text, Mark::kHold);
        }
        mark.Note(roster.submissions[mark.place].note);
        if (request.on_progress) request.on_progress(++done, marks.size());
    };
    if (request.on_progress) request.on_progress(0, marks.size());
    RunJobs(marks.size(), request.jobs, grade, finished);
    return marking;
}

}  // namespace bitlab
