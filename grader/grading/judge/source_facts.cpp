#include "judge/source_facts.hpp"

#include <algorithm>
#include <tuple>

#include "judge/known_answers.hpp"
#include "judge/linked_code.hpp"
#include "suite/spec.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// Once the compiler has got through the code, the scanner may take so many times its time limit.
constexpr double kPatience = 8;
constexpr double kScannerMegabytes = 4096;

bool IsInScratch(std::string_view name, const Build& build) {
    std::error_code ignored;
    return build.staged().IndexOf(name) ||
           (!name.starts_with('/') && fs::is_regular_file(build.scratch() / name, ignored));
}

Flags ScannerCommand(const Machine& machine) {
    // Clang's own limits are lower than GCC's.
    return Flags{machine.kit.lib / kScanner, "-ferror-limit=0", "-fbracket-depth=1000000",
                 "-fconstexpr-steps=100000000"} +
           FlagsForClang(machine);
}

bool IsPuzzle(const Rules& rules) {
    return rules.max_operators || std::ranges::count(rules.forbid, fact::kLoop) > 0 ||
           std::ranges::count(rules.forbid, fact::kBranch) > 0;
}

Flags SurveyOptions(const Exercise& exercise) {
    if (!IsPuzzle(exercise.rules)) return {};
    return FindSpec(exercise.name).prints ? Flags{"--puzzle", "--prints"} : Flags{"--puzzle"};
}

}  // namespace

bool HasRules(const Exercise& exercise) {
    const Rules& rules = exercise.rules;
    return rules.require_bitwise || !rules.forbid.empty() || rules.max_operators;
}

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
    // A puzzle's rules ask who calls whom inside the library, which a precompiled header leaves
    // out.
    return Run(IsPuzzle(build_.exercise().rules) ? Flags() : PrecompiledFlags(), 1);
}

SourceFacts Scanner::Complete(SourceFacts first) const {
    if (!first.understood) first = Rescan();
    if (!HasRules(build_.exercise())) return first;
    const std::vector<std::string> linked = OffsetsOfLinked(build_, first.Of(fact::kUnnamed));
    if (linked.empty()) return first;
    build_.scratch().Write("linked.txt", Join(linked, "\n"));
    SourceFacts second = Run({"--linked=linked.txt"}, kPatience);
    // If this scan has stopped early, the first one has found more.
    if (!second.understood && second.all.size() < first.all.size()) second.all = first.all;
    return second;
}

std::string Scanner::FindSites(const Build& build) {
    const Scanner scanner(build, "");
    const Flags command =
        scanner.command_ + scanner.PrecompiledFlags() + Flags{"--sites", "-iquote.", "worker.cpp"};
    return build.machine()
        .Run(build.scratch(), {.command = command,
                               .cpu_seconds = build.exercise().limits.compile_seconds,
                               .memory_megabytes = kScannerMegabytes})
        .output;
}

Flags Scanner::PrecompiledFlags() const {
    if (!LibraryHeader().CopyTo(build_.scratch(), "scanned.pch")) return {};
    return FlagsToReadClangHeader("scanned.pch");
}

SourceFacts Scanner::Rescan() const {
    SourceFacts facts = Run({}, kPatience);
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
    return scanner.Run({}, 1);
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
    return {build_.machine(), build_.LibraryHeader(), command_ + kFlagsToMakeClangHeader};
}

SourceFacts Scanner::Run(const Flags& extra, double patience) const {
    if (text_.empty()) return {.obstacle = "this code is too large once its macros are expanded"};
    build_.scratch().Write("scanned.cpp", text_);
    const ToolRun::Outcome outcome = build_.machine().Run(
        build_.scratch(),
        {.command = command_ + SurveyOptions(build_.exercise()) + extra + Flags{"scanned.cpp"},
         .cpu_seconds = patience * build_.exercise().limits.compile_seconds,
         .memory_megabytes = kScannerMegabytes,
         .output_bytes = std::size_t{256} << 20U});
    SourceFacts facts{.obstacle = outcome.timed_out
                                      ? "reading this code took too long"
                                      : "the program that reads this code stopped before the end"};
    for (const std::string& line : Split(outcome.output, '\n')) {
        const std::vector<std::string> fields = Split(line + "\t", '\t');
        if (fields.size() < 4) continue;
        const auto origin = [&](const std::string& number) {
            const auto index = static_cast<std::size_t>(ParseInteger(number).value_or(0) - 1);
            return index < origins_.size() ? origins_[index] : Origin();
        };
        const Origin first = origin(fields[1]);
        if (fields[0] == fact::kUnderstood) {
            facts.understood = true;
            facts.obstacle.clear();
        } else if (fields[0] == fact::kRejected) {
            const std::string place =
                first.file ? Format("{}:{}: ", build_.staged().files[*first.file].path, first.line)
                           : "";
            facts.obstacle = Format("Clang does not accept this code ({}{})", place,
                                    PrintableLine(fields[3], 120));
        } else if (first.file) {
            // A symbol is never shown, and is of use only if it is whole.
            const std::string name =
                fields[0] == fact::kUnnamed ? fields[3] : PrintableLine(fields[3], 80);
            SourceFact& found = facts.all.emplace_back(
                SourceFact{fields[0], *first.file, first.line, origin(fields[2]).line, name});
            for (std::size_t i = 4; i < fields.size(); ++i)
                found.numbers.push_back(ParseInteger(fields[i]).value_or(0));
        }
    }
    std::ranges::stable_sort(facts.all, {},
                             [](const SourceFact& f) { return std::tie(f.file, f.line); });
    return facts;
}

}  // namespace bitlab
