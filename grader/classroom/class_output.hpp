#pragma once

#include <optional>
#include <string>
#include <vector>

#include "classroom/gradebook_file.hpp"
#include "classroom/record.hpp"
#include "course/kit.hpp"
#include "posix/output_folder.hpp"
#include "terminal/terminal_style.hpp"

namespace bitlab {

inline constexpr const char* kGradesFile = "grades.csv";
inline constexpr const char* kClassPageFile = "class.html";
inline constexpr const char* kImportFile = "import.csv";
inline constexpr const char* kFeedbackFile = "feedback.zip";

/// What `class` and `merge` write besides the students' reports.
class ClassOutput {
public:
    ClassOutput(OutputFolder& folder, const std::optional<GradebookFile>& gradebook)
        : folder_(folder), gradebook_(gradebook) {}

    /// Marks the folder as unfinished. Throws UserError instead if a file of the user's is in the
    /// way of the output for these students, or of `other_names`.
    void Begin(const ClassRecord& record, std::vector<std::string> other_names = {});

    /// Writes grades.csv, class.html, import.csv if there is a gradebook, feedback.zip unless this
    /// is a shard, and last the record. The students' reports must be in place already. Returns
    /// what to tell the instructor.
    std::string Finish(const Kit& kit, const ClassRecord& record, const TerminalStyle& style);

private:
    OutputFolder& folder_;
    const std::optional<GradebookFile>& gradebook_;
};

}  // namespace bitlab
