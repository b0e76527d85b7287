#include <CLI/CLI.hpp>
#include <clocale>
#include <csignal>
#include <iostream>

#include "cli/command.hpp"
#include "reports/github.hpp"
#include "student/work.hpp"
#include "support/error.hpp"
#include "support/interrupt.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

void Declare(CLI::App& app, const Option& option) {
    CLI::Option* declared = nullptr;
    if (auto* const* flag = std::get_if<bool*>(&option.target)) {
        declared = app.add_flag(option.name, **flag, option.help);
    } else if (auto* const* text = std::get_if<std::string*>(&option.target)) {
        declared = app.add_option(option.name, **text, option.help);
    } else {
        auto& list = *std::get<std::vector<std::string>*>(option.target);
        declared = app.add_option(option.name, list, option.help);
        if (option.name.starts_with('-')) declared->allow_extra_args(false);
    }
    declared->type_name(option.value_name)->required(option.required);
}

void Declare(CLI::App& app, Command& command) {
    const Command::Help help = command.Describe();
    CLI::App* parser = app.add_subcommand(help.name, help.summary)->group(help.audience);
    for (const Option& option : command.Options()) Declare(*parser, option);
}

/// What ends the help of `command`, or the overview if that is null. It is no footer of CLI11's,
/// because newer versions reflow those and would break a command in two.
std::string Examples(const Command* command) {
    if (command != nullptr)
        return "\nExamples:\n  " + Join(command->Describe().examples, "\n  ") + "\n";
    return "\nWith no command, bitlab grades exercises/.\n"
           "Examples:\n  bitlab watch\n  bitlab check div2\n  bitlab show -7\n  bitlab grade "
           "--help\n";
}

/// The parser's complaint, or a better one if a command or flag is unknown.
std::string Complaint(CLI::App& app, const CLI::ParseError& error) {
    const bool has_command = !app.get_subcommands().empty();
    const CLI::App& parser = has_command ? *app.get_subcommands().front() : app;
    const std::string help =
        " See bitlab " + (has_command ? parser.get_name() + " " : "") + "--help.";
    const std::vector<std::string> extras = app.remaining(true);
    if (extras.empty()) return error.what() + ("." + help);
    if (!has_command) {
        const Course course = LoadCourse(Kit::Locate());
        if (const Exercise* exercise = FindExerciseMeant(course, extras.front())) {
            return exercise->name + " is an exercise. Did you mean bitlab check " + exercise->name +
                   "?";
        }
    }
    std::vector<std::string> known;
    for (const CLI::App* command : parser.get_subcommands({})) known.push_back(command->get_name());
    for (const CLI::Option* option : parser.get_options()) {
        if (!option->get_positional()) known.push_back(option->get_name());
    }
    return "did not expect \"" + extras.front() + "\"." + DidYouMean(extras.front(), known) + help;
}

/// Spells out the short ways of calling: no command means grade, and `help X` means `X --help`.
std::vector<std::string> InFull(std::vector<std::string> arguments, const CLI::App& app) {
    if (arguments.empty()) return {"grade"};
    const std::string first = arguments.front();
    if (first == "help") {
        arguments.erase(arguments.begin());
        arguments.emplace_back("--help");
    } else if (first.starts_with("--") &&
               app.get_subcommand("grade")->get_option_no_throw(first.substr(0, first.find('='))) !=
                   nullptr &&
               app.get_option_no_throw(first) == nullptr) {
        arguments.insert(arguments.begin(), "grade");
    }
    return arguments;
}

int ParseAndRun(std::vector<std::string> arguments) {
    CLI::App app("bitlab: a C++ lab on bitwise operations and sets as integers.", "bitlab");
    app.set_version_flag("--version", "bitlab " + Version());
    app.require_subcommand(1);
    const auto commands = AllCommands();
    for (const auto& command : commands) Declare(app, *command);

    arguments = InFull(std::move(arguments), app);
    std::reverse(arguments.begin(), arguments.end());  // CLI11 consumes from the back
    const auto chosen = [&]() -> Command* {
        for (const auto& command : commands) {
            if (app.got_subcommand(command->Describe().name)) return command.get();
        }
        return nullptr;
    };
    try {
        app.parse(arguments);
    } catch (const CLI::CallForHelp&) {
        std::cout << app.help() << Examples(chosen());
        return kGraded;
    } catch (const CLI::Success& version) {
        return app.exit(version);
    } catch (const CLI::ParseError& error) {
        throw UserError(Complaint(app, error));
    }
    return chosen()->Run();
}

}  // namespace
}  // namespace bitlab

int main(int argc, char** argv) {
    using namespace bitlab;
    std::setlocale(LC_CTYPE, "C.UTF-8");  // libarchive converts file names to the locale
    DeferInterrupts();
    try {
        return ParseAndRun({argv + 1, argv + argc});
    } catch (const Interrupted&) {
        // Dying of the signal, and not exiting, is what makes a calling shell stop too.
        std::signal(PendingInterrupt(), SIG_DFL);
        std::raise(PendingInterrupt());
    } catch (const UserError& error) {
        std::cerr << "bitlab: " << WithoutWorkflowCommands(Printable(error.what())) << '\n';
        return kWrongCall;
    } catch (const std::exception& error) {
        std::cerr << "bitlab: " << WithoutWorkflowCommands(Printable(error.what()))
                  << "\nThis is a fault of the grader or its machine, not of the work graded. "
                     "bitlab doctor may say more.\n";
    }
    return kGraderFault;
}
