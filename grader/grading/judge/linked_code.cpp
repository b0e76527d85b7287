#include "judge/linked_code.hpp"

#include <cxxabi.h>

#include <algorithm>
#include <cstdlib>
#include <map>
#include <memory>
#include <set>

#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// A file of the student's, and a line in it.
using SourceLine = std::pair<std::size_t, int>;

/// Returns what `tool`, with `arguments`, prints about the checked worker.
std::string ReadWorkerWith(const fs::path& tool, const Flags& arguments, const Build& build) {
    const ToolRun::Outcome outcome = build.machine().Run(
        build.scratch(), {.command = Flags{Require(tool, "binutils")} + arguments,
                          .cpu_seconds = kTrustedCompileSeconds,
                          .output_bytes = std::size_t{64} << 20U});
    if (outcome.succeeded) return outcome.output;
    throw Fault(tool.string() + " cannot read a program. Install binutils again. It said:\n" +
                Printable(outcome.output, 500));
}

/// Reads a place such as "/folder/file.hpp:12 (discriminator 1)".
std::optional<SourceLine> ReadSourceLine(const std::string& place, const Staged& staged) {
    const std::size_t colon = place.rfind(':');
    if (colon == std::string::npos) return std::nullopt;
    const std::optional<std::size_t> file = staged.IndexOf(place.substr(0, colon));
    if (!file) return std::nullopt;
    return SourceLine{*file, std::atoi(place.c_str() + colon + 1)};
}

std::string Demangled(const std::string& symbol) {
    const std::unique_ptr<char, void (*)(void*)> text(
        abi::__cxa_demangle(symbol.c_str(), nullptr, nullptr, nullptr), std::free);
    return text ? text.get() : symbol;
}

std::string WithoutTemplateArguments(const std::string& signature) {
    std::string rest;
    int depth = 0;
    for (const char letter : signature) {
        if (letter == '<') ++depth;
        if (depth == 0) rest += letter;
        if (letter == '>' && depth > 0) --depth;
    }
    return rest;
}

/// Returns whether `symbol` stands for a function that is called `name`.
bool IsCalled(const std::string& symbol, const std::string& name) {
    const std::string signature = ReplaceAll(Demangled(symbol), "[abi:cxx11]", "");
    if (name.starts_with("operator")) {
        return Contains(signature, name + "(") || Contains(signature, name + " <") ||
               (!name.ends_with('<') && Contains(signature, name + "<"));
    }
    const std::string plain = WithoutTemplateArguments(signature);
    return Contains(plain, "::" + name + "(") || Contains(" " + plain, " " + name + "(");
}

/// The functions that the linker has kept in the checked worker.
class LinkedFunctions {
public:
    explicit LinkedFunctions(const Build& build) {
        const Flags arguments = {"--defined-only", "--line-numbers", "--format=posix",
                                 Build::WorkerProgram(BuildMode::kChecked)};
        // Each line is: SYMBOL TYPE ADDRESS SIZE, and then a tab and the place if that is known.
        for (const std::string& line :
             Split(ReadWorkerWith(build.machine().tools.nm, arguments, build), '\n')) {
            const std::string symbol = line.substr(0, line.find(' '));
            symbols_.insert(symbol);
            if (const auto place = ReadSourceLine(line.substr(line.find('\t') + 1), build.staged()))
                by_line_.emplace(*place, symbol);
        }
        if (!symbols_.contains("main"))
            throw Fault("nm finds no main() in a program. Install the package binutils again.");
    }

    /// `function` is a fact of the kind kUnnamed.
    bool Has(const SourceFact& function) const {
        const std::string& name = function.name;
        if (name.starts_with("_Z")) return symbols_.contains(name);
        const auto first = by_line_.lower_bound({function.file, function.line});
        const auto end =
            by_line_.upper_bound({function.file, std::max(function.line, function.last_line)});
        return std::any_of(first, end, [&](const auto& entry) {
            return entry.second == name || IsCalled(entry.second, name);
        });
    }

private:
    std::set<std::string> symbols_;
    std::multimap<SourceLine, std::string> by_line_;
};

}  // namespace

std::vector<std::string> OffsetsOfLinked(const Build& build,
                                         const std::vector<SourceFact>& unnamed) {
    if (unnamed.empty()) return {};
    const LinkedFunctions linked(build);
    std::vector<std::string> offsets;
    for (const SourceFact& function : unnamed) {
        if (linked.Has(function)) offsets.push_back(std::to_string(function.numbers.at(0)));
    }
    return offsets;
}

std::vector<SourceFact> FactsOf(const BinaryFormatCalls& calls, const Build& build,
                                const SourceFacts& scanned) {
    const std::vector<SourceFact> judged = scanned.Of(fact::kWork);
    std::vector<SourceFact> facts;
    for (const auto& [address, name] : {std::pair(calls.printed, fact::kPrintedBinary),
                                        std::pair(calls.into_string, fact::kBinaryInString)}) {
        if (address == 0) continue;
        const Flags arguments = {"-e", Build::WorkerProgram(BuildMode::kChecked),
                                 "0x" + Hex(address, 1)};
        const std::string place = ReadWorkerWith(build.machine().tools.addr2line, arguments, build);
        // A stray pointer can write to the channel too, but hardly the address of a line of code.
        if (place.starts_with("??")) continue;
        const SourceLine where = ReadSourceLine(place, build.staged()).value_or(SourceLine());
        const auto is_there = [&](const SourceFact& work) {
            return SourceLine(work.file, work.line) == where;
        };
        // An initialiser that has nothing to do with the answer may have made the string.
        if (address == calls.into_string && where.second != 0 && scanned.understood &&
            std::ranges::none_of(judged, is_there))
            continue;
        facts.push_back({fact::kBinaryFormat, where.first, where.second, where.second, name});
    }
    return facts;
}

}  // namespace bitlab
