#pragma once

#include <CLI/CLI.hpp>
#include <optional>
#include <string>
#include <vector>

#include "course/kit.hpp"

// A command declares its options in `app`, parses the arguments, does its work and returns an
// ExitStatus. It throws UserError, Fault, or what CLI11 throws for --help and for a wrong call.

namespace bitlab {

struct Arguments {
    /// These follow the command's name. They are in reverse order, as CLI11 takes them.
    std::vector<std::string> words;
    /// This is the value of --course, which a course's launcher puts before the command.
    std::optional<std::string> course;

    /// Adds --course to the options of `app`, parses the words, and returns the kit that they
    /// choose.
    Kit Parse(CLI::App& app);
};

int RunCheck(CLI::App& app, Arguments& arguments);
int RunWatch(CLI::App& app, Arguments& arguments);
int RunTrace(CLI::App& app, Arguments& arguments);
int RunHint(CLI::App& app, Arguments& arguments);
int RunShow(CLI::App& app, Arguments& arguments);
int RunGrade(CLI::App& app, Arguments& arguments);

int RunClass(CLI::App& app, Arguments& arguments);
int RunMerge(CLI::App& app, Arguments& arguments);

int RunHandout(CLI::App& app, Arguments& arguments);
int RunExport(CLI::App& app, Arguments& arguments);
int RunAutograde(CLI::App& app, Arguments& arguments);

int RunInit(CLI::App& app, Arguments& arguments);
int RunNew(CLI::App& app, Arguments& arguments);
int RunVerify(CLI::App& app, Arguments& arguments);
int RunDoctor(CLI::App& app, Arguments& arguments);

}  // namespace bitlab
