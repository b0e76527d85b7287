#pragma once

#include <initializer_list>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "course/kit.hpp"

namespace bitlab {

class PageData;

/// What a name in a template stands for: text for {{name}}, or a flag or list for {{#name}}.
/// Empty text and an empty list count as false. In a list of strings, each is called {{text}}.
struct PageField {
    std::string name;
    std::variant<std::string, bool, std::vector<std::string>, std::vector<PageData>> value;
};

/// The fields of a page or of one item in a list: {{"name", name}, {"rows", rows}}.
class PageData {
public:
    PageData() = default;
    PageData(std::initializer_list<PageField> fields) : fields_(fields) {}

    void Add(PageField field) { fields_.push_back(std::move(field)); }
    const std::vector<PageField>& fields() const { return fields_; }

private:
    std::vector<PageField> fields_;
};

/// Returns a list with the fields that `describe` gives for each of `things`.
std::vector<PageData> ItemsOf(const auto& things, const auto& describe) {
    std::vector<PageData> items;
    for (const auto& thing : things) items.push_back(describe(thing));
    return items;
}

/// Renders a self-contained page from a Mustache template, given relative to the kit's root.
/// {{name}} is escaped for HTML. {{>file}} includes that file from the template's folder, or else
/// from grader/grading/reports/pages/. Pages share head.html from there, which belongs inside
/// <head>, needs a field "title" and includes page.css.
std::string RenderPage(const Kit& kit, const fs::path& template_file, const PageData& data);

}  // namespace bitlab
