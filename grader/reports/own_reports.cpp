#include "reports/own_reports.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <map>

#include "support/text.hpp"

namespace bitlab {
namespace {

constexpr std::string_view kCoverageTitle = "<title>LCOV - Your tests";

bool IsOwnCoveragePage(const OutputFolder::Unknown& file) {
    static constexpr std::array kPagesParts = {"amber.png", "emerald.png", "gcov.css",  "glass.png",
                                               "ruby.png",  "snow.png",    "updown.png"};
    if (file.name.extension() == ".html") return Contains(file.bytes, kCoverageTitle);
    return std::ranges::count(kPagesParts, file.name.lexically_relative("coverage")) > 0 &&
           Contains(TryReadFile(file.folder / "coverage/index.html").value_or(""), kCoverageTitle);
}

}  // namespace

bool IsOwnReport(const OutputFolder::Unknown& file) {
    static const std::multimap<std::string, std::string> kSigns = {
        {"coverage.info", "TN:\nSF:exercises/"},
        {"junit.xml", "<testsuites name=\"bitlab: "},
        {"release-body.md", "## bitlab: "},
        {"report.html", "<h1>bitlab report</h1>"},
        {"result.json", "\n  \"kit_version\": "},
        {"result.json", "{\n  \"schema\": \"classroom50/result/v1\",\n  \"classroom\": "},
        {"results.json", "\n  \"output_format\": \"text\",\n  \"test_output_format\": \"text\",\n"},
        {"summary.md", "## bitlab: "}};
    if (file.has_changed) {
        return file.name.filename() == "result.json" &&
               (file.bytes.empty() || (file.bytes[0] == '{' && !Trim(file.bytes).ends_with('}')));
    }
    if (*file.name.begin() == "coverage") return IsOwnCoveragePage(file);
    const auto [first, last] = kSigns.equal_range(file.name.filename());
    return !WasSavedAfter(file, "result.json") &&
           std::any_of(first, last, [&](auto& sign) { return Contains(file.bytes, sign.second); });
}

bool WasSavedAfter(const OutputFolder::Unknown& file, const std::string& last_file) {
    const fs::path path = file.folder / file.name;
    std::error_code absent;
    const auto end_of_run = fs::last_write_time(path.parent_path() / last_file, absent);
    // Copying a folder gives its files new dates, a little apart.
    return !absent && fs::last_write_time(path, absent) > end_of_run + std::chrono::minutes(1);
}

}  // namespace bitlab
