#include "feedback/compile_errors.hpp"

#include <algorithm>
#include <array>
#include <cctype>

#include "feedback/diagnostics.hpp"
#include "suite/spec.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

struct Lookalike {
    char32_t first;
    char32_t last;
    const char* advice;
};

constexpr std::array<Lookalike, 8> kLookalikes = {{
    {0x2018, 0x201F,
     "is a curly quote, as word processors and web pages make them. Type a straight ' or \" "
     "instead"},
    {0xFF01, 0xFF5E,
     "is a full-width character. Switch your keyboard to English input and type it again"},
    {0x3000, 0x3011,
     "is a full-width space or punctuation mark. Switch your keyboard to English input and type it "
     "again"},
    {0x2010, 0x2015, "is a dash, as word processors make them. Type a minus sign instead"},
    {0x2212, 0x2212, "only looks like a minus sign. Type a plain - instead"},
    {0x00A0, 0x00A0,
     "is a no-break space, which comes with code pasted from a web page. Type the spaces again"},
    {0x2000, 0x200F,
     "is an invisible character, which comes with pasted code. Type the line again"},
    {0x037E, 0x037E, "is a Greek question mark. Type a semicolon instead"},
}};

std::string ExplainLookalike(std::string_view line) {
    line = line.substr(0, line.find("//"));
    while (!line.empty()) {
        const std::size_t size = std::max<std::size_t>(Utf8Length(line), 1);
        char32_t code = static_cast<unsigned char>(line[0]) & (0x7FU >> size);
        for (const char byte : line.substr(1, size - 1))
            code = code << 6U | (static_cast<unsigned char>(byte) & 0x3FU);
        for (const Lookalike& kind : kLookalikes) {
            if (size == 1 || code < kind.first || code > kind.last) continue;
            return Format("The character {} (U+{}) {}.", Printable(line.substr(0, size)),
                          Hex(code, 4), kind.advice);
        }
        line.remove_prefix(size);
    }
    return "";
}

std::string Quoted(const std::string& text) {
    const std::size_t open = text.find_first_of("'`");
    return text.substr(open + 1, text.rfind('\'') - open - 1);
}

std::string ExplainMissingHeader(const std::string& line) {
    const std::size_t open = line.find_first_of("<\"");
    const std::string name =
        PrintableLine(line.substr(open + 1, line.find_first_of(">\"", open + 1) - open - 1));
    if (IsWindowsHeader(name)) {
        return name +
               " exists only on Windows and is not part of C++. Remove the #include, and the code "
               "that uses it.";
    }
    return name +
           " is neither a standard header nor a file that you handed in. Check its name, or hand "
           "it in too.";
}

/// Explains two common mistakes of beginners, for which GCC's own messages are hard to read.
std::string ExplainCommonSlip(const std::string& error) {
    for (const char* bitwise : {"&", "|", "^", ">>"}) {
        if (error.starts_with(Format("no match for 'operator{}'", bitwise)) &&
            Contains(error, "(operand types are 'std::basic_ostream")) {
            return Format(
                "C++ works out the stream's << before the {} here. Put parentheses around the "
                "whole value that you print.",
                bitwise);
        }
    }
    const std::size_t target = error.rfind("int' to '");
    if (!error.starts_with("could not convert") || target == std::string::npos) return "";
    const std::string type = Quoted(error.substr(error.find(" to '", target)));
    if (type.find_first_of(":*&<") != std::string::npos) return "";
    return Format(
        "This gives a number where a {0} is needed. Build one with a constructor, as in {0}(...).",
        PrintableLine(type));
}

/// Returns what can be told from the first error alone, or "" if it tells nothing.
std::string ExplainError(const Diagnostic& error, const Staged& staged) {
    if (error.text.starts_with("undefined reference")) {
        return Quoted(error.text) +
               " is declared but never defined. Give it a body in the header, or remove the "
               "declaration.";
    }
    if (!error.file) return "";
    const std::vector<std::string> lines = Split(staged.files[*error.file].text, '\n');
    if (error.line < 1 || error.line > std::ssize(lines)) return "";
    const std::string& line = lines[static_cast<std::size_t>(error.line) - 1];
    if (Trim(line).starts_with('#') && Contains(line, "include") &&
        line.find_first_of("<\"") != std::string::npos) {
        for (const char* sign : {"No such file", "not found", "Permission denied", "Cannot open"}) {
            if (Contains(error.text, sign)) return ExplainMissingHeader(line);
        }
    }
    const std::string lookalike = ExplainLookalike(line);
    return lookalike.empty() ? ExplainCommonSlip(error.text) : lookalike;
}

