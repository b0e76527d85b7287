#include "scan/reach.hpp"

#include <utility>

#include "scan/library.hpp"

namespace bitlab::scan {
namespace {

bool IsUnevaluated(CXCursor cursor) {
    return cursor.kind == CXCursor_StaticAssert || cursor.kind == CXCursor_UnaryExpr;  // sizeof
}

/// Returns whether `member` can run with an object of its class although no call names it.
bool IsImplicitPart(CXCursor member) {
    return member.kind == CXCursor_FieldDecl || member.kind == CXCursor_CXXBaseSpecifier ||
           member.kind == CXCursor_Destructor || NameOf(member) == "operator()" ||
           (member.kind == CXCursor_CXXMethod && clang_CXXMethod_isVirtual(member) != 0);
}

}  // namespace

void Reachability::From(CXCursor root, const Visitor& visit) {
    Add(root, root);
    VisitPending(visit);
}

void Reachability::FromTargetsOf(CXCursor root, const Visitor& visit) {
    Walk(root, [&](CXCursor part) {
        for (const CXCursor target : TargetsOf(part)) Add(target, root);
        return true;
    });
    VisitPending(visit);
}

void Reachability::FromUnevaluated() {
    while (!unevaluated_.empty()) {
        for (const CXCursor cursor : std::exchange(unevaluated_, {}))
            FromTargetsOf(cursor, [](CXCursor, CXCursor) {});
    }
}

std::vector<CXCursor> Reachability::UsersOf(CXCursor declaration) const {
    const auto found = users_.find(declaration);
    return found == users_.end() ? std::vector<CXCursor>() : found->second;
}

void Reachability::Add(CXCursor declaration, CXCursor user) {
    if (declaration.kind != CXCursor_CXXBaseSpecifier) declaration = DefinitionOf(declaration);
    if (!IsOwn(declaration) || declaration.kind == CXCursor_Namespace) return;
    std::vector<CXCursor>& users = users_[declaration];
    users.push_back(user);
    if (users.size() > 1) return;
    offsets_.insert(PlaceOf(declaration).offset);
    const CXCursor pattern = clang_getSpecializedCursorTemplate(declaration);
    if (!IsNull(pattern)) offsets_.insert(PlaceOf(clang_getCursorDefinition(pattern)).offset);
    if (IsClass(declaration)) {
        const bool use_pattern = ChildrenOf(declaration).empty() && IsClass(pattern);
        for (const CXCursor member : ChildrenOf(use_pattern ? pattern : declaration)) {
            if (IsImplicitPart(member)) Add(member, declaration);
        }
        return;
    }
    pending_.push_back(declaration);
    if (const CXCursor owner = OwnerOf(declaration); IsClass(owner)) Add(owner, declaration);
}

void Reachability::VisitPending(const Visitor& visit) {
    while (!pending_.empty()) {
        const CXCursor declaration = pending_.back();
        pending_.pop_back();
        visit(declaration, declaration);
        Walk(declaration, [&](CXCursor part) {
            if (IsUnevaluated(part)) {
                unevaluated_.push_back(part);
                return false;
            }
            // libclang shows a whole class as a part of each member that the compiler writes for
            // it.
            if (IsClass(part) && PlaceOf(part).offset <= PlaceOf(declaration).offset) {
                Add(part, declaration);
                return false;
            }
            visit(part, declaration);
            for (const CXCursor target : TargetsOf(part)) {
                Add(target, declaration);
                for (const CXCursor callback : CallbacksOf(target)) Add(callback, declaration);
            }
            return true;
        });
    }
}

}  // namespace bitlab::scan
