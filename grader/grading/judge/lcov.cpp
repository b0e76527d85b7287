#include "judge/lcov.hpp"

#include "support/text.hpp"

namespace bitlab {
namespace {

constexpr const char* kCounters = "counters/unit.gcda";
constexpr const char* kTracefile = "lcov/trace.info";
constexpr std::size_t kMaxDataBytes = std::size_t{16} << 20U;

ToolRun::Outcome RunGeninfo(const Build& build) {
    const Machine& machine = build.machine();
    const fs::path geninfo = Require(machine.tools.geninfo, "lcov");
    // llvm-cov behaves like gcov when it is called by that name.
    const fs::path gcov = build.scratch() / "gcov";
    if (!fs::is_symlink(gcov)) fs::create_symlink(machine.tools.Gcov(), gcov);
    // lcov is not asked to leave out the branches of exceptions, because its versions disagree:
    // some ignore the request, and 2.0 then drops every branch. Those that no call reaches do not
    // count.
    return RunLcov(
        machine, build.scratch(), "lcov",
        {geninfo, "--gcov-tool", gcov, "--base-directory", build.scratch().path(),
         "--output-filename", build.scratch() / kTracefile, build.scratch() / kCounters});
}

}  // namespace

LineCounts ParseCounts(const std::string& text, const std::string& file) {
    LineCounts counts;
    std::map<std::pair<int, std::string>, long long> branches_in_block;
    bool is_in_file = false;
    for (const std::string& record : Split(text, '\n')) {
        if (record.starts_with("SF:")) is_in_file = record.ends_with(file);
        const std::vector<std::string> fields = Split(record.substr(record.find(':') + 1), ',');
        if (!is_in_file || fields.size() < 2) continue;
        const auto line = static_cast<int>(ParseInteger(fields[0]).value_or(0));
        const auto count = [](const std::string& field) {
            return static_cast<std::uint64_t>(std::max(ParseInteger(field).value_or(0), 0LL));
        };
        if (record.starts_with("DA:")) counts[line].hits += count(fields[1]);
        if (record.starts_with("BRDA:") && fields.size() == 4) {
            // Version 2.5 gives each instance of a template a block of its own, and may name a
            // branch "2 -> 3". Its place in the block is the number that earlier versions give it.
            const std::string block =
                fields[1].substr(std::min(fields[1].find_first_not_of("efU"), fields[1].size()));
            const long long place = branches_in_block[{line, block}]++;
            counts[line].branches[ParseInteger(fields[2]).value_or(place)] |= count(fields[3]) > 0;
        }
    }
    return counts;
}

Captured CaptureCounts(const Build& build, const std::string& file) {
    const Scratch& scratch = build.scratch();
    const std::optional<std::string> counters =
        TryReadFile(scratch / Build::kTestCounters, kMaxDataBytes);
    if (!counters) return {.log = "The program wrote no counters."};
    // lcov sees these two files, and nothing else that the tests wrote.
    scratch.Write(kCounters, *counters);
    scratch.Write("counters/unit.gcno",
                  TryReadFile(scratch / Build::kTestNotes, kMaxDataBytes).value_or(""));
    const ToolRun::Outcome outcome = RunGeninfo(build);
    if (!outcome.succeeded) return {.log = outcome.output};
    return {ParseCounts(TryReadFile(scratch / kTracefile, kMaxDataBytes).value_or(""), file),
            outcome.output};
}

ToolRun::Outcome RunLcov(const Machine& machine, const Scratch& scratch, const std::string& folder,
                         const Flags& command) {
    scratch.MakeWritable(folder);
    // The machine's lcovrc could change what is counted.
    const Flags settings = {"--config-file", "/dev/null", "--quiet", "--rc",
                            "lcov_tmp_dir=" + (scratch / folder).string()};
    const Flags whole = command + LcovFlags(machine.VersionOf(command.front())) + settings;
    return machine.Run(scratch,
                       {.command = whole, .folder = folder, .writable = folder, .cpu_seconds = 30});
}

Flags LcovFlags(const std::string& version_line) {
    if (Contains(version_line, "version 1.")) return {"--rc", "lcov_branch_coverage=1"};
    std::string trifles = "mismatch,inconsistent,unused,negative,empty,deprecated";
    // This class of errors came with 2.1, and lcov refuses a class that it does not know.
    if (!Contains(version_line, "version 2.0")) trifles += ",range";
    return {"--branch-coverage", "--ignore-errors", trifles};
}

}  // namespace bitlab
