#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "course/kit.hpp"

namespace bitlab {

/// How an exercise's points divide among the parts, in percent.
struct Shares {
    double correctness = 0;
    double coverage = 0;
    double mutants = 0;
    double speed = 0;

    double Sum() const { return correctness + coverage + mutants + speed; }
};

struct Rules {
    bool require_bitwise = false;
    /// Each of these is a name from the table in rules.hpp.
    std::vector<std::string> forbid;
    /// The most operators that the function, or one operation of the class, may use.
    std::optional<int> max_operators;
};

/// Times are CPU time plus time asleep, so that waiting for a busy machine never counts.
struct Limits {
    /// The most that one call may take.
    double call_seconds = 0;
    /// The most that calls may take on average.
    double average_call_microseconds = 0;
    /// The most that one of the student's own tests may take.
    double test_seconds = 0;
    double compile_seconds = 0;
    double memory_megabytes = 0;
};

/// Code that needs at most `ratio` times the reference's instructions, plus `spare`, per call
/// earns `percent` of the speed part.
struct SpeedBand {
    double ratio = 0;
    double spare = 0;
    double percent = 0;
};

struct Exercise {
    std::string name;
    bool enabled = true;
    double points = 0;
    Shares shares;
    Rules rules;
    Limits limits;
    /// The band with the highest percent comes first.
    std::vector<SpeedBand> speed_bands;

    /// A bonus exercise is graded and reported, but does not count towards the total.
    bool IsBonus() const { return points == 0; }
};

/// The points that a class run takes off late work: `flat`, and `per_day` for each day begun.
struct LatePenalty {
    double flat = 0;
    double per_day = 0;

    bool IsOn() const { return flat > 0 || per_day > 0; }
};

/// A rubric with every default filled in.
struct Course {
    std::uint64_t seed = 0;
    /// These are the enabled exercises, in teaching order.
    std::vector<Exercise> exercises;
    /// These are the names of the exercises that the rubric has switched off.
    std::vector<std::string> disabled;
    LatePenalty late;
    /// An exercise has these settings unless it has its own.
    Exercise defaults;

    /// Returns the names of the enabled exercises.
    std::vector<std::string> Names() const;

    /// Returns the names of all exercises, whether they are enabled or not.
    std::vector<std::string> AllNames() const;

    /// Throws UserError, with a suggestion, if no enabled exercise has this name.
    const Exercise& Find(const std::string& name) const;
};

}  // namespace bitlab
