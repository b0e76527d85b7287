#include "classroom/layouts.hpp"

#include <fmt/format.h>
#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <array>
#include <map>
#include <optional>

#include "classroom/pattern.hpp"
#include "support/decode.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

constexpr const char* kGradescopeIndex = "submission_metadata.yml";

/// Canvas adds -1, -2 and at last a UUID to the name of a file that a student uploads again.
std::string WithoutUploadSuffix(const std::string& name) {
    static const Pattern kSuffix(R"((-[0-9]{1,3}|-[0-9a-f-]{36})+((\.tar)?\.[^.]+)$)");
    const auto match = kSuffix.Find(name);
    return match && !match->before.empty() ? match->before + match->groups[2] : name;
}

/// NAME_[LATE_]USER_UPLOAD_FILE, [LATE_]anon_ID_UPLOAD_FILE, or a page in place of UPLOAD_FILE.
std::optional<Claim> CanvasClaim(const Download::Item& item) {
    static const Pattern kOwner(
        R"((^|_)(LATE_|late_)?(anon_[[:alnum:]]+|[0-9]+)_(([0-9]+)_(.+)|text\.html|link\.html)$)");
    const auto match = kOwner.Find(item.name);
    if (!match || item.is_folder) return std::nullopt;
    const std::string& id = match->groups[3];
    Claim claim{{match->before.empty() ? id : match->before, id}, item};
    claim.student.late = !match->groups[2].empty();
    claim.file_name = WithoutUploadSuffix(match->groups[6]);
    claim.upload = ParseInteger(match->groups[5]).value_or(0);
    return claim;
}

/// NAME_PARTICIPANT_assignsubmission_PLUGIN, then perhaps _ or _FILE.
std::optional<Claim> MoodleClaim(const Download::Item& item) {
    static const Pattern kOwner("_([0-9]+)_assignsubmission_([a-z]+)_?(.*)$");
    const auto match = kOwner.Find(item.name);
    if (!match) return std::nullopt;
    Claim claim{{match->before, match->groups[1]}, item};
    if (match->groups[2] != "file") {
        claim.item.is_folder = false;  // online text and comments are no work to load
    } else if (!item.is_folder) {
        claim.file_name = match->groups[3];
    }
    return claim;
}

/// ASSIGNMENT_USER_attempt_TIME_FILE, and a receipt ASSIGNMENT_USER_attempt_TIME.txt.
std::optional<Claim> BlackboardClaim(const Download::Item& item) {
    static const Pattern kOwner(R"(_attempt_([0-9]{4}(-[0-9]{2}){5})(\.txt|_(.+))$)");
    const auto match = kOwner.Find(item.name);
    if (!match || item.is_folder) return std::nullopt;
    return Claim{{"", match->before}, item, match->groups[4], match->groups[1]};
}

/// An underscore may belong to the assignment or to the user name. The receipt, which opens with
/// "Name: Ann Lee (a_lee)", settles that; without one, what all files share is the assignment.
void NameBlackboardStudents(const Download& download, std::vector<Claim>& claims) {
    static const Pattern kReceipt("^[^:\n]*: *([^\n]*) \\(([^()\n]+)\\)");
    std::map<std::string, Student> named;
    std::string shared = claims.empty() ? "" : claims.front().student.id;
    for (const Claim& claim : claims) {
        const std::string& stem = claim.student.id;
        shared.erase(std::mismatch(shared.begin(), shared.end(), stem.begin(), stem.end()).first,
                     shared.end());
        if (!claim.file_name.empty()) continue;
        try {
            const auto match = kReceipt.Find(DecodeSource(download.Read(claim.item)));
            if (!match || !stem.ends_with("_" + match->groups[2])) continue;
            named[stem] = {match->groups[1], match->groups[2]};
        } catch (const UserError&) {
            // The user name in the file's name will do.
        }
    }
    for (Claim& claim : claims) {
        const std::string user = claim.student.id.substr(shared.rfind('_') + 1);
        const auto receipt = named.find(claim.student.id);
        claim.student = receipt == named.end() ? Student{user, user} : receipt->second;
    }
}

/// "May 18, 2025 1224 PM" or "18 May 2025 1224" as text that sorts by time; empty for all else.
std::string SortableTime(const std::string& written) {
    static const Pattern kTime(
        "^([a-z]*)\\.? ?([0-9]{1,2}),? ([a-z]*)[., ]*([0-9]{4}) ([0-9]{1,2})[_.]?([0-9]{2})"
        "[^ap]*([ap]?)");
    static constexpr std::array kMonths = {"jan", "feb", "mar", "apr", "may", "jun",
                                           "jul", "aug", "sep", "oct", "nov", "dec"};
    const auto match = kTime.Find(Lower(written));
    if (!match) return "";
    const std::vector<std::string>& part = match->groups;
    const auto* month = std::find(kMonths.begin(), kMonths.end(), (part[1] + part[3]).substr(0, 3));
    if (month == kMonths.end()) return "";
    int hour = std::stoi(part[5]);
    if (!part[7].empty()) hour = hour % 12 + (part[7] == "p" ? 12 : 0);
    return fmt::format("{}-{:02}-{:0>2} {:02}:{}", part[4], month - kMonths.begin() + 1, part[2],
                       hour, part[6]);
}

