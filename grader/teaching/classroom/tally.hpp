#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include "result/result.hpp"

namespace bitlab {

/// What the results of a class have in common, gathered one result at a time.
struct Tally {
    /// Passes of one group of cases, among the students whose code ran.
    struct GroupCount {
        std::string name;
        std::size_t passed = 0;
    };

    struct ExerciseCount {
        std::map<Status, std::size_t> statuses;
        double points = 0;
        std::vector<GroupCount> groups;

        std::size_t With(Status status) const;
    };

    /// A known bug, a kind of crash or a broken rule, in one exercise.
    struct Mistake {
        std::string exercise;
        std::string name;
        /// The first case of it: an input and its outcome, or a line of code.
        std::string example;
        std::string advice;
        /// Each student is listed once.
        std::vector<std::string> students;
    };

    std::vector<double> scores;
    std::map<std::string, ExerciseCount> exercises;
    std::vector<Mistake> mistakes;

    void Add(const std::string& student, const Result& result);

    /// These two need at least one score.
    double Mean() const;
    double Median() const;

    /// Returns at most `most` mistakes, starting with the most common.
    std::vector<Mistake> CommonMistakes(std::size_t most) const;
};

}  // namespace bitlab
