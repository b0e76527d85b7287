#include "cli/grading_flags.hpp"

#include "formats/rubric.hpp"
#include "posix/jobs.hpp"
#include "student/work.hpp"
#include "support/text.hpp"

namespace bitlab {

void GradingFlags::DeclareIn(CLI::App& app, bool grades_submissions) {
    app.add_option("--rubric", rubric,
                   "Points, shares, rules or seed that differ from the defaults")
        ->type_name("FILE");
    app.add_option("--seed", seed, "Seed of the random inputs (default: the rubric's)")
        ->type_name("N");
    app.add_option("--jobs", jobs, "Work on this many things at once (default: one per core)")
        ->type_name("N");
    if (!grades_submissions) return;
    app.add_flag("--no-cache", no_cache, "Do not reuse results of earlier runs");
    app.add_flag("--allow-weak-isolation", allow_weak_isolation,
                 "Grade other people's code even without a full sandbox");
}

Course GradingFlags::ChosenCourse(const Kit& kit) const {
    Course course = rubric.empty() ? LoadCourse(kit) : LoadCourse(kit, rubric);
    if (!seed.empty()) course.seed = ParseWholeNumber("--seed", seed, 0, UINT64_MAX);
    return course;
}

GraderOptions GradingFlags::ChosenOptions(bool own_work,
                                          std::vector<fs::path> private_paths) const {
    if (!rubric.empty()) private_paths.emplace_back(rubric);
    const bool accepted = own_work || allow_weak_isolation;
    return {accepted ? Trust::kAccepted : Trust::kRequireIsolation, std::move(private_paths),
            !no_cache};
}

unsigned GradingFlags::ChosenJobs() const {
    if (jobs.empty()) return AvailableCores();
    return static_cast<unsigned>(ParseWholeNumber("--jobs", jobs, 1, 1024));
}

Workplace ParseWorkplace(CLI::App& app, Arguments& arguments) {
    std::string dir;
    GradingFlags flags;
    app.add_option("--dir", dir, "Where the work is (default: exercises/)")->type_name("DIR");
    flags.DeclareIn(app);
    const Kit kit = arguments.Parse(app);
    return {flags, dir, kit, flags.ChosenCourse(kit), WorkAt(kit, dir)};
}

Grader Workplace::MakeGrader() const {
    return {kit, course, flags.ChosenOptions(IsOwnWork(kit, dir), {folder})};
}

}  // namespace bitlab
