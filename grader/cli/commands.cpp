#include "cli/commands.hpp"

#include <iostream>

#include "course/course_files.hpp"

namespace bitlab {

Kit Arguments::Parse(CLI::App& app) {
    app.add_option_function<std::string>(
           "--course", [&](const std::string& folder) { course = folder; },
           "The course's folder (default: the launcher's own course)")
        ->type_name("DIR");
    app.parse(words);
    Kit kit = Kit::Locate(course);
    // A spec is code, so the working folder never chooses the course. Its owner may expect it to. A
    // folder with an engine of its own is a copy of the kit.
    const Kit here{"."};
    if (!course && IsCourse(here.course) && here.HasSolutions() && !IsThere(here.root / "grader"))
        std::cerr << "bitlab: this is not using the course in this folder. If that is your own, "
                     "add: --course .\n";
    return kit;
}

}  // namespace bitlab
