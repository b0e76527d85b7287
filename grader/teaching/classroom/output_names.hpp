#pragma once

// The names of what `class` and `merge` write into their output folder.

namespace bitlab {

inline constexpr const char* kStudentsFolder = "students";
inline constexpr const char* kGradesFile = "grades.csv";
inline constexpr const char* kClassPageFile = "class.html";
inline constexpr const char* kImportFile = "import.csv";
inline constexpr const char* kFeedbackFile = "feedback.zip";
inline constexpr const char* kHistoryFile = "history.yaml";

/// This file is written last, so its presence shows that a run has finished.
inline constexpr const char* kClassRecordFile = "class.yaml";

}  // namespace bitlab
