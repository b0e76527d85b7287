#include "course/kit.hpp"

#include "course/course_files.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {

Kit Kit::Locate(const std::optional<std::string>& course) {
    const fs::path prefix = fs::read_symlink("/proc/self/exe").parent_path().parent_path();
    const fs::path root = prefix / "share" / "bitlab";
    if (!fs::is_directory(root / "grader")) {
        throw Fault("the grader's files are not in " + root.string() +
                    ". Start bitlab through ./bitlab, or install it again.");
    }
    Kit kit{fs::canonical(root), prefix / "lib" / "bitlab"};
    if (!course) return kit;
    if (course->empty() || !IsCourse(*course)) {
        throw UserError(
            Format("--course takes a folder with a {} in it, and \"{}\" is none. To start a "
                   "course, run bitlab init DIR.",
                   kCourseFile, PrintableLine(*course)));
    }
    kit.course = fs::canonical(*course);
    return kit;
}

bool Kit::IsInstalled() const {
    return !fs::is_symlink(lib.parent_path().parent_path() / "share" / "bitlab");
}

void Kit::RequireInstructorsCopy(const std::string& command) const {
    if (course != root && !HasSolutions()) {
        throw UserError(Format(
            "{} needs solutions/, and {} has none, like a handout. Give the instructor's course.",
            command, course.string()));
    }
    if (!HasSolutions() || !fs::is_directory(root / "grader/teaching/instructor/templates")) {
        throw UserError(Format(
            "this copy of bitlab is a handout itself. Run {} with the instructor's kit.", command));
    }
}

std::string Version() {
    return BITLAB_VERSION;
}

fs::path CacheFolder() {
    if (const std::string chosen = Environment("BITLAB_CACHE"); !chosen.empty()) {
        return fs::absolute(chosen);
    }
    if (const std::string caches = Environment("XDG_CACHE_HOME"); !caches.empty()) {
        return fs::absolute(caches) / "bitlab";
    }
    return fs::path("/") / Environment("HOME") / ".cache" / "bitlab";
}

}  // namespace bitlab
