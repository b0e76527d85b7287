#include <clocale>
#include <iostream>

#include "cli/commands.hpp"
#include "compile/spec_loader.hpp"
#include "formats/rubric.hpp"
#include "posix/jobs.hpp"
#include "student/call_text.hpp"
#include "student/commands.hpp"
#include "student/work.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

struct Command {
    int (*run)(CLI::App&, Arguments&);
    std::string name;
    std::string audience;
    std::string summary;
    /// Each follows "bitlab" and the command's name. NAME stands for an exercise, and CALL for a
    /// call.
    std::vector<std::string> examples;
};

const std::string kStudents = "For students";
const std::string kInstructors = "For instructors";
const std::vector<Command> kCommands = {
    {RunCheck,
     "check",
     kStudents,
     "Check the rules and correctness, fast; exits with 1 until they pass",
     {"NAME", "", "NAME --dir ~/lab"}},
    {RunWatch,
     "watch",
     kStudents,
     "Guide you through the exercises, and check each file when you save it",
     {"", "--dir ~/lab/exercises"}},
    {RunTrace,
     "trace",
     kStudents,
     "Show your own code on one call, step by step in bits",
     {"NAME", "'CALL'", "'CALL' --all"}},
    {RunHint,
     "hint",
     kStudents,
     "Show an exercise's next hint; hints cost no points",
     {"NAME", "NAME --level 1"}},
    {RunShow,
     "show",
     kStudents,
     "Show a 32-bit value as bits, hex, signed, unsigned and set",
     {"-7", "0x1A", "0b11010", "INT_MIN", "'{1, 3}'"}},
    {RunGrade,
     "grade",
     kStudents,
     "Score correctness, coverage, mutants and speed, and write the reports",
     {"", "--only NAME", "work.zip --out marks --fail-under 60"}},
    {RunHandout,
     "handout",
     kInstructors,
     "Write the students' repository, without the solutions",
     {"../lab", "../lab --rubric autumn.yaml"}},
    {RunClass,
     "class",
     kInstructors,
     "Grade a whole class: a folder of submissions, or the download from an LMS",
     {"submissions.zip --out marks",
      "submissions.zip --out marks --gradebook grades.csv --column \"Lab 3\"",
      "submissions.zip --out marks --adjustments regrades.csv",
      "repos --out shards/2 --shard 2/8"}},
    {RunMerge,
     "merge",
     kInstructors,
     "Join the shards of bitlab class into what one run would have written",
     {"shards --out marks", "shards/1 shards/2 --out marks --gradebook grades.csv"}},
    {RunExport,
     "export",
     kInstructors,
     "Pack the grader as a zip for Gradescope or Classroom 50",
     {"gradescope autograder.zip --rubric rubric.yaml", "classroom50 bundle.zip"}},
    {RunAutograde,
     "autograde",
     kInstructors,
     "Grade one submission into a platform's format, as an exported bundle does",
     {"gradescope submission --out results"}},
    {RunInit,
     "init",
     kInstructors,
     "Start a course of your own, with no exercises yet",
     {"../my_course"}},
    {RunNew,
     "new",
     kInstructors,
     "Start a new exercise from the declaration of its function",
     {"swap_bits 'unsigned SwapBits(unsigned x, unsigned i, unsigned j)'"}},
    {RunVerify,
     "verify",
     kInstructors,
     "Show that stubs, references, models, mutants and suites agree",
     {"", "--only NAME", "--exhaustive", "--course ../my_course"}},
    {RunDoctor,
     "doctor",
     kInstructors,
     "Report this machine's tools, versions and isolation",
     {""}},
};

/// Returns the examples that end a help text. They are not given to CLI11 as a footer, because its
/// newer versions reflow a footer and would break a command in two.
std::string Examples(const std::string& command, const std::vector<std::string>& examples,
                     const Arguments& arguments) {
    std::string text = "Examples:\n";
    for (const std::string& example : examples)
        text += "  " + std::string(Trim(command + " " + example)) + "\n";
    try {
        const Kit kit = Kit::Locate(arguments.course);
        const std::string first = LoadCourse(kit).exercises.front().name;
        text = ReplaceAll(text, "NAME", first);
        if (!Contains(text, "CALL")) return text;
        LoadSpecs(Machine(kit, {}), {first}, AvailableCores());
        return ReplaceAll(text, "CALL", ExampleCall(first));
    } catch (const std::runtime_error&) {
        return text;  // The help must work even where the kit is broken.
    }
}

