// Moodle names a folder or a file NAME_ID_assignsubmission_PLUGIN, and then perhaps _ or _FILE.
// The id is a participant's or a group's, and the default group has none.

#include "classroom/layouts.hpp"
#include "classroom/pattern.hpp"

namespace bitlab {

Layout MoodleLayout(const Download& download) {
    static const Pattern kOwner("(_([0-9]*))?_assignsubmission_([a-z]+)_?(.*)$");
    Layout layout{kMoodle};
    for (const Download::Item& item : download.items()) {
        const auto match = kOwner.Find(item.name);
        if (!match) continue;
        Claim& claim = layout.claims.emplace_back(Claim{{match->before, match->groups[2]}, item});
        Student& student = claim.student;
        if (!student.id.empty()) {
            // Old versions need the last underscore, and new ones accept it.
            student.feedback_path =
                student.name + "_" + student.id + "_assignsubmission_file_/report.html";
        }
        if (match->groups[3] != "file") {
            claim.item.is_folder = false;  // Online text and comments hold no files to load.
        } else if (!item.is_folder && !match->groups[4].empty()) {
            claim.file_names = {match->groups[4]};
        }
    }
    return layout;
}

}  // namespace bitlab
