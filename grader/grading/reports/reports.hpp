#pragma once

#include <array>
#include <map>
#include <string>

#include "course/kit.hpp"
#include "posix/output_folder.hpp"
#include "result/result.hpp"

namespace bitlab {

/// The files that WriteReports writes.
inline constexpr std::array kReportFiles = {"report.html", "junit.xml", "summary.md",
                                            "result.json"};

/// Writes result.json and the reports made from it into `folder`, which lies within `out`.
/// `submission` is as for JUnitReport.
void WriteReports(const Kit& kit, const Result& result, OutputFolder& out, const fs::path& folder,
                  const fs::path& submission = {});

/// Writes only the reports that a student reads, report.html and summary.md.
void WriteFeedback(const Kit& kit, const Result& result, OutputFolder& out, const fs::path& folder);

/// Puts what Grader::CoveragePages gave in the place of an earlier run's pages. Throws UserError,
/// and changes nothing, if a file of the user's is in the way.
void WriteCoveragePages(const std::map<std::string, std::string>& pages, OutputFolder& out);

/// Returns the text of report.html. It links to lcov's pages if `folder` has them.
std::string ReportPage(const Kit& kit, const Result& result, const fs::path& folder);

/// Returns junit.xml, with a test suite for each exercise and a test case for each of its checks.
/// If `submission` lies in the repository, files have their paths there.
std::string JUnitReport(const Result& result, const fs::path& submission = {});

}  // namespace bitlab
