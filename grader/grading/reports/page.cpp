#include "reports/page.hpp"

#include <kainjow/mustache.hpp>

#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

namespace mustache = kainjow::mustache;

mustache::data ToMustache(const PageData& data) {
    mustache::data object;
    for (const auto& [name, value] : data.fields()) {
        if (const auto* text = std::get_if<std::string>(&value)) {
            object.set(name, text->empty() ? mustache::data(false) : mustache::data(*text));
        } else if (const auto* flag = std::get_if<bool>(&value)) {
            object.set(name, *flag);
        } else if (const auto* texts = std::get_if<std::vector<std::string>>(&value)) {
            mustache::data list(mustache::data::type::list);
            for (const std::string& each : *texts) list.push_back(ToMustache({{"text", each}}));
            object.set(name, list);
        } else {
            mustache::data list(mustache::data::type::list);
            for (const PageData& item : std::get<std::vector<PageData>>(value)) {
                list.push_back(ToMustache(item));
            }
            object.set(name, list);
        }
    }
    return object;
}

/// Takes partials from files only, so that no field can ever be read as a template.
class PageContext : public mustache::context<std::string> {
public:
    PageContext(const mustache::data* data, fs::path own_folder, fs::path shared_folder)
        : context(data),
          own_folder_(std::move(own_folder)),
          shared_folder_(std::move(shared_folder)) {}

    const mustache::data* get_partial(const std::string& name) const override {
        if (!partials_.contains(name)) {
            const auto own = TryReadFile(own_folder_ / name);
            partials_.emplace(name, own ? *own : ReadFile(shared_folder_ / name));
        }
        return &partials_.at(name);
    }

private:
    fs::path own_folder_;
    fs::path shared_folder_;
    mutable mustache::object partials_;
};

constexpr const char* kEmptyLine = "\x01";

/// Mustache drops a line that has only a section's tag, and keeps every empty line. The library
/// gets both wrong at times, which breaks Markdown, so it is shown neither kind of line.
std::string WithExactLines(const std::string& source) {
    std::string exact;
    for (const std::string& line : Split(ReplaceAll(source, "\r", ""), '\n')) {
        const bool is_tag = line.starts_with("{{") && line.find_first_of("#^/") == 2 &&
                            line.find("}}") == line.size() - 2;
        exact += is_tag ? line : (line.empty() ? kEmptyLine : line) + "\n";
    }
    return exact;
}

}  // namespace

std::string RenderPage(const Kit& kit, const fs::path& template_file, const PageData& data) {
    const fs::path path = kit.root / template_file;
    const mustache::data fields = ToMustache(data);
    PageContext context(&fields, path.parent_path(), kit.root / "grader/grading/reports/pages");
    mustache::mustache page(WithExactLines(ReadFile(path)));
    std::string html = page.is_valid() ? page.render(context) : "";
    if (!page.is_valid()) throw Fault(path.string() + " is damaged: " + page.error_message());
    return ReplaceAll(html, kEmptyLine, "");
}

}  // namespace bitlab
