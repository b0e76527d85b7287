#include "course/course.hpp"

#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {

std::vector<std::string> Course::AllNames() const {
    std::vector<std::string> names = disabled;
    for (const Exercise& exercise : exercises) names.push_back(exercise.name);
    return names;
}

const Exercise& Course::Find(const std::string& name) const {
    std::vector<std::string> names;
    for (const Exercise& exercise : exercises) {
        if (exercise.name == name) return exercise;
        names.push_back(exercise.name);
    }
    throw UserError(Format("there is no exercise \"{}\".{} The exercises are {}.", name,
                           DidYouMean(name, names), Join(names, ", ")));
}

}  // namespace bitlab
