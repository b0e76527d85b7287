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
    // A spec is code, so the working folder never chooses the course. Its owner may expect it to.
    std::error_code ignored;
    if (!course && IsCourse(".") && Kit{"."}.HasSolutions() &&
        !fs::equivalent(".", kit.course, ignored) && !fs::exists("grader", ignored))
        std::cerr << "bitlab: this is not using the course in this folder. If that is your own, "
                     "add: --course .\n";
    return kit;
}

}  // namespace bitlab