std::vector<std::string> Identifiers(const Staged& staged) {
    std::set<std::string> names;
    for (std::size_t i = 0; i < staged.header_files; ++i) {
        for (const std::string& line : Split(staged.files[i].text, '\n')) {
            std::string code = line.substr(0, line.find("//"));
            std::replace_if(
                code.begin(), code.end(),
                [](unsigned char c) { return std::isalnum(c) == 0 && c != '_'; }, ' ');
            for (const std::string& name : Split(code, ' ')) names.insert(name);
        }
    }
    return {names.begin(), names.end()};
}

/// The header compiles alone, so the error means that it lacks what the adapter calls.
std::string ExplainInterface(const Staged& staged, const std::string& errors,
                             const std::string& symbol, const std::string& declaration) {
    const std::vector<std::string> names = Identifiers(staged);
    if (std::count(names.begin(), names.end(), symbol) == 0) {
        const auto near = Closest(symbol, names);
        return Format("The header has no {}{}. It must define: {}", symbol,
                      near ? ", only " + *near + " (the spelling must be exact)" : "", declaration);
    }
    if (Contains(errors, "not declared") || Contains(errors, "undeclared") ||
        Contains(errors, "unknown type")) {
        return Format(
            "{} cannot be found from outside. Outside any namespace, class or comment, define: {}",
            symbol, declaration);
    }
    return Format("Your {} cannot be used the way the exercise asks. Its signature must be: {}",
                  symbol, declaration);
}

/// The linker knows no line for a declaration, so this looks for its name.
int LineOfDeclaration(const Diagnostic& error, const StagedFile& header) {
    if (!error.text.starts_with("undefined reference")) return 0;
    std::string name = Quoted(error.text);
    name.resize(std::min(name.find('('), name.size()));
    name.erase(0, name.rfind(':') + 1);
    const std::vector<std::string> lines = Split(header.text, '\n');
    const auto found = std::find_if(lines.begin(), lines.end(), [&](const std::string& line) {
        return Contains(line, name) && Trim(line).ends_with(';') && !Contains(line, "return");
    });
    return found == lines.end() ? 0 : static_cast<int>(found - lines.begin()) + 1;
}

Message Explain(const Staged& staged, const std::string& output, std::size_t file,
                const std::string& otherwise) {
    const std::vector<Diagnostic> diagnostics = ParseDiagnostics(output, staged);
    const auto first = std::find_if(diagnostics.begin(), diagnostics.end(),
                                    [](const Diagnostic& one) { return one.is_error; });
    if (first == diagnostics.end()) return staged.At(file, 0, otherwise);
    const std::string sentence = ExplainError(*first, staged);
    const int line = first->file ? first->line : LineOfDeclaration(*first, staged.files[file]);
    Message message =
        staged.At(first->file.value_or(file), line, sentence.empty() ? otherwise : sentence);
    message.detail = FirstErrors(diagnostics, staged);
    return message;
}

}  // namespace

Message ExplainHeaderErrors(const Attempt& attempt, const std::string& output,
                            const std::optional<std::string>& errors_alone) {
    const Spec& spec = FindSpec(attempt.exercise().name);
    const Staged& staged = attempt.staged();
    const std::string plain =
        "This does not compile. Start by fixing the first error: it often causes the others.";
    if (errors_alone) return Explain(staged, *errors_alone, 0, plain);

    // An error inside the student's file can still wait for a template to be used.
    const std::vector<Diagnostic> diagnostics = ParseDiagnostics(output, staged);
    const bool is_inside =
        std::any_of(diagnostics.begin(), diagnostics.end(),
                    [](const Diagnostic& one) { return one.is_error && one.file; });
    return Explain(
        staged, output, 0,
        is_inside ? plain : ExplainInterface(staged, output, spec.symbol, spec.declaration));
}

bool IsWindowsHeader(const std::string& name) {
    return Contains(" conio.h windows.h stdafx.h pch.h intrin.h dos.h tchar.h ",
                    " " + Lower(name) + " ");
}

Message ExplainTestErrors(const Staged& staged, const std::string& output) {
    return Explain(staged, output, staged.header_files, "Your tests do not compile.");
}

}  // namespace bitlab
