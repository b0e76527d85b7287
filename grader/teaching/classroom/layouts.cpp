#include "classroom/layouts.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "support/text.hpp"

namespace bitlab {
namespace {

/// Claims each folder and archive, and each note that ci/instructor/fetch-submissions has left.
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
                claim.file_names = {item.name};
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

}  // namespace

Layout RecogniseLayout(const Download& download) {
    if (Layout indexed = GradescopeLayout(download); !indexed.index.empty()) return indexed;
    // The loosest naming comes last, and so loses a tie.
    const std::array layouts = {MoodleLayout(download), BlackboardLayout(download),
                                BrightspaceLayout(download), CanvasLayout(download)};
    const Layout& best = *std::ranges::max_element(
        layouts, {}, [](const Layout& layout) { return layout.claims.size(); });

    const Layout plain{kPlainFolder, PlainClaims(download)};
    const auto unexplained = std::ranges::count_if(plain.claims, [&](auto& own) {
        return std::ranges::none_of(
            best.claims, [&](const Claim& claim) { return claim.item.name == own.item.name; });
    });
    return !best.claims.empty() && std::ssize(best.claims) >= unexplained ? best : plain;
}

}  // namespace bitlab
