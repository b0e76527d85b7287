#pragma once

#include "cli/commands.hpp"
#include "pipeline/grader.hpp"

namespace bitlab {

/// The flags that the grading commands share.
struct GradingFlags {
    std::string rubric;
    std::string seed;
    std::string jobs;
    bool no_cache = false;
    bool allow_weak_isolation = false;

    /// A command that runs only the kit's own code does not get the last two flags.
    void DeclareIn(CLI::App& app, bool grades_submissions = true);

    /// Returns the course with --rubric and --seed applied.
    Course ChosenCourse(const Kit& kit) const;
    /// With `own_work`, the user is grading their own code.
    GraderOptions ChosenOptions(bool own_work, std::vector<fs::path> private_paths) const;
    /// Returns --jobs, or else the number of cores.
    unsigned ChosenJobs() const;
};

/// What `check`, `watch` and `trace` start from.
struct Workplace {
    GradingFlags flags;
    std::string dir;
    Kit kit;
    Course course;
    /// The student's files are in here.
    fs::path folder;

    Grader MakeGrader() const;
};

/// Adds the flags that those commands share to `app`, parses the arguments, and loads the course.
Workplace ParseWorkplace(CLI::App& app, Arguments& arguments);

}  // namespace bitlab
