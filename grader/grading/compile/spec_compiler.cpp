#include "compile/spec_compiler.hpp"

#include "compile/build.hpp"
#include "posix/hash.hpp"
#include "posix/jobs.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

constexpr const char* kSpecOutput = "out/file";

/// A million calls pass through a spec, so it is optimised. Its names are hidden, so that two specs
/// may use the same ones.
const Flags kSpecFlags = {"-O1", "-fPIC",    "-fvisibility=hidden",   "-w",
                          "-I.", "-include", "model/spec_prelude.hpp"};

/// Returns the headers that a spec may include.
FileTexts HeadersForSpecs(const Kit& kit) {
    FileTexts headers;
    for (const char* wing : {"base", "authoring"}) {
        const fs::path folder = kit.root / "grader" / wing;
        for (const fs::path& path : fs::recursive_directory_iterator(folder)) {
            if (path.extension() == ".hpp")
                headers[path.lexically_relative(folder)] = ReadFile(path);
        }
    }
    return headers;
}

Compiled RunCompiler(const Machine& machine, const Scratch& scratch, const Flags& arguments) {
    return Compilation(machine, scratch,
                       {"out", kTrustedCompileSeconds, arguments + Flags{"-o", kSpecOutput}})
        .Finish();
}

/// Returns the compiler's first errors and the lines that lead to them, without those about the
/// file that we have made up.
std::string FirstErrors(const Compiled& compiled) {
    constexpr std::size_t kMostLines = 8;
    if (compiled.timed_out) return "  The compiler does not finish.";
    std::vector<std::string> lines;
    for (const std::string& line : Split(compiled.output, '\n')) {
        const bool tells = Contains(line, "error") || Contains(line, "required from here") ||
                           Contains(line, "multiple definition") || Contains(line, "previous");
        if (tells && !line.starts_with("unit.cpp") && lines.size() < kMostLines)
            lines.push_back("  " + PrintableLine(line.substr(line.starts_with("./") ? 2 : 0), 400));
    }
    return lines.empty() ? Printable(compiled.output, 1500) : Join(lines, "\n");
}

}  // namespace

SpecCompiler::SpecCompiler(const Machine& machine)
    : machine_(machine),
      headers_(HeadersForSpecs(machine.kit)),
      identity_(Fingerprint({Version(), FingerprintOfFiles(headers_), Join(kSpecFlags, " "),
                             machine.tools.compiler, FileIdentity(machine.tools.compiler),
                             machine.VersionOf(machine.tools.compiler),
                             LibraryHeaderIdentity(kGoogleTestHeader)})) {}

std::string SpecCompiler::KeyOf(const SpecUnit& unit) const {
    return Fingerprint(
        {"spec", identity_, Join(unit.files, " "), FingerprintOfFiles(unit.sources)});
}

std::vector<std::string> SpecCompiler::Compile(const std::vector<SpecUnit>& units,
                                               unsigned jobs) const {
    std::vector<std::string> objects(units.size());
    std::vector<std::size_t> open;
    for (std::size_t i = 0; i < units.size(); ++i) {
        objects[i] = machine_.cache.Load(KeyOf(units[i])).value_or("");
        if (objects[i].empty()) open.push_back(i);
    }
    RunJobs(
        open.size(), jobs, [&](std::size_t i) { return CompileOne(units[open[i]]); },
        [&](std::size_t i, const JobOutcome& outcome) {
            objects[open[i]] = outcome.Value();
            machine_.cache.Store(KeyOf(units[open[i]]), outcome.Value());
        });
    return objects;
}

std::string SpecCompiler::Link(const std::string& exercise, const std::string& model,
                               const std::string& suite) const {
    const Scratch scratch(machine_.sandbox);
    scratch.Write("model.o", model);
    scratch.Write("suite.o", suite);
    // With -Bsymbolic the library uses its optimised copy of a template, and not the engine's.
    const Compiled linked = RunCompiler(
        machine_, scratch, {"-shared", "-s", "-Wl,-Bsymbolic,--gc-sections", "model.o", "suite.o"});
    if (linked.succeeded) return ReadFile(scratch / kSpecOutput);
    if (!Contains(linked.output, "multiple definition"))
        throw Fault("the compiler cannot link a shared library. Run bitlab doctor. It said:\n" +
                    Printable(linked.output, 1500));
    throw UserError(
        Format("the model.cpp and the suite.cpp of {} define the same name. Rename one, or make it "
               "inline:\n{}",
               exercise, FirstErrors(linked)));
}

std::string SpecCompiler::CompileOne(const SpecUnit& unit) const {
    const Scratch scratch(machine_.sandbox);
    for (const auto& [path, text] : headers_) scratch.Write(path, text);
    for (const auto& [path, text] : unit.sources) scratch.Write("specs/" + path, text);
    std::string source;
    for (const std::string& file : unit.files) source += Including("specs/" + file);
    scratch.Write("unit.cpp", source);
    Compiled compiled = RunCompiler(machine_, scratch, kSpecFlags + Flags{"-c", "unit.cpp"});
    if (compiled.succeeded) return ReadFile(scratch / kSpecOutput);

    scratch.Write("unit.cpp", Including("suite/suite.hpp"));
    const Compiled canary = RunCompiler(machine_, scratch, kSpecFlags + Flags{"-c", "unit.cpp"});
    if (!canary.succeeded) {
        throw Fault(
            "the compiler cannot build a spec, even an empty one. Run bitlab doctor. It said:\n" +
            Printable(canary.output, 1500));
    }
    for (const auto& [path, text] : unit.sources)
        compiled.output =
            ReplaceAll(compiled.output, "specs/" + path, SpecPath(machine_.kit, path).string());
    throw UserError(unit.complaint + "\n" + FirstErrors(compiled));
}

}  // namespace bitlab
