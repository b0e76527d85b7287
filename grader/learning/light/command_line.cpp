#include "light/command_line.hpp"

#include <algorithm>

#include "course/summary.hpp"
#include "feedback/next_step.hpp"
#include "light/light_checker.hpp"
#include "student/commands.hpp"
#include "student/watch.hpp"
#include "student/work.hpp"
#include "suite/spec.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "terminal/phrases.hpp"
#include "terminal/terminal.hpp"

namespace bitlab {
namespace {

constexpr const char* kLightHelp =
    R"(bitlab: a C++ lab on bitwise operations and sets as integers. This is its light route.

  ./bitlab check [NAME]  Check one exercise or all, then your tests; exits with 1 until they pass
  ./bitlab watch         Guide you through the exercises, and check each file when you save it
  ./bitlab hint NAME     Show an exercise's next hint; with --level N, the first N hints
  ./bitlab show VALUE    Show a 32-bit value as bits, hex, signed, unsigned and set

check and watch take --seed N for other random inputs, and --dir DIR for your own work in another
folder. Your code runs without a sandbox here, so never check code that you do not trust.

All other commands need the full grader: see docs/students.md.
)";

/// The words after a command, sorted into flags with their values, and the rest.
struct Arguments {
    Arguments(const std::vector<std::string>& words, const std::vector<std::string>& known_flags,
              std::size_t most_plain) {
        for (std::size_t i = 2; i < words.size(); ++i) {
            const std::string& word = words[i];
            const std::string flag = word.substr(0, word.find('='));
            const bool is_known = std::count(known_flags.begin(), known_flags.end(), flag) > 0;
            if (flag == "--rubric")
                throw UserError("only the full grader reads a rubric. Leave out --rubric.");
            if (!word.starts_with("--") && plain.size() < most_plain) {
                plain.push_back(word);
            } else if (!is_known) {
                throw UserError(Format("did not expect \"{}\".{} See bitlab --help.", word,
                                       DidYouMean(word, known_flags)));
            } else if (flag != word) {
                flags[flag] = word.substr(flag.size() + 1);
            } else if (flag != "--no-cache") {
                if (++i == words.size()) throw UserError(flag + " needs a value after it.");
                flags[flag] = words[i];
            }
        }
    }

    std::map<std::string, std::string> flags;
    std::vector<std::string> plain;
};

/// The last two change nothing here. They are accepted so that a script works on both routes.
const std::vector<std::string> kCheckingFlags = {"--dir", "--seed", "--jobs", "--no-cache"};

Course CourseFor(const LightSetup& setup, Arguments& arguments) {
    Course course = LoadSummary(setup.kit());
    if (const std::string& seed = arguments.flags["--seed"]; !seed.empty())
        course.seed = ParseWholeNumber("--seed", seed, 0, UINT64_MAX);
    return course;
}

fs::path WorkFor(const LightSetup& setup, Arguments& arguments) {
    const std::string& dir = arguments.flags["--dir"];
    if (!IsOwnWork(setup.kit(), PathFromUtf8(dir))) {
        PrintNow(RunNoteLines({"The light check has no sandbox to protect your files. Use it only "
                               "for your own work."},
                              TerminalStyle::For(kStandardOutput)));
    }
    return WorkAt(setup.kit(), dir);
}

/// Prints each verdict as soon as it is known, because compiling a student's tests takes seconds.
int CheckCommand(const LightSetup& setup, Arguments arguments) {
    const Course course = CourseFor(setup, arguments);
    const bool is_named = !arguments.plain.empty();
    const std::vector<Exercise> chosen =
        is_named ? std::vector{ExerciseMeant(course, arguments.plain[0])} : course.exercises;
    const LightChecker checker(setup, course);
    const Tree work = checker.WithoutSpareStubs(LoadSubmission(WorkFor(setup, arguments)));
    const TerminalStyle style = TerminalStyle::For(kStandardOutput);
    Result result = checker.EmptyResult(work);
    for (const Exercise& exercise : chosen) {
        ExerciseResult checked = checker.CheckHeader(work, exercise);
        if (checked.bonus && !is_named && !IsStarted(checked)) continue;
        if (is_named || IsStarted(checked) || HasRemarks(checked)) {
            PrintNow(CheckedExercise(checked, style));
            if (checked.status == Status::kPassed) checker.CheckTests(work, exercise, checked);
            PrintNow(OwnTestLines(checked.mutants, style) + "\n");
        }
        result.exercises.push_back(std::move(checked));
    }
    result.next_step = NextStep(result, false, !is_named);
    PrintNow(CheckSummary(result, style));
    return StatusOfCheck(result, is_named);
}

void WatchCommand(const LightSetup& setup, Arguments arguments) {
    const Course course = CourseFor(setup, arguments);
    Watch(course, LightChecker(setup, course), WorkFor(setup, arguments), 1);
}

void HintCommand(const LightSetup& setup, Arguments arguments) {
    const Course course = LoadSummary(setup.kit());
    if (arguments.plain.empty())
        throw UserError("name an exercise, as in bitlab hint " + course.exercises[0].name + ".");
    const std::string& name = ExerciseMeant(course, arguments.plain[0]).name;
    PrintHints(name, LightChecker(setup, course).HintsFor(name), arguments.flags["--level"]);
}

int Dispatch(const std::vector<std::string>& words) {
    const auto has = [&](const char* word) {
        return std::count(words.begin(), words.end(), word) > 0;
    };
    const std::string command = words.size() > 1 ? words[1] : "help";
    const LightSetup setup(words[0]);
    CompleteSpecs();
    if (std::any_of(words.begin(), words.end(),
                    [](const std::string& word) { return word.starts_with("--course"); })) {
        throw UserError(
            "only the full grader loads another course. Leave out --course, and work in that "
            "course's handout.");
    }
    if (command == "help" || has("--help") || has("-h")) {
        PrintNow(kLightHelp);
    } else if (command == "--version") {
        PrintNow("bitlab " + Version() + "\n");
    } else if (command == "check") {
        return CheckCommand(setup, {words, kCheckingFlags, 1});
    } else if (command == "watch") {
        WatchCommand(setup, {words, kCheckingFlags, 0});
    } else if (command == "hint") {
        HintCommand(setup, {words, {"--level"}, 1});
    } else if (command == "show") {
        if (words.size() == 2) throw UserError("give a value, as in bitlab show -7.");
        PrintValue({words.begin() + 2, words.end()});
    } else {
        throw UserError(Format("the light route has no command \"{}\".{} See bitlab --help.",
                               command, DidYouMean(command, {"check", "watch", "hint", "show"})));
    }
    return kGraded;
}

}  // namespace

int RunLightCommand(int argc, char** argv) {
    return RunAndReportErrors(
        [&] { return Dispatch(ArgumentsInUtf8(argc, argv)); },
        " If it happens again, delete the folder build/light and start again.");
}

}  // namespace bitlab
