#include "student/commands.hpp"

#include <csignal>
#include <iostream>

#include "support/error.hpp"
#include "support/interrupt.hpp"
#include "support/text.hpp"
#include "terminal/terminal.hpp"
#include "terminal/terminal_style.hpp"

namespace bitlab {

int RunAndReportErrors(const std::function<int()>& command, const std::string& advice) {
    DeferInterrupts();
    try {
        return command();
    } catch (const Interrupted&) {
        // A calling shell stops too only if we die of the signal, so an exit would not do.
        std::signal(PendingInterrupt(), SIG_DFL);
        std::raise(PendingInterrupt());
    } catch (const UserError& error) {
        std::cerr << "bitlab: " << WithoutWorkflowCommands(Printable(error.what())) << '\n';
        return kWrongCall;
    } catch (const std::exception& error) {
        std::cerr << "bitlab: " << WithoutWorkflowCommands(Printable(error.what()))
                  << "\nThis is a fault of the grader or its machine. The submitted work is not "
                     "the cause."
                  << advice << '\n';
    }
    return kGraderFault;
}

int StatusOfCheck(const Result& result, bool was_named) {
    for (const ExerciseResult& exercise : result.exercises) {
        if (exercise.status != Status::kPassed && (!exercise.bonus || was_named)) return kNotPassed;
    }
    return kGraded;
}

void PrintHints(const std::string& name, const Hints& hints, const std::string& typed_level) {
    const std::size_t level = typed_level.empty()
                                  ? hints.NextLevel()
                                  : ParseWholeNumber("--level", typed_level, 1, hints.size());
    const TerminalStyle style = TerminalStyle::For(kStandardOutput);
    const std::string step =
        level < hints.size() ? "try it, and if you are still stuck, run ./bitlab hint " + name
                             : "that was the last hint. Try it, then run ./bitlab check " + name;
    PrintNow(hints.Reveal(1, level, style) + NextStepLine(step, style));
}

}  // namespace bitlab
