#include "scan/symbols.hpp"

#include <algorithm>

namespace bitlab::scan {
namespace {

bool IsInTemplate(CXCursor declaration) {
    for (; clang_isDeclaration(declaration.kind) != 0; declaration = OwnerOf(declaration)) {
        if (declaration.kind == CXCursor_FunctionTemplate ||
            declaration.kind == CXCursor_ClassTemplate ||
            declaration.kind == CXCursor_ClassTemplatePartialSpecialization)
            return true;
    }
    return false;
}

/// Clang spells the constructor of a template as Box<T>.
std::string PlainNameOf(CXCursor function) {
    const std::string name = NameOf(function);
    return name.starts_with("operator") ? name : name.substr(0, name.find('<'));
}

}  // namespace

Namesakes::Namesakes(const std::vector<CXCursor>& functions) {
    for (const CXCursor function : functions)
        lines_by_name_[PlainNameOf(function)].push_back(
            {PlaceOf(function).line, EndOf(function).line});
}

bool Namesakes::IsAmbiguous(CXCursor function) const {
    if (!IsInTemplate(function)) return false;
    const Lines own{PlaceOf(function).line, EndOf(function).line};
    const auto overlaps = [&](Lines other) {
        return other.first <= own.last && own.first <= other.last;
    };
    return std::ranges::count_if(lines_by_name_.at(PlainNameOf(function)), overlaps) > 1;
}

std::vector<std::string> SymbolsOf(CXCursor function) {
    if (IsInTemplate(function)) return {PlainNameOf(function)};
    if (function.kind != CXCursor_Constructor && function.kind != CXCursor_Destructor)
        return {Text(clang_Cursor_getMangling(function))};
    // These have one symbol for a whole object, and another for a base class.
    std::vector<std::string> symbols;
    if (CXStringSet* all = clang_Cursor_getCXXManglings(function)) {
        for (unsigned i = 0; i < all->Count; ++i)
            symbols.emplace_back(clang_getCString(all->Strings[i]));
        clang_disposeStringSet(all);
    }
    return symbols;
}

}  // namespace bitlab::scan
