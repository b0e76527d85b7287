#include "pipeline/grader.hpp"

#include <algorithm>
#include <cmath>

#include "compile/spec_loader.hpp"
#include "feedback/next_step.hpp"
#include "formats/hint_list.hpp"
#include "formats/result_json.hpp"
#include "formats/rubric.hpp"
#include "judge/known_answers.hpp"
#include "judge/prover.hpp"
#include "judge/speed.hpp"
#include "pipeline/exercise.hpp"
#include "pipeline/stubs.hpp"
#include "posix/hash.hpp"
#include "posix/jobs.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "trace/tracer.hpp"

namespace bitlab {
namespace {

/// Makes the best of the isolation that this machine offers, and returns notices about it. Throws
/// UserError if it is too weak for `trust`.
std::vector<std::string> SettleIsolation(const Machine& machine, Trust trust) {
    const Isolation& isolation = machine.sandbox.isolation;
    const std::string offer = "this machine offers little isolation (" + isolation.Describe() + ")";
    if (!isolation.IsSufficient() && trust == Trust::kRequireIsolation) {
        throw UserError(offer +
                        ", so the code to be graded could read or change your files. Use "
                        "Linux 5.13 or later with Landlock and seccomp, or run as root in a "
                        "container. To go on regardless, add --allow-weak-isolation.");
    }
    std::vector<std::string> notices;
    if (!isolation.IsSufficient())
        notices.push_back("Grade only code that you trust here: " + offer + ".");
    if (isolation.separate_user && !isolation.landlock) {
        for (const fs::path& closed : CloseToOtherUsers(machine.sandbox, machine.hidden)) {
            notices.push_back("This kernel has no Landlock, so " +
                              PrintableLine(closed.filename().string()) +
                              " was closed to other users.");
        }
    }
    return notices;
}

/// Grading goes on without a prover that cannot be trusted.
Prover FindProver(const Machine& machine, const Course& course, std::vector<std::string>& notices) {
    const fs::path compiler = ProverCompiler(machine.kit);
    if (compiler.empty()) return {.why_none = "the prover is not installed"};
    try {
        TryToolOnce(Tool::kProver, machine, course.exercises.at(0));
        return {.version = machine.VersionOf(compiler)};
    } catch (const Fault&) {
        notices.emplace_back(
            "The prover does not work here, so answers are tested but not proved. Run bitlab "
            "doctor.");
        return {.why_none = "the prover does not work here"};
    }
}

bool IsChosen(const Exercise& exercise, const std::vector<std::string>& only) {
    return only.empty() || std::ranges::count(only, exercise.name) > 0;
}

/// Lateness changes no verdict, so a new penalty does not have the whole class judged again.
std::string RubricForJudging(Course course) {
    course.late = {};
    return ToYaml(course);
}

/// Returns the rubric that gives this grade again, whatever is added to the course later.
std::string RubricOfResult(Course course, const std::vector<std::string>& only) {
    std::erase_if(course.exercises,
                  [&](const Exercise& exercise) { return !IsChosen(exercise, only); });
    return ToYaml(course);
}

/// The default is so fine that it only hides the noise of binary fractions.
double Rounded(double value, double steps_per_unit = 1e6) {
    return std::round(value * steps_per_unit) / steps_per_unit;
}

/// Turns the percentages of `result` into the points of `exercise`.
void AwardPoints(const Exercise& exercise, ExerciseResult& result) {
    result.name = exercise.name;
    result.bonus = exercise.IsBonus();
    result.max_score = exercise.points;
    result.score = result.percent = 0;
    const auto award = [&](Part& part, double share) {
        part.max_score = Rounded(exercise.points * share / 100);
        part.score =
            part.percent >= 100
                ? part.max_score
                : std::min(Rounded(part.max_score * part.percent / 100, 100), part.max_score);
        result.score = Rounded(result.score + part.score);
        result.percent = Rounded(result.percent + part.percent * share / 100);
        part.percent = Rounded(part.percent, 100);
    };
    award(result.correctness, exercise.shares.correctness);
    award(result.coverage, exercise.shares.coverage);
    award(result.mutants, exercise.shares.mutants);
    award(result.speed, exercise.shares.speed);
    for (Group& group : result.correctness.groups) {
        group.score = Rounded(group.score);
        group.max_score = Rounded(group.max_score);
    }
}

/// Adds the points, and what is known without running anything.
ExerciseResult Completed(const Task& task, ExerciseResult result) {
    AwardPoints(task.exercise, result);
    if (!task.staged) {
        result.problems = {{task.header.remark}};
        return result;
    }
    if (result.file.empty()) result.file = task.staged->header().path;
    for (const StagedFile& file : task.staged->files) {
        result.files.push_back({file.path, Sha256(file.bytes)});
        if (file.path == result.file && file.problem.empty())
            result.source = Printable(file.text, 4 * kMaxSourceBytes);
    }
    for (const Located* located : {&task.header, &task.tests}) {
        if (!located->path.empty() && !located->remark.empty())
            result.notes.push_back({located->remark});
    }
    return result;
}

}  // namespace

Grader::Grader(const Kit& kit, const Course& course, const GraderOptions& options)
    : course_(course),
      machine_(kit, options.private_paths),
      use_cache_(options.use_cache),
      notices_(SettleIsolation(machine_, options.trust)),
      prover_(FindProver(machine_, course_, notices_)),
      rubric_(RubricForJudging(course)),
      recorded_costs_(ReadRecordedCosts(kit)),
      solutions_(LoadSolutions(kit)) {
    machine_.cache.Prune();
}

void Grader::Load(const std::vector<std::string>& exercises, unsigned jobs) const {
    LoadSpecs(machine_, exercises, jobs);
}

Tree Grader::WithoutSpareStubs(Tree handed_in) const {
    return WithoutStubsInTheWay(std::move(handed_in), course_,
                                std::bind_front(IsAStub, std::cref(machine_)));
}

Task Grader::Prepare(const Tree& submission, const Exercise& exercise, bool check_only) const {
    Task task{course_,    exercise,         {machine_, course_, exercise, solutions_},
              check_only, prover_.why_none, LocateHeader(submission, exercise.name)};
    if (task.header.path.empty()) return task;
    if (!check_only) task.tests = LocateTests(submission, exercise.name, task.header.path);
    task.staged =
        Stage(submission, exercise.name, task.header.path, task.tests.path, course_.AllNames());
    return task;
}

std::string Grader::CacheKey(const Task& task) const {
    return Fingerprint({task.reference.Identity(), ReadProse(machine_.kit, task.exercise.name),
                        rubric_, recorded_costs_, machine_.sandbox.isolation.Describe(),
                        task.check_only ? "check" : "grade", task.tests.remark, prover_.version,
                        ContentIdentity(*task.staged)});
}

std::vector<ExerciseResult> Grader::JudgeAll(std::vector<Task>& tasks,
                                             const GradeRequest& request) const {
    std::vector<ExerciseResult> results(tasks.size());
    std::vector<std::size_t> open;
    for (std::size_t i = 0; i < tasks.size(); ++i) {
        if (!tasks[i].staged) continue;
        const auto known = use_cache_ ? machine_.cache.Load(CacheKey(tasks[i])) : std::nullopt;
        if (known) results[i] = ExerciseFromJson(*known);
        if (!known) open.push_back(i);
    }
    // The largest exercises start first, so that the cores finish together.
    std::ranges::stable_sort(open, [&](std::size_t a, std::size_t b) {
        return tasks[a].exercise.points > tasks[b].exercise.points;
    });
    std::size_t done = tasks.size() - open.size();
    if (request.on_progress) request.on_progress(done, tasks.size());
    const auto judge = [&](std::size_t i) {
        // The job owns its task, so that the reference's worker and folder end with it.
        Task task = std::move(tasks[open[i]]);
        const Build build(machine_, task.exercise, *task.staged);
        std::string json = ToJson(JudgeExercise(task, build));
        if (!build.scratch().is_kept_out_of_cache()) machine_.cache.Store(CacheKey(task), json);
        return json;
    };
    RunJobs(open.size(), request.jobs, judge, [&](std::size_t i, const JobOutcome& outcome) {
        results[open[i]] = ExerciseFromJson(outcome.Value());
        if (request.on_progress) request.on_progress(++done, tasks.size());
    });
    return results;
}

Result Grader::Grade(Tree handed_in, const GradeRequest& request) const {
    const std::vector<std::string>& only = request.only;
    for (const std::string& name : only) course_.Find(name);
    const Tree submission = WithoutSpareStubs(std::move(handed_in));
    std::vector<Task> tasks;
    std::vector<std::string> found;
    for (const Exercise& exercise : course_.exercises) {
        if (!IsChosen(exercise, only)) continue;
        tasks.push_back(Prepare(submission, exercise, request.check_only));
        if (tasks.back().staged) found.push_back(exercise.name);
    }
    Load(found, request.jobs);
    const std::vector<ExerciseResult> judged = JudgeAll(tasks, request);

    Result result{.seed = course_.seed,
                  .notes = submission.notes(),
                  .kit_version = Version(),
                  .compiler = machine_.VersionOf(machine_.tools.compiler),
                  .oracle = machine_.kit.HasSolutions() ? "reference" : "model",
                  .isolation = machine_.sandbox.isolation.Describe(),
                  .rubric = RubricOfResult(course_, only),
                  .prover = prover_.version};
    result.notes.insert(result.notes.end(), notices_.begin(), notices_.end());
    for (std::size_t i = 0; i < tasks.size(); ++i) {
        ExerciseResult exercise = Completed(tasks[i], judged[i]);
        if (exercise.bonus && only.empty() && exercise.status <= Status::kNotStarted) continue;
        result.score = Rounded(result.score + exercise.score);
        result.max_score = Rounded(result.max_score + exercise.max_score);
        result.exercises.push_back(std::move(exercise));
    }
    result.next_step = NextStep(result, request.check_only, only.empty());
    return result;
}

void Grader::Trace(const Tree& handed_in, const std::string& exercise, Failure& failure,
                   std::size_t most_steps) const {
    Load({exercise});
    const Task task = Prepare(WithoutSpareStubs(handed_in), course_.Find(exercise), true);
    if (!task.staged) return;
    const std::string key =
        Fingerprint({CacheKey(task), ToJson(failure), std::to_string(most_steps)});
    if (const auto known = use_cache_ ? machine_.cache.Load(key) : std::nullopt) {
        failure = FailureFromJson(*known);
        return;
    }
    const Build build(machine_, task.exercise, *task.staged);
    AddTrace(build, failure, most_steps);
    if (!build.scratch().is_kept_out_of_cache()) machine_.cache.Store(key, ToJson(failure));
}

std::optional<Failure> Grader::Call(const Tree& handed_in, const std::string& exercise, Words call,
                                    std::size_t most_steps) const {
    Load({exercise});
    const Task task = Prepare(WithoutSpareStubs(handed_in), course_.Find(exercise), true);
    if (!task.staged) return std::nullopt;
    const Build build(machine_, task.exercise, *task.staged);
    if (!build.StartWorker(BuildMode::kChecked).Finish().succeeded) return std::nullopt;
    Failure outcome = TryCall(build, call);
    AddTrace(build, outcome, most_steps);
    return outcome;
}

Hints Grader::HintsFor(const std::string& exercise) const {
    return LoadHints(machine_.kit, exercise);
}

std::string Grader::RecordReferenceCosts() const {
    const std::vector<Exercise>& exercises = course_.exercises;
    Load(course_.Names());
    std::vector<std::string> lines(exercises.size());
    const auto measure = [&](std::size_t i) {
        Reference reference(machine_, course_, exercises[i], solutions_);
        return Format("{}\t{}\n", exercises[i].name,
                      ReferenceInstructions(machine_, exercises[i], reference));
    };
    RunJobs(exercises.size(), AvailableCores(), measure,
            [&](std::size_t i, const JobOutcome& outcome) { lines[i] = outcome.Value(); });
    return Join(lines, "");
}

}  // namespace bitlab
