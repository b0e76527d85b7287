#pragma once

#include <string>
#include <vector>

#include "classroom/record.hpp"
#include "posix/output_folder.hpp"

namespace bitlab {

/// The reports of a class in one zip, named so that the platform hands them out if it can.
struct FeedbackZip {
    std::string bytes;
    /// Tells the instructor what to do with the zip.
    std::string advice;
    /// Students whose report the platform will pass over, though it takes the others.
    std::vector<std::string> by_hand;
};

// Below, `folder` is the output folder, with the students' results in place.

/// Returns what the student reads of a mark that HasScore: the result, with the score that counts
/// and a note on any adjustment.
Result ResultToShow(const Mark& mark, const fs::path& folder);

/// Makes the reports in the student's folder say what the mark does. result.json stays as earned.
void UpdateReports(const Kit& kit, const Mark& mark, OutputFolder& out);

FeedbackZip PackFeedback(const ClassRecord& record, const fs::path& folder);

/// The score and the feedback as plain text, short enough for a cell of a sheet.
std::string FeedbackComment(const Mark& mark, const fs::path& folder);

}  // namespace bitlab
