#include "reports/reports.hpp"

#include "formats/result_json.hpp"
#include "reports/markdown.hpp"

namespace bitlab {

void WriteFeedback(const Kit& kit, const Result& result, OutputFolder& out,
                   const fs::path& folder) {
    out.Write(folder / "report.html", ReportPage(kit, result, out.path() / folder));
    out.Write(folder / "summary.md", MarkdownReport(result));
}

void WriteReports(const Kit& kit, const Result& result, OutputFolder& out, const fs::path& folder,
                  const fs::path& submission) {
    WriteFeedback(kit, result, out, folder);
    out.Write(folder / "junit.xml", JUnitReport(result, submission));
    // Last, so that whoever finds result.json finds the rest too.
    out.Write(folder / "result.json", ToJson(result));
}

void WriteCoveragePages(const std::map<std::string, std::string>& pages, OutputFolder& out) {
    std::vector<std::string> earlier = out.OwnFilesIn("coverage");
    earlier.emplace_back("coverage.info");
    out.RequireRoomFor(NamesOf(pages));
    for (const std::string& name : earlier) out.Remove(name);
    for (const auto& [name, bytes] : pages) out.Write(name, bytes);
}

}  // namespace bitlab
