#include "trace/traced_copy.hpp"

#include <map>
#include <sstream>

#include "support/text.hpp"

namespace bitlab {
namespace {

/// Returns the text before and after a site of this kind, with @ for the namespace and {0} for the
/// site's number. A loop and its body get an `else` in front, which needs no closing brace.
std::pair<const char*, const char*> WrappingOf(int kind) {
    switch (kind) {
        case Site::kCopy:
            return {"(@Step({0}).Copy((", ")))"};
        case Site::kPass:
            return {"(@Step({0}).Pass((", ")))"};
        case Site::kPrint:
            return {"(@Mark(@kBegin, {0}), void(", "), @LogPrinted({0}))"};
        case Site::kLoop:
            return {" if (const @Loop bitlab_loop({0}); false); else ", ""};
        default:
            return {" if (@Mark(@kTurn, {0})); else ", ""};
    }
}

}  // namespace

std::vector<Site> ReadSites(const std::string& output, const Staged& staged, bool prints) {
    std::vector<Site> sites;
    for (const std::string& line : Split(output, '\n')) {
        Site site;
        std::istringstream fields(line);
        fields >> site.kind >> site.file >> site.begin >> site.end >> site.label_begin >>
            site.label_end >> site.flags >> site.to_width >> site.to_signed;
        const bool is_in_place =
            fields && site.file < staged.header_files && site.begin < site.end &&
            site.label_begin < site.label_end && site.to_width >= 0 && site.to_width <= 64 &&
            std::max(site.end, site.label_end) <= staged.files[site.file].compiled.size();
        std::getline(fields >> std::ws, site.to_name);
        if (is_in_place && (prints || site.kind != Site::kPrint)) sites.push_back(site);
    }
    return sites;
}

std::string TracedCopy(const Staged& staged, std::size_t file, const std::vector<Site>& sites) {
    std::map<std::size_t, std::string> insertions;
    for (std::size_t number = 0; number < sites.size(); ++number) {
        const Site& site = sites[number];
        if (site.file != file) continue;
        const auto [before, after] = WrappingOf(site.kind);
        insertions[site.begin] += Format(before, number);
        insertions[site.end].insert(0, Format(after, number));
    }
    const std::string& source = staged.files[file].compiled;
    std::string copy;
    std::size_t copied = 0;
    for (const auto& [offset, text] : insertions) {
        copy += source.substr(copied, offset - copied) + ReplaceAll(text, "@", "::bitlab_trace::");
        copied = offset;
    }
    return copy + source.substr(copied);
}

}  // namespace bitlab
