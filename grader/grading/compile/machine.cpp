#include "compile/machine.hpp"

#include <algorithm>

#include "posix/hash.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// A compiler cache would write outside the sandbox, a snap starts through a service outside it,
/// and conda's programs bring a system of their own that they cannot read there.
bool RunsInTheSandbox(const fs::path& program) {
    const fs::path real = fs::canonical(program);
    std::error_code ignored;
    return !Contains(real.filename().string(), "ccache") && real.filename() != "snap" &&
           !fs::exists(real.parent_path().parent_path() / "conda-meta", ignored);
}

/// Returns the first program of this name that runs in the sandbox, or an empty path.
fs::path FindTool(const std::string& name) {
    const auto found = FindProgram(name, RunsInTheSandbox);
    return found ? fs::canonical(*found) : fs::path();
}

fs::path FindCompiler() {
    const std::string chosen = Environment("BITLAB_CXX");
    if (!chosen.empty() && !FindProgram(chosen)) {
        throw UserError("BITLAB_CXX names " + PrintableLine(chosen) +
                        ", which is not a program. Set it to g++ or clang++, or unset it.");
    }
    for (const std::string& name : {chosen, Environment("CXX"), std::string("g++"),
                                    std::string("/usr/bin/g++"), std::string("clang++")}) {
        const fs::path found = FindTool(name);
        if (found.empty()) continue;
        // Clang links C++ only when it is called by a name with ++ in it.
        const bool is_clang = found.filename().string().starts_with("clang");
        return is_clang ? found.parent_path() / "clang++" : found;
    }
    throw Fault("there is no C++ compiler. Install the package g++.");
}

std::vector<fs::path> Installed(const Tools& tools) {
    std::vector<fs::path> all = {tools.compiler, tools.valgrind, tools.gcov,     tools.geninfo,
                                 tools.genhtml,  tools.nm,       tools.addr2line};
    std::erase(all, fs::path());
    return all;
}

std::vector<fs::path> WithKitSecrets(std::vector<fs::path> paths, const Kit& kit) {
    paths.insert(paths.end(), {kit.Solutions(), kit.root / "solutions", CacheFolder()});
    return paths;
}

}  // namespace

Tools Tools::Find() {
    Tools tools{FindCompiler()};
    const fs::path folder = tools.compiler.parent_path();
    const std::string name = tools.compiler.filename();
    tools.is_clang = name == "clang++";
    tools.has_gold = fs::exists("/usr/bin/ld.gold");
    tools.valgrind = FindTool("valgrind");
    // On Debian, valgrind is a script that slows the real program down with debugging libraries.
    if (const fs::path real = FindTool(tools.valgrind.string() + ".bin"); !real.empty()) {
        tools.valgrind = real;
    }
    if (tools.is_clang) {
        tools.gcov = FindTool(folder / "llvm-cov");
    } else {
        tools.gcov = FindTool(
            Contains(name, "g++") ? (folder / ReplaceAll(name, "g++", "gcov")).string() : "");
        if (tools.gcov.empty()) tools.gcov = FindTool("gcov");
    }
    tools.geninfo = FindTool("geninfo");
    tools.genhtml = FindTool("genhtml");
    tools.nm = FindTool("nm");
    tools.addr2line = FindTool("addr2line");
    return tools;
}

const fs::path& Tools::Gcov() const {
    return Require(gcov, is_clang ? "llvm" : "gcc");
}

const fs::path& Require(const fs::path& tool, const std::string& package) {
    if (tool.empty()) {
        throw Fault(package + " is not installed, and grading needs it. Install the package " +
                    package + ".");
    }
    return tool;
}

std::string LibraryHeaderIdentity(const std::string& header) {
    return FileIdentity("/usr/local/include/" + header) + FileIdentity("/usr/include/" + header);
}

Machine::Machine(const Kit& own_kit, std::vector<fs::path> private_paths)
    : kit(own_kit),
      hidden(WithKitSecrets(std::move(private_paths), own_kit)),
      sandbox(kit.lib / "bitlab-confine", Isolation::Probe(), Installed(tools), hidden) {
    std::vector<std::string> parts;
    for (const auto& part : fs::directory_iterator(kit.lib)) parts.push_back(FileIdentity(part));
    std::ranges::sort(parts);
    for (const fs::path& tool : Installed(tools))
        parts.push_back(tool.string() + FileIdentity(tool));
    parts.push_back(FileIdentity("/proc/self/exe"));
    parts.push_back(LibraryHeaderIdentity(kGoogleTestHeader));
    parts.push_back(VersionOf(tools.compiler));
    identity = Fingerprint(parts);
}

ToolRun::Outcome Machine::Run(const Scratch& scratch, Launch launch) const {
    const fs::path tool = launch.command.front();
    if (IsInside(tool, kit.lib))
        scratch.CopyIn(launch.command.front() = "./" + tool.filename().string(), tool);
    return ToolRun(scratch, launch).Finish();
}

std::string Machine::Ask(const fs::path& tool, const Flags& arguments) const {
    const Flags command = Flags{tool} + arguments;
    // The key covers the grader, because a tool may answer differently in another one's sandbox.
    const std::string key =
        Fingerprint({Join(command, " "), FileIdentity(tool), FileIdentity(arguments.back()),
                     FileIdentity("/proc/self/exe")});
    return cache.Remember(key, [&] {
        const Scratch scratch(sandbox);
        scratch.MakeWritable("out");
        const auto outcome = Run(scratch, {.command = command, .writable = "out"});
        if (!outcome.succeeded) {
            throw Fault(tool.string() + " does not run. Install it again. It said:\n" +
                        Printable(outcome.output));
        }
        return outcome.output;
    });
}

std::string Machine::VersionOf(const fs::path& tool) const {
    const std::vector<std::string> lines = Split(Ask(tool, {"--version"}), '\n');
    // lcov may print warnings first.
    for (const std::string& line : lines) {
        if (Contains(line, "LCOV version")) return PrintableLine(line);
    }
    return lines.empty() ? "" : PrintableLine(lines.front());
}

}  // namespace bitlab
