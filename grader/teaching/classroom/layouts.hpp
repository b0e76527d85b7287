#pragma once

#include <string>
#include <vector>

#include "classroom/download.hpp"
#include "classroom/student.hpp"

namespace bitlab {

inline constexpr const char* kBlackboard = "Blackboard";
inline constexpr const char* kBrightspace = "Brightspace";
inline constexpr const char* kCanvas = "Canvas";
inline constexpr const char* kGradescope = "Gradescope";
inline constexpr const char* kMoodle = "Moodle";
inline constexpr const char* kPlainFolder = "a folder per student";

/// Says that an item of the download belongs to a student.
struct Claim {
    Student student;
    Download::Item item;
    /// What the student may have called the file, from the longest name to the shortest. A folder
    /// and the platform's own notes have none.
    std::vector<std::string> file_names;
    /// Sorts the student's attempts by time. Only the last counts.
    std::string attempt;
    /// Sorts the uploads of one attempt by time. All count, and a later copy of a file wins.
    long long upload = 0;
    /// Why this student's work is not there.
    std::string problem;
};

struct Layout {
    std::string platform;
    std::vector<Claim> claims;
    /// The platform's own file beside the students' work, if it writes one.
    std::string index;
};

/// Each of these claims what has that platform's naming, and leaves the rest.
Layout BlackboardLayout(const Download& download);
Layout BrightspaceLayout(const Download& download);
Layout CanvasLayout(const Download& download);
Layout MoodleLayout(const Download& download);

/// Returns `student` as the other reading of their file's name has them: see Student::other_id.
Student OtherCanvasReading(Student student);

/// The layout has no index unless `download` is Gradescope's. Throws UserError if that is damaged.
Layout GradescopeLayout(const Download& download);

/// The platform whose naming explains most of `download`, or else kPlainFolder.
Layout RecogniseLayout(const Download& download);

/// A date and time as some language writes it, made fit for sorting.
struct WrittenTime {
    /// A later time has a larger number.
    long long order = 0;
    /// What could not be read, such as the name of the month. Two times can be compared only if
    /// this is equal.
    std::string unread;
};

/// Reads "May 18, 2026 1224 PM", "9 mei 2026 1130", "2026-05-18 12.24" and the like.
WrittenTime ReadTime(const std::string& written);

}  // namespace bitlab
