#include "reports/github.hpp"

#include <fcntl.h>

#include <algorithm>
#include <cstdio>

#include "posix/files.hpp"
#include "reports/checks.hpp"
#include "reports/markdown.hpp"
#include "support/text.hpp"
#include "terminal/terminal_style.hpp"

namespace bitlab {
namespace {

/// GitHub shows only this many errors and this many warnings.
constexpr std::size_t kMaxAnnotations = 10;

std::string EscapedMessage(const std::string& text) {
    return ReplaceAll(ReplaceAll(WithoutWorkflowCommands(Printable(text)), "%", "%25"), "\n",
                      "%0A");
}

std::string EscapedProperty(const std::string& text) {
    return ReplaceAll(ReplaceAll(EscapedMessage(text), ":", "%3A"), ",", "%2C");
}

std::string Annotation(const char* level, const std::string& title, const Message& message,
                       const fs::path& submission) {
    std::string place;
    if (const std::string file = PathInRepository(message.file, submission); !file.empty()) {
        place = Format("file={},line={},", EscapedProperty(file), std::max(message.line, 1));
    }
    const std::string text(Trim(message.text + "\n" + message.detail));
    return Format("::{} {}title={}::{}\n", level, place, EscapedProperty(title),
                  EscapedMessage(text));
}

/// Takes the first of every list, then the second, and so on, so no exercise crowds out another.
std::string AnnotationsInTurn(const std::vector<std::vector<std::string>>& lists) {
    std::vector<std::string> taken;
    for (std::size_t rank = 0; rank < kMaxAnnotations; ++rank) {
        for (const auto& list : lists) {
            if (rank < list.size() && taken.size() < kMaxAnnotations) taken.push_back(list[rank]);
        }
    }
    return Join(taken, "");
}

void AppendToStepSummary(const std::string& markdown) {
    const std::string path = Environment("GITHUB_STEP_SUMMARY");
    const Descriptor file(open(path.c_str(), O_WRONLY | O_APPEND | O_CREAT | O_CLOEXEC, 0666));
    if (file) WriteAll(file, markdown, path);
}

}  // namespace

void ReportToGitHub(const Result& result, const fs::path& submission,
                    const std::string& why_failed) {
    if (!OnGitHubActions()) return;
    std::vector<std::vector<std::string>> errors;
    if (!why_failed.empty()) {
        AppendToStepSummary("**" + why_failed + "**\n\n");
        errors.push_back({Annotation("error", "pass mark", {why_failed}, {})});
    }
    AppendToStepSummary(MarkdownReport(result));
    std::vector<std::vector<std::string>> warnings;
    for (const ExerciseResult& exercise : result.exercises) {
        if (exercise.status == Status::kNotStarted) continue;
        errors.emplace_back();
        warnings.emplace_back();
        for (const Message& problem : exercise.problems) {
            errors.back().push_back(Annotation("error", exercise.name, problem, submission));
        }
        for (const Check& check : ChecksOf(exercise)) {
            if (!exercise.problems.empty() || check.verdict != Check::kFailed) continue;
            errors.back().push_back(
                Annotation("error", exercise.name + " " + check.name, check.why, submission));
        }
        for (const Message& note : exercise.notes) {
            warnings.back().push_back(Annotation("warning", exercise.name, note, submission));
        }
    }
    std::fputs((AnnotationsInTurn(errors) + AnnotationsInTurn(warnings)).c_str(), stdout);
}

void ReportToGitHub(const std::string& title, const std::string& text,
                    const std::vector<std::string>& warnings) {
    if (!OnGitHubActions()) return;
    constexpr std::size_t kMostBytes = 200'000;
    AppendToStepSummary("## " + title + "\n\n" + MarkdownBlock(text, kMostBytes));
    for (std::size_t i = 0; i < std::min(warnings.size(), kMaxAnnotations); ++i)
        std::fputs(Annotation("warning", title, {warnings[i]}, {}).c_str(), stdout);
}

}  // namespace bitlab
