// Gradescope exports a folder submission_N for each entry of an index, which names everyone who
// shares that submission.

#include <yaml-cpp/yaml.h>

#include <algorithm>

#include "classroom/layouts.hpp"
#include "support/decode.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {

Layout GradescopeLayout(const Download& download) {
    const std::vector<Download::Item>& items = download.items();
    const auto index = std::ranges::find(items, "submission_metadata.yml", &Download::Item::name);
    if (index == items.end()) return {};
    const auto text = [](const YAML::Node& map, const char* key) {
        return map[key] ? map[key].Scalar() : "";
    };
    Layout layout{kGradescope, {}, index->name};
    try {
        for (const auto& entry : YAML::Load(DecodeSource(download.Read(*index)))) {
            const std::string folder = entry.first.Scalar();
            const auto item = std::ranges::find(items, folder, &Download::Item::name);
            for (const auto& person : entry.second[":submitters"]) {
                Claim claim{{text(person, ":name"), text(person, ":sid"), text(person, ":email")}};
                if (claim.student.id.empty()) claim.student.id = claim.student.email;
                claim.attempt = text(entry.second, ":created_at");
                if (item != items.end() && item->is_folder) {
                    claim.item = *item;
                } else {
                    claim.problem = "the export has no folder " + folder + ". Export it again.";
                }
                layout.claims.push_back(claim);
            }
        }
    } catch (const YAML::Exception& error) {
        throw UserError(
            Format("{} is damaged ({}). Export the submissions again.", index->name, error.what()));
    }
    return layout;
}

}  // namespace bitlab
