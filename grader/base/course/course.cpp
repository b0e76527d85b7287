#include "course/course.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {

std::vector<std::string> Course::Names() const {
    std::vector<std::string> names;
    for (const Exercise& exercise : exercises) names.push_back(exercise.name);
    return names;
}

std::vector<std::string> Course::AllNames() const {
    std::vector<std::string> names = Names();
    names.insert(names.begin(), disabled.begin(), disabled.end());
    return names;
}

const Exercise& Course::Find(const std::string& name) const {
    for (const Exercise& exercise : exercises) {
        if (exercise.name == name) return exercise;
    }
    const bool is_left_out = std::count(disabled.begin(), disabled.end(), name) > 0;
    throw UserError(Format(
        "{} The exercises are {}.",
        is_left_out ? "the rubric leaves out " + name + "."
                    : Format("there is no exercise \"{}\".{}", name, DidYouMean(name, Names())),
        Join(Names(), ", ")));
}

}  // namespace bitlab
