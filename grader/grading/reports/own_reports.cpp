#include "reports/own_reports.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <map>

#include "support/text.hpp"

namespace bitlab {
namespace {

bool HasOurOpening(const std::string& name, const std::string& bytes) {
    // Each of these files has always started in this way.
    static const std::multimap<std::string, std::string> kOpenings = {
        {"coverage.info", "TN:\nSF:exercises/"},
        {"junit.xml", "<?xml version=\"1.0\"?>\n<testsuites name=\"bitlab: "},
        {"release-body.md", "## bitlab: "},
        {"result.json", "{\n  \"format\": 1,\n  \"seed\": "},
        {"result.json", "{\n  \"schema\": \"classroom50/result/v1\",\n  \"classroom\": "},
        {"summary.md", "## bitlab: "}};
    const auto [first, last] = kOpenings.equal_range(name);
    return std::any_of(first, last, [&](auto& entry) { return bytes.starts_with(entry.second); });
}

/// Whether genhtml gives this name to a page for the `tracefile`, or to a part of one.
bool IsNameOfCoveragePage(const fs::path& name, const std::string& tracefile) {
    static constexpr std::array kAtTop = {"amber.png",  "emerald.png", "gcov.css", "glass.png",
                                          "index.html", "ruby.png",    "snow.png", "updown.png"};
    const fs::path folder = name.parent_path();
    if (folder == "coverage") return std::ranges::count(kAtTop, name.filename()) > 0;
    const std::string exercise = folder.filename();
    return folder == "coverage/exercises/" + exercise &&
           Contains(tracefile, "SF:exercises/" + exercise + "/") &&
           (name.filename() == "index.html" || name.filename() == exercise + ".hpp.gcov.html");
}

bool IsOwnCoveragePage(const OutputFolder::Unknown& file) {
    const fs::path page = file.name.extension() == ".html" ? file.name : "coverage/index.html";
    return IsNameOfCoveragePage(file.name,
                                TryReadFile(file.folder / "coverage.info").value_or("")) &&
           Contains(TryReadFile(file.folder / page).value_or(""), "<title>LCOV - Your tests");
}

}  // namespace

bool IsOwnReport(const OutputFolder::Unknown& file) {
    const std::string name = file.name.filename();
    if (file.has_changed) {
        const bool has_no_end = file.bytes.starts_with('{') && !Contains(file.bytes, "\n}") &&
                                !Trim(file.bytes).ends_with('}');
        return name == "result.json" && (file.bytes.empty() || has_no_end);
    }
    if (name == "results.json") {
        return file.bytes.starts_with("{\n  \"score\": ") &&
               Contains(file.bytes, "\"text\",\n  \"test_output_format\": \"text\",\n");
    }
    // A report is ours only where a run has ended, and if nobody has saved it since.
    const bool is_page = *file.name.begin() == "coverage";
    const fs::path result =
        (is_page ? file.folder : (file.folder / file.name).parent_path()) / "result.json";
    if (!HasOurOpening("result.json", TryReadFile(result, 100).value_or("")) ||
        WasSavedAfter(file, result))
        return false;
    if (is_page) return IsOwnCoveragePage(file);
    return name == "report.html" ? Contains(file.bytes, "<h1>bitlab report</h1>")
                                 : HasOurOpening(name, file.bytes);
}

bool WasSavedAfter(const OutputFolder::Unknown& file, const fs::path& last_file) {
    std::error_code absent;
    const auto end_of_run = fs::last_write_time(last_file, absent);
    // Copying a folder gives its files new dates, a little apart.
    return !absent && fs::last_write_time(file.folder / file.name, absent) >
                          end_of_run + std::chrono::minutes(1);
}

}  // namespace bitlab
