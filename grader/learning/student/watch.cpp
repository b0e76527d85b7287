#include "student/watch.hpp"

#include "student/saves.hpp"
#include "student/watch_state.hpp"
#include "student/work.hpp"
#include "support/error.hpp"
#include "support/interrupt.hpp"
#include "support/text.hpp"
#include "terminal/progress.hpp"
#include "terminal/terminal.hpp"
#include "terminal/terminal_failure.hpp"

namespace bitlab {
namespace {

constexpr const char* kClearScreen = "\033[H\033[2J";

/// Returns the screen rows that `text` fills, where a line wider than the window takes several.
std::size_t RowsOf(const std::string& text, const TerminalStyle& style) {
    std::size_t rows = 0;
    for (const std::string& line : Split(text, '\n')) {
        rows += 1 + (std::max<std::size_t>(ColumnsOf(line), 1) - 1) / style.width;
    }
    return rows;
}

/// Cuts `feedback` short to leave room for `footer`, so that the first failure stays on the screen.
std::string CutToFit(const std::string& feedback, const std::string& footer,
                     const TerminalStyle& style) {
    constexpr std::size_t kMinRows = 8;
    const std::size_t taken = RowsOf(footer, style) + 1;  // The cursor takes one more row.
    const std::size_t room = std::max(style.height, taken + kMinRows) - taken;
    if (RowsOf(feedback, style) <= room) return feedback;
    std::string kept;
    for (const std::string& line : Split(feedback, '\n')) {
        if (RowsOf(kept + line + "\n", style) >= room) break;
        kept += line + "\n";
    }
    return kept + style.Paint(Tone::kFaint, "  ... (make the window taller to see the rest)") +
           "\n";
}

class Watcher {
public:
    Watcher(const Course& course, const Checker& checker, const fs::path& folder, unsigned jobs)
        : course_(course),
          checker_(checker),
          jobs_(jobs),
          saves_(folder),
          state_(RunGrader({.check_only = true}), PrintableLine(folder.string())) {}

    void Run() {
        MoveOn();
        for (;;) {
            const char key = keyboard_.Await(saves_.Pause()).value_or('\0');
            ThrowIfInterrupted();
            if (key == 'q' || key == Keyboard::kEndOfInput) return;
            OnKey(key);
            if (Style() != shown_in_) Show();
            if (const auto files = saves_.Poll(); !files.empty()) OnSave(files);
        }
    }

private:
    Result RunGrader(GradeRequest request) const {
        Progress progress(request.check_only || !state_.IsScored() ? "Checking" : "Grading");
        request.jobs = jobs_;
        request.on_progress = std::bind_front(&Progress::Update, &progress);
        return checker_.Grade(saves_.work(), request);
    }

    void OnKey(char key) {
        if (key == 'h') {
            Show(NextHint());
        } else if (key == 'g') {
            Grade({state_.latest()});
            MoveOn();
        } else if (key == 'n') {
            state_.Skip();
            Show();
        } else if (key == 't') {
            ShowWholeTrace();
        }
    }

    void OnSave(const std::vector<std::string>& files) {
        std::vector<std::string> headers;
        std::vector<std::string> tested;
        for (const std::string& file : files) {
            if (IsHeaderName(file)) {
                headers.push_back(file);
            } else if (const Exercise* exercise = FindExerciseMeant(course_, file)) {
                tested.push_back(exercise->name);
            }
        }
        if (!headers.empty()) {
            state_.Record(RunGrader({.only = state_.AffectedBy(headers), .check_only = true}),
                          false);
            state_.TurnTo(headers.front());
        }
        if (!tested.empty()) Grade(tested);
        if (!headers.empty() || !tested.empty()) MoveOn();
    }

    void Grade(const std::vector<std::string>& names) {
        state_.Record(RunGrader({.only = names}), true);
        state_.TurnTo(names.front());
    }

    void MoveOn() {
        if (const std::vector<std::string> due = state_.DueForGrading(); !due.empty()) {
            Show();  // Grading is slow, so show first that the checks pass.
            state_.Record(RunGrader({.only = due}), true);
        }
        state_.MoveOnIfDone();
        Show();
    }

    std::string NextHint() const {
        try {
            const Hints hints = checker_.HintsFor(state_.current());
            const std::size_t level = hints.NextLevel();
            return hints.Reveal(level, level, Style());
        } catch (const UserError& error) {
            return Style().Wrap("", Printable(error.what())) + "\n";
        }
    }

    /// It is printed below the screen, so that the student can scroll through it.
    void ShowWholeTrace() {
        const Failure* failure = state_.FailureToTrace();
        if (failure == nullptr || !state_.IsScored()) return;
        Failure whole = *failure;
        checker_.Trace(saves_.work(), state_.current(), whole, kAllSteps);
        PrintNow("\n" + TracedCallLines(whole, Style()) + "\n" + KeysLine());
    }

    /// Shows the verdict, and then the verdict with its trace.
    void TraceIfDue() {
        Failure* failure = state_.FailureToTrace();
        if (failure == nullptr || !failure->trace.empty() || !state_.IsScored()) return;
        if (Style().interactive)
            PrintNow(kClearScreen + CutToFit(state_.FeedbackLines(Style()), "", Style()));
        checker_.Trace(saves_.work(), state_.current(), *failure, kReportedSteps);
    }

    std::string KeysLine() {
        const bool has_trace = state_.IsScored() && state_.FailureToTrace() != nullptr;
        const std::string keys =
            Format("h: hint   {}g: {} {}   n: next   q: quit", has_trace ? "t: whole trace   " : "",
                   state_.IsScored() ? "grade" : "test", state_.latest());
        return Style().Paint(Tone::kFaint, "Waiting for a save.   " +
                                               (keyboard_.present() ? keys : "Ctrl-C quits.")) +
               "\n";
    }

    void Show(const std::string& hint = "") {
        TraceIfDue();
        const TerminalStyle style = Style();
        shown_in_ = style;
        const std::string footer = "\n" + hint + NextStepLine(state_.NextStep(), style) + "\n" +
                                   state_.ProgressLines(style) + KeysLine();
        PrintNow((style.interactive ? kClearScreen : "\n") +
                 CutToFit(state_.FeedbackLines(style), footer, style) + footer);
    }

    /// The style is detected each time, since the window may have been resized.
    static TerminalStyle Style() { return TerminalStyle::For(kStandardOutput); }

    const Course& course_;
    const Checker& checker_;
    unsigned jobs_;
    TerminalStyle shown_in_;
    Keyboard keyboard_;
    SaveDetector saves_;
    WatchState state_;
};

}  // namespace

void Watch(const Course& course, const Checker& checker, const fs::path& folder, unsigned jobs) {
    Watcher(course, checker, folder, jobs).Run();
}

}  // namespace bitlab
