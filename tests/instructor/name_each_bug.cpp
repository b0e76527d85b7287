// Takes each known bug of the required exercises for a student's code, and prints those that the
// grader does not explain with their own lesson. That happens if two bugs give the same answers.

#include <iostream>
#include <utility>

#include "course/course_files.hpp"
#include "formats/rubric.hpp"
#include "suite/misconception.hpp"

namespace bitlab {
namespace {

/// `groups` have the calls on record, which is all that the naming of a bug looks at.
const Mutant* NameGivenTo(const Mutant& bug, const std::string& exercise, const Prose& prose,
                          std::vector<Transcript> groups) {
    std::optional<Counterexample> first;
    InProcess subject(bug.answer);
    for (Transcript& group : groups) {
        const Records right = std::exchange(group.answered, subject.Ask(group.asked).answers);
        for (std::size_t i = 0; i < right.size() && !first; ++i) {
            const Words call = group.asked[i];
            const Answer got = bug.answer(call);
            const Answer expected(right[i].begin(), right[i].end());
            if (got != expected) first = {{call.begin(), call.end()}, expected, got};
        }
    }
    return first ? MatchMutant(exercise, prose, groups, *first) : nullptr;
}

}  // namespace
}  // namespace bitlab

int main(int /*argc*/, char** argv) {
    using namespace bitlab;
    const Kit kit{argv[1], {}};
    CompleteSpecs();
    int status = 0;
    for (const Exercise& exercise : LoadCourse(kit).exercises) {
        if (exercise.IsBonus()) continue;
        const std::string& name = exercise.name;
        const Prose prose(ReadProse(kit, name), FindModel(name));
        InProcess subject(FindModel(name).answer);
        InProcess model(FindModel(name).answer);
        const std::vector<Transcript> groups = RunGroups(name, subject, model, 1, Extent::kBrief);
        for (const Mutant* bug : FindModel(name).KnownBugs()) {
            const Mutant* named = NameGivenTo(*bug, name, prose, groups);
            if (named != nullptr && prose.lessons.at(named->name) == prose.lessons.at(bug->name))
                continue;
            std::cout << name << ": " << bug->name << '\n';
            status = 1;
        }
    }
    return status;
}
