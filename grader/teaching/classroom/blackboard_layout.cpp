// Blackboard names a file ASSIGNMENT_USER_attempt_TIME_FILE, with "attempt" in the teacher's
// language, and adds a receipt ASSIGNMENT_USER_attempt_TIME.txt.

#include <algorithm>
#include <map>

#include "classroom/layouts.hpp"
#include "classroom/pattern.hpp"
#include "support/decode.hpp"
#include "support/error.hpp"

namespace bitlab {
namespace {

/// Returns the student whom a receipt names on its first line, as in "Name: Ann Lee (a_lee)".
std::optional<Student> StudentOnReceipt(const Download& download, const Download::Item& receipt) {
    static const Pattern kFirstLine("^[^:\n]*(:|：) *([^\n]*) \\(([^()\n]+)\\)");
    try {
        const auto match = kFirstLine.Find(DecodeSource(download.Read(receipt)));
        if (match) return Student{match->groups[2], match->groups[3]};
    } catch (const UserError&) {
        // Without a readable receipt, the student is known by the user name in the file's name.
    }
    return std::nullopt;
}

/// Replaces each ASSIGNMENT_USER by the student. An underscore may belong to either part, and any
/// receipt settles that. Without one, what all files share is the assignment.
void NameBlackboardStudents(const Download& download, std::vector<Claim>& claims) {
    std::map<std::string, Student> named;
    std::string shared = claims.empty() ? "" : claims.front().student.id;
    const auto keep_what_fits = [&](const std::string& text) {
        shared.erase(std::ranges::mismatch(shared, text).in1, shared.end());
    };
    for (const Claim& claim : claims) {
        const std::string& stem = claim.student.id;
        keep_what_fits(stem);
        if (!claim.file_names.empty()) continue;
        const auto student = StudentOnReceipt(download, claim.item);
        if (!student || !stem.ends_with("_" + student->id)) continue;
        named[stem] = *student;
        keep_what_fits(stem.substr(0, stem.size() - student->id.size()));
    }
    for (Claim& claim : claims) {
        const std::string user = claim.student.id.substr(shared.rfind('_') + 1);
        const auto receipt = named.find(claim.student.id);
        claim.student = receipt == named.end() ? Student{user, user} : receipt->second;
    }
}

}  // namespace

Layout BlackboardLayout(const Download& download) {
    static const Pattern kAttempt(R"(_[^_0-9]+_([0-9]{4}(-[0-9]{2}){5})(\.txt|_(.+))$)");
    Layout layout{kBlackboard};
    for (const Download::Item& item : download.items()) {
        const auto match = kAttempt.Find(item.name);
        if (!match || item.is_folder) continue;
        Claim claim{{"", match->before}, item, {}, match->groups[1]};
        if (!match->groups[4].empty()) claim.file_names = {match->groups[4]};
        layout.claims.push_back(claim);
    }
    NameBlackboardStudents(download, layout.claims);
    return layout;
}

}  // namespace bitlab
