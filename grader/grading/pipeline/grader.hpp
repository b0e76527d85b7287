#pragma once

#include <map>
#include <string>
#include <vector>

#include "compile/machine.hpp"
#include "course/course.hpp"
#include "model/model.hpp"
#include "posix/jobs.hpp"
#include "student/checker.hpp"

namespace bitlab {

/// Whose code is graded decides what happens where the kernel offers little isolation.
enum class Trust {
    /// The code is the user's own, or the instructor has opted in, so grading goes on with a
    /// notice.
    kAccepted,
    /// The code is other people's, so grading stops with an explanation.
    kRequireIsolation,
};

struct GraderOptions {
    Trust trust = Trust::kRequireIsolation;
    /// Paths that student code must not read, besides solutions/: submissions, output, the rubric.
    std::vector<fs::path> private_paths;
    /// Whether results of earlier runs on the same files may be reused.
    bool use_cache = true;
};

/// One of these two is empty.
struct Prover {
    std::string version;
    std::string why_none;
};

struct Task;

/// The pipeline from a submission's files to its result. Setting it up finds the tools and checks
/// the isolation, so make one and use it for many submissions, also from jobs of RunJobs.
class Grader : public Checker {
public:
    Grader(const Kit& kit, const Course& course, const GraderOptions& options);

    /// Loads the specs of `exercises` now. The other functions load those that they need.
    void Load(const std::vector<std::string>& exercises, unsigned jobs = AvailableCores()) const;

    Result Grade(Tree handed_in, const GradeRequest& request) const override;
    void Trace(const Tree& handed_in, const std::string& exercise, Failure& failure,
               std::size_t most_steps) const override;
    Hints HintsFor(const std::string& exercise) const override;

    /// Makes one call, and returns how it went as TryCall does, with its trace. Returns nothing if
    /// the header is missing or does not compile.
    std::optional<Failure> Call(const Tree& handed_in, const std::string& exercise, Words call,
                                std::size_t most_steps) const;

    /// Returns coverage.info and lcov's pages (coverage/index.html) by name, or nothing if no
    /// coverage was measured.
    std::map<std::string, std::string> CoveragePages(const Result& result) const;

    /// Measures the references, and returns the text of the file kRecordedCosts, which stands in
    /// for them in a kit without solutions.
    std::string RecordReferenceCosts() const;

private:
    Tree WithoutSpareStubs(Tree handed_in) const;
    Task Prepare(const Tree& submission, const Exercise& exercise, bool check_only) const;
    std::string CacheKey(const Task& task) const;
    std::vector<ExerciseResult> JudgeAll(std::vector<Task>& tasks,
                                         const GradeRequest& request) const;

    Course course_;
    Machine machine_;
    bool use_cache_;
    std::vector<std::string> notices_;
    Prover prover_;
    std::string rubric_;
    std::string recorded_costs_;
    Tree solutions_;
};

}  // namespace bitlab
