#include "scan/library.hpp"

namespace bitlab::scan {
namespace {

/// Returns whether `type` is made from one of the student's types, as std::vector<Own>* is.
bool MentionsOwnType(CXType type) {
    type = clang_getCanonicalType(type);
    if (type.kind == CXType_Invalid) return false;
    if (IsOwn(clang_getTypeDeclaration(type))) return true;
    for (int i = 0; i < clang_Type_getNumTemplateArguments(type); ++i) {
        if (MentionsOwnType(clang_Type_getTemplateArgumentAsType(type, static_cast<unsigned>(i))))
            return true;
    }
    for (int i = 0; i < clang_getNumArgTypes(type); ++i) {
        if (MentionsOwnType(clang_getArgType(type, static_cast<unsigned>(i)))) return true;
    }
    return MentionsOwnType(clang_getPointeeType(type)) ||
           MentionsOwnType(clang_getArrayElementType(type)) ||
           MentionsOwnType(clang_getResultType(type));
}

/// The library can name the student's code only through a type that it is given. Most calls give it
/// none, and their bodies need not be read.
bool MayCallBack(CXCursor function) {
    for (int i = 0; i < clang_Cursor_getNumTemplateArguments(function); ++i) {
        if (MentionsOwnType(
                clang_Cursor_getTemplateArgumentType(function, static_cast<unsigned>(i))))
            return true;
    }
    return MentionsOwnType(TypeOf(function)) || MentionsOwnType(TypeOf(OwnerOf(function)));
}

/// libclang shows no body for an inherited constructor, through which std::optional and
/// std::variant make their value. This returns the student's constructor that takes the arguments
/// after the tag, if their number leaves no doubt.
std::vector<CXCursor> ConstructorBehind(CXCursor inherited) {
    const CXType parameters = TypeOf(inherited);
    const std::string tag = Text(clang_getTypeSpelling(clang_getArgType(parameters, 0)));
    if (tag.find("in_place") == std::string::npos || MentionsOwnType(parameters)) return {};
    std::vector<CXCursor> fitting;
    const CXType owner = TypeOf(OwnerOf(inherited));
    // In a variant of several types, the tag would have to say which is meant.
    int types = 0;
    for (int i = 0; i < clang_Type_getNumTemplateArguments(owner); ++i) {
        const CXType type = clang_Type_getTemplateArgumentAsType(owner, static_cast<unsigned>(i));
        if (type.kind == CXType_Invalid) continue;
        ++types;
        for (const CXCursor member : ChildrenOf(clang_getTypeDeclaration(type))) {
            if (member.kind == CXCursor_Constructor && IsOwn(member) &&
                !MentionsOwnType(TypeOf(member)) &&
                clang_Cursor_getNumArguments(member) == clang_getNumArgTypes(parameters) - 1)
                fitting.push_back(DefinitionOf(member));
        }
    }
    if (types != 1 || fitting.size() != 1) fitting.clear();
    return fitting;
}

/// Returns the functions that the body of `function` and its member initialisers name.
const std::vector<CXCursor>& CalleesOf(CXCursor function) {
    static CursorMap<std::vector<CXCursor>> known;
    const auto [entry, is_new] = known.try_emplace(function);
    std::vector<CXCursor>& callees = entry->second;
    if (!is_new) return callees;
    if (function.kind == CXCursor_Constructor && NameOf(function) != NameOf(OwnerOf(function)))
        callees = ConstructorBehind(function);
    const auto collect = [&](CXCursor part) {
        for (const CXCursor target : NamedBy(part)) {
            if (IsFunction(target) && target.kind != CXCursor_FunctionTemplate)
                callees.push_back(DefinitionOf(target));
        }
        // Operands of sizeof, noexcept and decltype never run, and the last are found in aliases.
        return part.kind != CXCursor_UnaryExpr &&
               (clang_isDeclaration(part.kind) == 0 || part.kind == CXCursor_VarDecl);
    };
    for (const CXCursor part : ChildrenOf(function)) {
        const bool can_run =
            part.kind == CXCursor_CompoundStmt ||
            (function.kind == CXCursor_Constructor && clang_isExpression(part.kind) != 0);
        if (can_run && collect(part)) Walk(part, collect);
    }
    return callees;
}

}  // namespace

const std::vector<CXCursor>& CallbacksOf(CXCursor function) {
    static const std::vector<CXCursor> kNone;
    static CursorMap<std::vector<CXCursor>> known;
    if (!IsFunction(function)) return kNone;
    const auto [entry, is_new] = known.try_emplace(function);
    std::vector<CXCursor>& callbacks = entry->second;
    if (!is_new || IsOwn(DefinitionOf(function)) || !MayCallBack(function)) return callbacks;

    std::vector<CXCursor> pending = {DefinitionOf(function)};
    CursorSet seen(pending.begin(), pending.end());
    while (!pending.empty()) {
        const CXCursor caller = pending.back();
        pending.pop_back();
        for (const CXCursor callee : CalleesOf(caller)) {
            if (seen.insert(callee).second) (IsOwn(callee) ? callbacks : pending).push_back(callee);
        }
    }
    return callbacks;
}

}  // namespace bitlab::scan
