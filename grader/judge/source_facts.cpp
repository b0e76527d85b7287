#include "judge/source_facts.hpp"

#include <algorithm>
#include <tuple>

#include "judge/known_answers.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

bool IsInScratch(std::string_view name, const Build& build) {
    std::error_code ignored;
    return build.staged().IndexOf(name) ||
           (!name.starts_with('/') && fs::is_regular_file(build.scratch() / name, ignored));
}

Flags ScannerCommand(const Machine& machine) {
    return Flags{machine.kit.lib / kScanner, "-ferror-limit=0"} + FlagsForClang(machine);
}

}  // namespace

Flags FlagsForClang(const Machine& machine) {
    Flags flags = {"-std=c++20", "-Wno-everything", "-nostdinc++"};
    const std::string search =
        machine.Ask(machine.tools.compiler, {"-E", "-v", "-x", "c++", "/dev/null"});
    for (const std::string& line : Split(search, '\n')) {
        if (line.starts_with(" /") && Contains(line, "/c++/") && fs::is_directory(Trim(line))) {
            flags.push_back("-isystem" + fs::canonical(Trim(line)).string());
        }
    }
    return flags;
}

Scanner::Scanner(const Build& build, std::string text)
    : build_(build), command_(ScannerCommand(build.machine())), text_(std::move(text)) {}

Scanner::Scanner(const Build& build) : Scanner(build, "") {
    KeepOwnLines(build.Preprocess());
}

SourceFacts Scanner::Scan() const {
    return text_.empty() ? SourceFacts() : Run(PrecompiledFlags());
}

std::string Scanner::FindSites(const Build& build) {
    const Scanner scanner(build, "");
    Flags command = scanner.command_ + scanner.PrecompiledFlags() + Flags{"-iquote.", "worker.cpp"};
    command.insert(command.begin() + 1, "--sites");
    return build.machine()
        .Run(build.scratch(),
             {.command = command, .cpu_seconds = build.exercise().limits.compile_seconds})
        .output;
}

Flags Scanner::PrecompiledFlags() const {
    if (!LibraryHeader().CopyTo(build_.scratch(), "scanned.pch")) return {};
    return {"-include-pch", "scanned.pch", "-Xclang", "-fno-validate-pch"};
}

SourceFacts Scanner::Rescan() const {
    SourceFacts facts = text_.empty() ? SourceFacts() : Run({});
    if (facts.understood) {
        LibraryHeader().Discard();
    } else {
        TryTool(Tool::kScanner, build_.machine(), build_.exercise());
    }
    return facts;
}

SourceFacts Scanner::ScanText(const Build& build, const std::string& text) {
    Scanner scanner(build, text);
    for (int line = 1; line <= std::ranges::count(text, '\n'); ++line)
        scanner.origins_.push_back({0, line});
    return scanner.Run({});
}

void Scanner::KeepOwnLines(std::string_view preprocessed) {
    Origin origin;
    bool is_kept = false;
    while (!preprocessed.empty()) {
        const std::string_view line = preprocessed.substr(0, preprocessed.find('\n'));
        preprocessed.remove_prefix(std::min(line.size() + 1, preprocessed.size()));
        const bool is_directive = line.starts_with('#');
        const std::size_t open = is_directive ? line.find('"') : std::string::npos;
        const std::string_view name =
            open == std::string::npos ? ""
                                      : line.substr(open + 1, line.find('"', open + 1) - open - 1);
        // # LINE "FILE" FLAGS
        const auto number = line.starts_with("# ") && open != std::string::npos
                                ? ParseInteger(Trim(line.substr(2, open - 2)))
                                : std::nullopt;
        if (number) {
            is_kept = !name.starts_with('/') && !name.starts_with('<');
            if (is_kept) origin = {build_.staged().IndexOf(name), static_cast<int>(*number)};
        } else if (is_kept) {
            const bool is_done = line.starts_with("#pragma") ||
                                 (line.starts_with("#include") && IsInScratch(name, build_));
            text_.append(is_done ? "" : line).append("\n");
            origins_.push_back(origin);
            ++origin.line;
        }
    }
}

Precompiled Scanner::LibraryHeader() const {
    // Without embedding, Clang would look for the header's source in a deleted scratch folder.
    return {build_.machine(), build_.LibraryHeader(),
            command_ + Flags{"-Xclang", "-fmodules-embed-all-files", "-x", "c++-header"}};
}

SourceFacts Scanner::Run(const Flags& extra) const {
    build_.scratch().Write("scanned.cpp", text_);
    const Launch launch{.command = command_ + extra + Flags{"scanned.cpp"},
                        .cpu_seconds = build_.exercise().limits.compile_seconds};
    SourceFacts facts;
    for (const std::string& line :
         Split(build_.machine().Run(build_.scratch(), launch).output, '\n')) {
        const std::vector<std::string> fields = Split(line + "\t", '\t');
        if (fields.size() != 4) continue;
        facts.understood |= fields[0] == fact::kUnderstood;
        const auto origin = [&](const std::string& number) {
            const auto index = static_cast<std::size_t>(ParseInteger(number).value_or(0) - 1);
            return index < origins_.size() ? origins_[index] : Origin();
        };
        if (const Origin first = origin(fields[1]); first.file) {
            facts.all.push_back({fields[0], *first.file, first.line, origin(fields[2]).line,
                                 PrintableLine(fields[3], 80)});
        }
    }
    std::ranges::stable_sort(facts.all, {},
                             [](const SourceFact& f) { return std::tie(f.file, f.line); });
    return facts;
}

}  // namespace bitlab
