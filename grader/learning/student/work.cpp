#include "student/work.hpp"

#include "intake/locate.hpp"

namespace bitlab {

const Exercise* FindExerciseMeant(const Course& course, const std::string& typed) {
    const fs::path path(typed);
    const std::string stem =
        Simplified((path.has_filename() ? path : path.parent_path()).stem().string());
    for (const Exercise& exercise : course.exercises) {
        const std::string name = Simplified(exercise.name);
        if (stem == name || stem == name + "test") return &exercise;
    }
    return nullptr;
}

const Exercise& ExerciseMeant(const Course& course, const std::string& typed) {
    const Exercise* exercise = FindExerciseMeant(course, typed);
    return exercise != nullptr ? *exercise : course.Find(typed);
}

fs::path WorkAt(const Kit& kit, const std::string& given) {
    if (!given.empty()) return PathFromUtf8(given);
    std::error_code ignored;
    // The stock exercises lie beside the engine, and are no work for another course.
    const bool is_stock = kit.course != kit.root && fs::equivalent(".", kit.root, ignored);
    return fs::is_directory("exercises", ignored) && !is_stock ? "exercises"
                                                               : kit.course / "exercises";
}

bool IsOwnWork(const Kit& kit, const fs::path& given) {
    if (given.empty()) return true;
    std::error_code ignored;
    const fs::path inside = fs::canonical(given, ignored).lexically_relative(kit.course);
    if (inside.empty()) return false;
    return inside == "." || *inside.begin() == "exercises" || *inside.begin() == "solutions";
}

}  // namespace bitlab
