// Brightspace keeps every upload, as a folder or a file with one of these names:
//   USER-ASSIGNMENT - [NUMBER - ]NAME - TIME[ - FILE]
//   USER-ASSIGNMENT - NUMBER_FIRST_LAST_TIME[_FILE]

#include <map>
#include <set>

#include "classroom/layouts.hpp"
#include "classroom/pattern.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// Finds the time in what follows the ids. Group 1 is the time, and the last group is the file.
std::optional<Pattern::Match> SplitAtTime(const std::string& text) {
    static const Pattern kAfterDash(
        " ?- ([0-9]{4}-[0-9]{2}-[^-]*|[0-9]{1,2}-[^- ]+-20[0-9]{2}[^-]*|"
        "([^-]*[^-0-9])?20[0-9]{2}[^-0-9][^-]*)( - (.+))?$");
    static const Pattern kAfterUnderscore(
        "_(([^_0-9]+[ _][0-9]{1,2}|[0-9]{1,2}[ _][^_0-9]+)[, _]+20[0-9]{2}[ "
        "_][0-9]{1,2}[_.]?[0-9]{2}"
        "([ _]?[AaPp][Mm])?|([^_]*[^_0-9])?20[0-9]{2}[^_0-9][^_]*)(_(.+))?$");
    auto dashed = kAfterDash.Find(text);
    auto joined = kAfterUnderscore.Find(text);
    // The name of the file may have a date in it too.
    return joined && (!dashed || joined->before.size() < dashed->before.size()) ? joined : dashed;
}

/// `who` is NAME, NUMBER - NAME or NUMBER_FIRST_LAST.
Student BrightspaceStudent(const std::string& who, const std::string& id) {
    static const Pattern kNumber("^(([^ ]+) - |([^ _]*[0-9][^ _]*)_)(.+)$");
    const auto match = kNumber.Find(who);
    Student student{ReplaceAll(match ? match->groups[4] : who, "_", " "), id};
    if (match) student.number = match->groups[2] + match->groups[3];
    return student;
}

}  // namespace

Layout BrightspaceLayout(const Download& download) {
    static const Pattern kIds("^([0-9]+)-[0-9]+ - (.+)$");
    Layout layout{kBrightspace, {}, "index.html"};
    std::map<std::string, std::set<std::string>> unread_by_student;
    for (const Download::Item& item : download.items()) {
        const auto ids = kIds.Find(item.name);
        const auto rest = ids ? SplitAtTime(ids->groups[2]) : std::nullopt;
        if (!rest) continue;
        Claim claim{BrightspaceStudent(rest->before, ids->groups[1]), item};
        const std::string& file = rest->groups.back();
        if (item.is_folder) {
            claim.student.feedback_path = item.name + "/report.html";
        } else if (!file.empty()) {
            claim.file_names = {file};
            claim.student.feedback_path =
                item.name.substr(0, item.name.size() - file.size()) + "report.html";
        }
        const WrittenTime time = ReadTime(rest->groups[1]);
        claim.upload = time.order;
        unread_by_student[claim.student.Label()].insert(time.unread);
        layout.claims.push_back(claim);
    }
    for (Claim& claim : layout.claims) {
        if (unread_by_student[claim.student.Label()].size() == 1) continue;
        claim.problem = "cannot tell from the dates whether " + claim.item.name +
                        " is the latest upload. Set Brightspace to English, and download again.";
    }
    return layout;
}

}  // namespace bitlab
