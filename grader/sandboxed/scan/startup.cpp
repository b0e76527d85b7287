#include "scan/startup.hpp"

#include <algorithm>

#include "scan/effects.hpp"

namespace bitlab::scan {

namespace {

bool IsBuiltin(CXType type) {
    return type.kind >= CXType_FirstBuiltin && type.kind <= CXType_LastBuiltin;
}

bool IsNumber(CXCursor variable) {
    return IsBuiltin(TypeOf(variable));
}

/// Whether `function` neither takes a value from its callers, nor gives them a place to write to.
bool WorksAlone(CXCursor function) {
    return function.kind == CXCursor_FunctionDecl && clang_Cursor_getNumArguments(function) == 0 &&
           IsBuiltin(clang_getCanonicalType(clang_getCursorResultType(function)));
}

}  // namespace

bool RunsByItself(CXCursor declaration, std::string_view source) {
    if (declaration.kind == CXCursor_VarDecl) return true;
    // libclang has no kind for these attributes.
    return std::ranges::any_of(ChildrenOf(declaration), [&](CXCursor part) {
        if (clang_isAttribute(part.kind) == 0 || !IsOwn(part)) return false;
        const unsigned start = StartOf(part).offset;
        const std::string_view text = source.substr(start, EndOf(part).offset - start);
        return text.find("constructor") != std::string::npos ||
               text.find("destructor") != std::string::npos;
    });
}

void Startup::Add(CXCursor root) {
    roots_.insert(DefinitionOf(root));
    reach_.From(root, [&](CXCursor part, CXCursor holder) {
        for (const CXCursor variable : VariablesChangedBy(part))
            changers_[variable].push_back(holder);
    });
}

std::vector<CXCursor> Startup::TakeRootsThatChange(CXCursor variable, const CursorSet& graded) {
    // One number cannot hold an exercise's work, and a self-test may well reset a counter.
    if (IsNumber(variable)) return {};
    std::vector<CXCursor> roots;
    std::vector<CXCursor> pending = std::move(changers_[variable]);
    while (!pending.empty()) {
        const CXCursor changer = pending.back();
        pending.pop_back();
        if (graded.contains(changer) || !taken_.insert(changer).second) continue;
        if (WorksAlone(changer) || roots_.contains(changer)) roots.push_back(changer);
        // To read a number does not run its initialiser again.
        if (WorksAlone(changer) || IsNumber(changer)) continue;
        const std::vector<CXCursor> users = reach_.UsersOf(changer);
        pending.insert(pending.end(), users.begin(), users.end());
    }
    return roots;
}

}  // namespace bitlab::scan
