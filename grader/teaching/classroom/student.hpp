#pragma once

#include <set>
#include <string>

namespace bitlab {

/// Who handed in a submission, as far as the download tells. All of it is valid UTF-8 on one line.
struct Student {
    std::string name;
    /// What the platform tells its students apart by; empty in a plain folder.
    std::string id;
    std::string email;
    bool late = false;
    /// The name of their folder of results, unique in the class on any file system.
    std::string folder;
    /// Their student number, where the download has it beside the id.
    std::string number;
    /// The id under the other reading of a Canvas file name that can be read in two ways.
    std::string other_id;
    /// The name in a zip under which the platform takes feedback for them; empty if there is none.
    std::string feedback_path;
    /// The days begun since the deadline, or 0 if the platform does not say.
    long long days_late = 0;

    /// Returns a label for messages, such as "Ann Lee (4711)".
    std::string Label() const { return id.empty() || id == name ? name : name + " (" + id + ")"; }
};

/// Returns a name that Linux, macOS and Windows all accept, and that none of them takes for one of
/// `taken`. It is added there, as Folded gives it.
std::string ResultFolderName(const Student& student, std::set<std::string>& taken);

}  // namespace bitlab