/// USER-ASSIGNMENT - NAME - TIME, as a folder or followed by " - FILE".
std::optional<Claim> BrightspaceClaim(const Download::Item& item) {
    static const Pattern kOwner("^([0-9]+)-[0-9]+ - (.+)$");
    static const Pattern kTime(" ?- ([^-]*[0-9]{4}[^-]*|[0-9]{4}-[0-9]{2}-[^-]*)( - (.+))?$");
    const auto owner = kOwner.Find(item.name);
    const auto time = owner ? kTime.Find(owner->groups[2]) : std::nullopt;
    if (!owner || !time) return std::nullopt;
    return Claim{{time->before, owner->groups[1]},
                 item,
                 item.is_folder ? "" : time->groups[3],
                 SortableTime(time->groups[1])};
}

/// A folder submission_N for each entry of the index, which names everyone who shares it.
std::vector<Claim> GradescopeClaims(const Download& download, const Download::Item& index) {
    const auto text = [](const YAML::Node& map, const char* key) {
        return map[key] ? map[key].Scalar() : "";
    };
    std::vector<Claim> claims;
    try {
        for (const auto& entry : YAML::Load(DecodeSource(download.Read(index)))) {
            const std::string folder = entry.first.Scalar();
            const auto item = std::find_if(download.items().begin(), download.items().end(),
                                           [&](const auto& other) { return other.name == folder; });
            for (const auto& person : entry.second[":submitters"]) {
                Claim claim{{text(person, ":name"), text(person, ":sid"), text(person, ":email")}};
                if (claim.student.id.empty()) claim.student.id = claim.student.email;
                claim.attempt = text(entry.second, ":created_at");
                if (item != download.items().end() && item->is_folder) {
                    claim.item = *item;
                } else {
                    claim.problem = "the export has no folder " + folder + ". Export it again.";
                }
                claims.push_back(claim);
            }
        }
    } catch (const YAML::Exception& error) {
        throw UserError(fmt::format("{} is damaged ({}). Export the submissions again.",
                                    kGradescopeIndex, error.what()));
    }
    return claims;
}

/// A folder, an archive, or the note that ci/instructor/fetch-submissions leaves in place of one.
std::vector<Claim> PlainClaims(const Download& download) {
    std::vector<Claim> claims;
    std::map<std::string, int> uses;
    for (const Download::Item& item : download.items()) {
        if (item.name.starts_with('.')) continue;
        Claim claim{{item.name}, item};
        if (!item.is_folder) {
            fs::path stem = fs::path(item.name).stem();
            claim.student.name = Lower(stem.extension().string()) == ".tar" ? stem.stem() : stem;
            if (item.name.ends_with(".unfetched")) {
                claim.problem = Trim(download.Read(item));
            } else if (IsArchiveName(item.name)) {
                claim.file_name = item.name;
            } else {
                continue;
            }
        }
        ++uses[claim.student.name];
        claims.push_back(claim);
    }
    // Nothing says whether ann/ and ann.zip are one student, so each keeps its row.
    for (Claim& claim : claims) {
        if (uses[claim.student.name] > 1) claim.student.name = claim.item.name;
    }
    return claims;
}

std::vector<Claim> ClaimsByName(const Download& download,
                                std::optional<Claim> (*claim_of)(const Download::Item&)) {
    std::vector<Claim> claims;
    for (const Download::Item& item : download.items()) {
        if (auto claim = claim_of(item)) claims.push_back(std::move(*claim));
    }
    return claims;
}

}  // namespace

Layout RecogniseLayout(const Download& download) {
    for (const Download::Item& item : download.items()) {
        if (item.name == kGradescopeIndex) {
            return {"Gradescope", GradescopeClaims(download, item), item.name};
        }
    }
    std::vector<Claim> blackboard = ClaimsByName(download, BlackboardClaim);
    NameBlackboardStudents(download, blackboard);
    // The loosest naming comes last, and so loses a tie.
    const std::array<Layout, 4> layouts = {{
        {kMoodle, ClaimsByName(download, MoodleClaim)},
        {"Blackboard", blackboard},
        {"Brightspace", ClaimsByName(download, BrightspaceClaim), "index.html"},
        {kCanvas, ClaimsByName(download, CanvasClaim)},
    }};
    const Layout& best = *std::max_element(
        layouts.begin(), layouts.end(),
        [](const Layout& a, const Layout& b) { return a.claims.size() < b.claims.size(); });

    const Layout plain{kPlainFolder, PlainClaims(download)};
    const auto unexplained =
        std::count_if(plain.claims.begin(), plain.claims.end(), [&](auto& own) {
            return std::none_of(best.claims.begin(), best.claims.end(), [&](const Claim& claim) {
                return claim.item.name == own.item.name;
            });
        });
    return !best.claims.empty() && std::ssize(best.claims) >= unexplained ? best : plain;
}

}  // namespace bitlab
