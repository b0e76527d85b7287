#include "classroom/roster.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "formats/unicode.hpp"
#include "intake/locate.hpp"
#include "posix/hash.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// Whether this level is the inside of one student's work.
bool IsOneSubmission(const Download& level, const Course& course) {
    bool has_work = false;
    bool has_others = false;
    for (const Download::Item& item : level.items()) {
        if (item.is_folder && item.name == "exercises") return true;
        if (item.name.starts_with('.')) continue;
        const std::string stem = Lower(fs::path(item.name).stem().string());
        if (std::ranges::count(course.exercises, stem, &Exercise::name) > 0) {
            has_work = true;
        } else if (item.is_folder || IsArchiveName(item.name)) {
            has_others = true;
        }
    }
    return has_work && !has_others;
}

/// One level of the download with its layout, and the items on or above it that belong to nobody.
struct ClassLevel {
    Download download;
    Layout layout;
    std::vector<std::string> unassigned;
};

/// Goes down through folders that only wrap the class, but not into the work of a class of one.
ClassLevel FindClass(const Download& download, const Course& course) {
    ClassLevel level{download, RecogniseLayout(download)};
    std::set<std::string> claimed = {level.layout.index};
    for (const Claim& claim : level.layout.claims) claimed.insert(claim.item.name);
    for (const Download::Item& item : download.items()) {
        if (claimed.contains(item.name) || item.name.starts_with('.')) continue;
        level.unassigned.push_back(PrintableLine(item.name + (item.is_folder ? "/" : "")));
    }
    if (level.layout.platform != kPlainFolder || level.layout.claims.size() != 1) return level;

    const auto below = download.Enter(level.layout.claims.front().item);
    if (!below || IsOneSubmission(*below, course)) return level;
    ClassLevel inner = FindClass(*below, course);
    if (inner.layout.platform == kPlainFolder && inner.layout.claims.size() < 2) return level;
    inner.unassigned.insert(inner.unassigned.end(), level.unassigned.begin(),
                            level.unassigned.end());
    return inner;
}

/// Picks the shortest of a file's possible names that belongs to an exercise. A helper file keeps
/// them all, since any may be the one that is included.
std::vector<std::string> NamesToUse(const std::vector<std::string>& names, const Course& course) {
    if (names.empty()) return names;
    if (!IsSourceName(names.front())) return {names.front()};
    for (const std::string& name : std::vector(names.rbegin(), names.rend())) {
        for (const std::string& exercise : course.AllNames()) {
            if (IsHeaderOrTestsOf(name, exercise)) return {name};
        }
    }
    return names;
}

/// Returns the last attempt among all that one student has handed in.
Submission LatestWork(std::vector<Claim> claims, const Course& course) {
    std::ranges::stable_sort(claims, {},
                             [](const Claim& c) { return std::tie(c.attempt, c.upload); });
    const Claim& latest = claims.back();
    Submission submission{latest.student, {}, "", latest.problem};
    std::vector<std::string> passed_over;
    for (Claim claim : claims) {
        if (!claim.item.is_folder && claim.file_names.empty()) continue;
        if (claim.attempt != latest.attempt) {
            passed_over.push_back(claim.item.name);
            continue;
        }
        if (claim.item.is_folder && !submission.parts.empty() &&
            submission.parts.back().item.is_folder &&
            submission.parts.back().upload == claim.upload) {
            submission.problem = "cannot tell whether " + claim.item.name +
                                 " is the latest attempt. Unpack the download, and keep one.";
        }
        const std::string& feedback_path = claim.student.feedback_path;
        if (!feedback_path.empty()) submission.student.feedback_path = feedback_path;
        claim.file_names = NamesToUse(claim.file_names, course);
        submission.parts.push_back(claim);
    }
    if (!passed_over.empty())
        submission.note = "Replaced by later work: " + Join(passed_over, ", ") + ". ";
    if (const std::string& guess = latest.item.guessed_encoding;
        !guess.empty() && !IsAscii(latest.student.name)) {
        submission.note += "The download does not say how this name is encoded. It was read as " +
                           guess + ", which is a guess.";
    }
    submission.note = Trim(submission.note);
    return submission;
}

}  // namespace

Tree Roster::Load(const Submission& submission) const {
    if (!submission.problem.empty()) throw UserError(submission.problem);
    Tree tree;
    for (const Claim& part : submission.parts) {
        try {
            Tree files = part.item.is_folder ? download.Load(part.item) : Tree{};
            for (const std::string& name : part.file_names) {
                files.AddFile(name, download.Read(part.item));
            }
            tree.AddUpload(files, part.upload);
        } catch (const UserError& error) {
            if (submission.parts.size() == 1) throw;
            // The student may have put that right with another upload.
            tree.PassOver("", PrintableLine(part.item.name) + " was ignored: " + error.what());
        }
    }
    // An archive that does not open, or a link, may well hold the work.
    if (tree.sources().empty() && !tree.notes().empty()) throw UserError(tree.notes().front());
    return tree;
}

std::string Roster::Identity() const {
    std::vector<std::string> pieces;
    for (const Submission& submission : submissions) {
        pieces.push_back(submission.student.folder);
        for (const Claim& part : submission.parts) pieces.push_back(part.item.name);
    }
    return Fingerprint(pieces);
}

Roster ReadRoster(const fs::path& path, const Course& course, const fs::path& out) {
    const Download top = Download::Open(path, out);
    const ClassLevel level = FindClass(top, course);
    if (level.layout.platform == kPlainFolder && IsOneSubmission(top, course)) {
        throw UserError(path.string() +
                        " is one student's work. Grade it with bitlab grade, or give the folder "
                        "that holds every student's.");
    }
    if (level.layout.claims.empty()) {
        throw UserError("found no submissions in " + path.string() +
                        ". Give a folder with a subfolder or archive per student, or the unchanged "
                        "download from Canvas, Moodle, Blackboard, Brightspace or Gradescope.");
    }
    std::map<std::vector<std::string>, std::vector<Claim>> by_student;
    for (const Claim& claim : level.layout.claims) {
        const Student& who = claim.student;
        by_student[{Lower(who.name), who.name, who.id, who.email}].push_back(claim);
    }
    Roster roster{level.download, level.layout.platform, {}, level.unassigned};
    std::set<std::string> folders;
    for (const auto& [key, claims] : by_student) {
        Student& student = roster.submissions.emplace_back(LatestWork(claims, course)).student;
        for (std::string* text : {&student.name, &student.id, &student.email, &student.number}) {
            *text = PrintableLine(*text);
        }
        student.folder = ResultFolderName(student, folders);
    }
    return roster;
}

}  // namespace bitlab
