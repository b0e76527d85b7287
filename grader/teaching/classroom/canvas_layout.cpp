// Canvas names a file NAME_[LATE_]USER_UPLOAD_FILE or [LATE_]anon_ID_UPLOAD_FILE, and a typed text
// or a link has text.html or link.html in place of UPLOAD_FILE. Only the current attempt is there.
//
// A group's NAME may end in a number and FILE may start with one, so a_1_2_3_b has two readings:
// user 1 handed in 3_b, or user 2 handed in b for the group a_1.

#include <map>
#include <set>

#include "classroom/layouts.hpp"
#include "classroom/pattern.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// Canvas adds -1, -2 and at last a UUID to the name of a file that is uploaded again. The student
/// may have typed that ending too, so the name counts both with and without it.
std::vector<std::string> NamesBeforeUpload(const std::string& name) {
    static const Pattern kSuffix(R"(-([0-9]{1,3}|[0-9a-f]{8}(-[0-9a-f]+){4})(\.[^.]+)$)");
    std::vector<std::string> names = {name};
    while (const auto match = kSuffix.Find(names.back())) {
        if (match->before.empty()) break;
        names.push_back(match->before + match->groups[3]);
    }
    return names;
}

/// In the name of a feedback file, Canvas takes the first two numbers between underscores for ids.
std::string AsOneWord(const std::string& name) {
    const std::string word = ReplaceAll(name, "_", "");
    return ParseInteger(word) ? "group" + word : word;
}

/// Reads the item's name in the first way that gives NAME at least `least` bytes.
std::optional<Claim> CanvasReading(const Download::Item& item, std::size_t least) {
    static const Pattern kAnonymous(
        R"(^(LATE_|late_)?(anon_[[:alnum:]]+)_(([0-9]+)_(.+)|text\.html|link\.html)$)");
    static const Pattern kNamed(
        R"(_(LATE_|late_)?([0-9]+)_(([0-9]+)_(.+)|text\.html|link\.html)$)");
    auto match = least == 0 ? kAnonymous.Find(item.name) : std::nullopt;
    if (!match) match = kNamed.Find(item.name.substr(least));
    if (!match) return std::nullopt;

    const std::string name = item.name.substr(0, least) + match->before;
    const std::string& id = match->groups[2];
    Claim claim{{name.empty() ? id : name, id}, item};
    claim.student.late = !match->groups[1].empty();
    const std::string& file = match->groups[5];
    if (file.empty()) return claim;
    claim.file_names = NamesBeforeUpload(file);
    claim.upload = ParseInteger(match->groups[4]).value_or(0);
    // Feedback goes back under the name of an upload, so that must be of a kind that we can write.
    if (Lower(file).ends_with(".zip") || IsSourceName(file)) {
        claim.student.feedback_path = AsOneWord(name) + item.name.substr(name.size());
    }
    return claim;
}

/// `uploads` has the upload ids of all the files with the same first reading of NAME_USER.
Claim LikelierReading(const Claim& first, const Claim& group,
                      const std::multiset<long long>& uploads) {
    // Each of a student's files has an upload id of its own, and a group's files share a user id.
    if (uploads.size() > 1) return uploads.count(first.upload) > 1 ? group : first;
    const bool is_page = group.file_names.empty();
    const bool numbers_grow =
        ParseInteger(first.student.id) < first.upload && first.upload < group.upload;
    Claim claim = is_page || numbers_grow ? group : first;
    claim.student.other_id = (is_page || numbers_grow ? first : group).student.id;
    if (is_page) return claim;
    claim.file_names = first.file_names;
    claim.file_names.insert(claim.file_names.end(), group.file_names.begin(),
                            group.file_names.end());
    return claim;
}

}  // namespace

Student OtherCanvasReading(Student student) {
    std::string& path = student.feedback_path;
    std::string ids_and_file = path.substr(std::min(path.find('_'), path.size()));
    if (student.name.ends_with("_" + student.other_id)) {
        student.name.resize(student.name.rfind('_'));
        ids_and_file.insert(0, "_" + student.other_id);
    } else {
        student.name += "_" + student.id;
        ids_and_file.erase(0, student.id.size() + 1);
    }
    if (!path.empty()) path = AsOneWord(student.name) + ids_and_file;
    std::swap(student.id, student.other_id);
    return student;
}

Layout CanvasLayout(const Download& download) {
    Layout layout{kCanvas};
    std::map<std::string, std::multiset<long long>> uploads;
    for (const Download::Item& item : download.items()) {
        const auto claim = item.is_folder ? std::nullopt : CanvasReading(item, 0);
        if (!claim) continue;
        layout.claims.push_back(*claim);
        uploads[claim->student.Label()].insert(claim->upload);
    }
    for (Claim& claim : layout.claims) {
        const std::string longer_name = claim.student.name + "_" + claim.student.id;
        if (!claim.item.name.starts_with(longer_name)) continue;
        const auto group = CanvasReading(claim.item, longer_name.size());
        if (!group || group->student.name != longer_name || group->student.late) continue;
        claim = LikelierReading(claim, *group, uploads[claim.student.Label()]);
    }
    return layout;
}

}  // namespace bitlab
