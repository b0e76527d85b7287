#include "feedback/diagnostics.hpp"

#include <set>

#include "feedback/warnings.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

constexpr std::size_t kDiagnosticsShown = 3;

/// Takes the place from a line that opens with "FILE:LINE", if that file is the student's.
bool ReadPlace(std::string_view line, const Staged& staged, Diagnostic& diagnostic) {
    if (const std::size_t from = line.find("from "); from < line.find(':'))
        line.remove_prefix(from + 5);
    const std::vector<std::string> fields = Split(line.substr(0, 400), ':');
    const auto file = fields.size() < 2 ? std::nullopt : staged.IndexOf(fields[0]);
    const auto number =
        file ? ParseInteger(fields[1].substr(0, fields[1].find(','))) : std::nullopt;
    if (!number) return false;
    diagnostic.file = file;
    diagnostic.line = static_cast<int>(*number);
    return true;
}

std::string InStudentsTerms(std::string_view text, const Staged& staged) {
    return PrintableLine(
        ReplaceAll(staged.WithOwnNames(std::string(text.substr(0, 2000))), "bitlab_", ""), 240);
}

std::vector<Message> Warnings(const std::string& output, const Staged& staged) {
    std::vector<Message> warnings;
    for (const Diagnostic& warning : ParseDiagnostics(output, staged)) {
        if (warning.is_error || !warning.file || warnings.size() == kDiagnosticsShown) continue;
        warnings.push_back(staged.At(*warning.file, warning.line,
                                     "The compiler warns: " + WarningInPlainWords(warning.text)));
    }
    return warnings;
}

}  // namespace

std::vector<Diagnostic> ParseDiagnostics(const std::string& output, const Staged& staged) {
    std::vector<Diagnostic> all;
    std::set<std::string> seen;
    Diagnostic context;  // the student's line that led into a library header
    for (const std::string& line : Split(output, '\n')) {
        Diagnostic diagnostic = context;
        const bool is_placed = ReadPlace(line, staged, diagnostic);
        const std::size_t undefined = line.find("undefined reference to");
        const std::size_t error = line.find("error: ");
        const std::size_t warning = line.find("warning: ");
        const std::size_t start = std::min({undefined, error, warning});
        if (start == std::string::npos) {
            if (is_placed && !Contains(line, "note: ")) context = diagnostic;
            continue;
        }
        context = {};
        diagnostic.is_error = start != warning;
        if (!diagnostic.is_error && !is_placed) continue;
        if (Contains(line, "ld returned") || Contains(line, "linker command failed")) continue;
        const std::size_t words =
            undefined != std::string::npos ? undefined : line.find(' ', start) + 1;
        diagnostic.text = InStudentsTerms(std::string_view(line).substr(words), staged);
        const int place = undefined == std::string::npos ? diagnostic.line : 0;
        if (seen.insert(std::to_string(place) + diagnostic.text).second) all.push_back(diagnostic);
    }
    return all;
}

std::string FirstErrors(const std::vector<Diagnostic>& diagnostics, const Staged& staged) {
    std::vector<std::string> shown;
    Message last;
    for (const Diagnostic& error : diagnostics) {
        if (!error.is_error || shown.size() == kDiagnosticsShown) continue;
        if (!error.file) {
            shown.push_back("error: " + error.text);
            continue;
        }
        const Message place = staged.At(*error.file, error.line, "");
        if (place.line == last.line && place.file == last.file) continue;
        shown.push_back(
            Format("{}:{}: error: {}\n    {}", place.file, place.line, error.text, place.detail));
        last = place;
    }
    return Join(shown, "\n");
}

std::vector<Message> Remarks(const std::string& output, const Staged& staged,
                             const SourceFacts& facts) {
    std::vector<Message> remarks = Warnings(output, staged);
    for (const SourceFact& main : facts.Of(fact::kMain)) {
        std::erase_if(remarks, [&](const Message& warning) {
            return warning.file == staged.files[main.file].path && warning.line >= main.line &&
                   warning.line <= main.last_line;
        });
        remarks.push_back(
            staged.At(main.file, main.line, "Your main() is ignored: the grader has its own."));
    }
    return remarks;
}

}  // namespace bitlab
