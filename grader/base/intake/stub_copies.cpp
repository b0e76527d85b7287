#include "intake/stub_copies.hpp"

#include <map>

#include "intake/locate.hpp"
#include "support/text.hpp"

namespace bitlab {

Staged StageAlone(const Course& course, const Exercise& exercise, const std::string& source) {
    Tree alone;
    for (const std::string& name : course.AllNames()) alone.AddFile(name + ".hpp", "");
    // A handout does not know the exercises that it leaves out.
    for (const std::string& name : QuotedIncludes(source)) {
        if (name.ends_with(".hpp") && !Contains(name, "/")) alone.AddFile(name, "");
    }
    alone.AddFile(exercise.name + ".hpp", source);
    return Stage(alone, exercise.name, exercise.name + ".hpp", "", course.AllNames());
}

Tree WithoutStubsInTheWay(Tree submission, const Course& course, const StubTest& is_a_stub) {
    // The number is limited because each version may cost a run of the scanner.
    constexpr std::size_t kMostVersions = 20;
    for (const Exercise& exercise : course.exercises) {
        std::map<std::string, std::vector<std::string>> paths_by_source;
        for (const std::string& path : CopiesOfHeader(submission, exercise.name))
            paths_by_source[submission.sources().at(path)].push_back(path);
        if (paths_by_source.size() < 2 || paths_by_source.size() > kMostVersions) continue;

        const auto is_stub = [&](const std::string& source) {
            return is_a_stub(exercise, StageAlone(course, exercise, source));
        };
        const std::string chosen = LocateHeader(submission, exercise.name).path;
        if (!chosen.empty() && !is_stub(submission.sources().at(chosen))) continue;
        const std::size_t started = std::erase_if(
            paths_by_source, [&](const auto& version) { return !is_stub(version.first); });
        if (started == 0) continue;
        for (const auto& [source, paths] : paths_by_source) {
            for (const std::string& path : paths) {
                submission.PassOver(path, PrintableLine(path) +
                                              " was ignored, because it is not started and another "
                                              "copy has your work in it.");
            }
        }
    }
    return submission;
}

}  // namespace bitlab
