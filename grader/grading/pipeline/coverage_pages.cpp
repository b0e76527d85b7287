// lcov's pages are made from the result, so that they show just the lines that were scored.

#include "formats/zip.hpp"
#include "intake/archive.hpp"
#include "judge/lcov.hpp"
#include "pipeline/grader.hpp"
#include "posix/hash.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// The student's own file name is not used, since genhtml puts names into its pages unescaped.
std::string SourceName(const ExerciseResult& exercise) {
    return Format("exercises/{0}/{0}.hpp", exercise.name);
}

std::string Tracefile(const ExerciseResult& exercise) {
    std::string text = "TN:\nSF:" + SourceName(exercise) + "\n";
    std::size_t hit = 0;
    int branches = 0;
    int taken = 0;
    for (const CoveredLine& line : exercise.coverage.lines) {
        text += Format("DA:{},{}\n", line.line, line.hits);
        for (int i = 0; i < line.branches; ++i) {
            text += Format("BRDA:{},0,{},{}\n", line.line, i,
                           line.hits == 0            ? "-"
                           : i < line.branches_taken ? "1"
                                                     : "0");
        }
        hit += line.hits > 0 ? 1 : 0;
        branches += line.branches;
        taken += line.branches_taken;
    }
    return text + Format("BRF:{}\nBRH:{}\nLF:{}\nLH:{}\nend_of_record\n", branches, taken,
                         exercise.coverage.lines.size(), hit);
}

/// Returns genhtml's files as a zip, so that the cache can keep them in one entry.
std::string RunGenhtml(const Machine& machine, const Result& result, const std::string& tracefile) {
    const Scratch scratch(machine.sandbox);
    for (const ExerciseResult& exercise : result.exercises)
        scratch.Write(SourceName(exercise), exercise.source);
    scratch.Write("coverage.info",
                  ReplaceAll(tracefile, "SF:", "SF:" + scratch.path().string() + "/"));
    const ToolRun::Outcome outcome = RunLcov(
        machine, scratch, "pages",
        {Require(machine.tools.genhtml, "lcov"), "--branch-coverage", "--no-function-coverage",
         "--no-sort", "--title", "Your tests", "--prefix", scratch.path(), "--output-directory",
         scratch / "pages", scratch / "coverage.info"});
    if (!outcome.succeeded) {
        scratch.RequireFreeSpace();
        throw Fault("genhtml failed. Install the package lcov again. It said:\n" +
                    Printable(outcome.output, 1500));
    }
    ZipWriter pages;
    for (const auto& entry : fs::recursive_directory_iterator(scratch / "pages")) {
        if (!entry.is_regular_file() || entry.path().filename() == "cmd_line") continue;
        pages.Add(entry.path().lexically_relative(scratch / "pages"), ReadFile(entry.path()));
    }
    return pages.Finish();
}

}  // namespace

std::map<std::string, std::string> Grader::CoveragePages(const Result& result) const {
    std::string tracefile;
    std::vector<std::string> key = {"pages", machine_.identity};
    for (const ExerciseResult& exercise : result.exercises) {
        if (exercise.coverage.lines.empty()) continue;
        tracefile += Tracefile(exercise);
        key.insert(key.end(), {tracefile, exercise.source});
    }
    if (tracefile.empty()) return {};

    const std::string pages = machine_.cache.Remember(
        Fingerprint(key), [&] { return RunGenhtml(machine_, result, tracefile); });
    std::map<std::string, std::string> files = {{"coverage.info", tracefile}};
    VisitArchive(pages, "coverage", [&](const ArchiveEntry& page) {
        files["coverage/" + page.path] = page.read(std::string::npos);
    });
    return files;
}

}  // namespace bitlab