/// Returns the parser's complaint, or a better one if a command or flag is unknown.
std::string Complaint(const CLI::App& app, const CLI::ParseError& error,
                      const Arguments& arguments) {
    const std::string help = " See " + app.get_name() + " --help.";
    const std::vector<std::string> extras = app.remaining(true);
    if (extras.empty()) return error.what() + ("." + help);
    std::vector<std::string> known;
    for (const CLI::App* command : app.get_subcommands({})) known.push_back(command->get_name());
    if (!known.empty()) {
        const Course course = LoadWholeCourse(Kit::Locate(arguments.course));
        if (const Exercise* exercise = FindExerciseMeant(course, extras.front()))
            return exercise->name + " is an exercise. Did you mean bitlab check " + exercise->name +
                   "?";
    }
    for (const CLI::Option* option : app.get_options()) {
        if (!option->get_positional()) known.push_back(option->get_name());
    }
    return "did not expect \"" + extras.front() + "\"." + DidYouMean(extras.front(), known) + help;
}

/// This runs in place of a command where the arguments name none, so it can only give help.
int RunOverview(CLI::App& app, Arguments& arguments) {
    app.description("bitlab: a C++ lab on bitwise operations and sets as integers.");
    app.set_version_flag("--version", "bitlab " + Version());
    for (const Command& command : kCommands)
        app.add_subcommand(command.name, command.summary)->group(command.audience);
    app.require_subcommand(1);
    app.parse(arguments.words);
    throw UserError("the command must come first. See bitlab --help.");
}

/// Takes --course and its value off the front of `words`. The last one counts, so that the user's
/// wins over a launcher's.
std::optional<std::string> TakeLeadingCourse(std::vector<std::string>& words) {
    const std::string flag = "--course";
    std::optional<std::string> course;
    for (; !words.empty(); words.erase(words.begin())) {
        if (words[0] == flag && words.size() > 1) {
            words.erase(words.begin());
            course = words[0];
        } else if (words[0].starts_with(flag + "=")) {
            course = words[0].substr(flag.size() + 1);
        } else {
            break;
        }
    }
    return course;
}

/// Spells out the short ways of calling: no command means grade, and `help X` means `X --help`.
void SpellOut(std::vector<std::string>& words) {
    const std::string first = words.empty() ? "--" : words.front();
    if (first == "help" || first == "--help" || first == "-h") {
        words.erase(words.begin());
        words.emplace_back("--help");
    } else if (first.starts_with("--") && !Closest(first, {"--version", "--help"})) {
        words.insert(words.begin(), "grade");
    }
}

int ParseAndRun(std::vector<std::string> words) {
    const std::optional<std::string> course = TakeLeadingCourse(words);
    SpellOut(words);
    Arguments arguments{{words.rbegin(), words.rend()}, course};
    Command chosen{.run = RunOverview,
                   .examples = {"watch", "check NAME", "show -7", "grade --help"}};
    for (const Command& command : kCommands) {
        if (command.name == words.front()) chosen = command;
    }
    if (!chosen.name.empty()) arguments.words.pop_back();
    CLI::App app(chosen.summary, std::string(Trim("bitlab " + chosen.name)));
    app.get_formatter()->label("TEXT", "");
    try {
        return chosen.run(app, arguments);
    } catch (const CLI::CallForHelp&) {
        std::cout << app.help()
                  << (chosen.name.empty() ? "\nWith no command, bitlab grades exercises/.\n" : "\n")
                  << Examples(app.get_name(), chosen.examples, arguments);
        return kGraded;
    } catch (const CLI::Success& version) {
        return app.exit(version);
    } catch (const CLI::ParseError& error) {
        throw UserError(Complaint(app, error, arguments));
    }
}

}  // namespace
}  // namespace bitlab

int main(int argc, char** argv) {
    using namespace bitlab;
    std::setlocale(LC_CTYPE, "C.UTF-8");  // libarchive converts file names to the locale
    return RunAndReportErrors(
        [&] {
            return ParseAndRun({argv + 1, argv + argc});
        },
        " bitlab doctor may say more.");
}
