#include "scan/assertions.hpp"

#include <algorithm>

#include "scan/effects.hpp"
#include "scan/library.hpp"

namespace bitlab::scan {
namespace {

constexpr std::string_view kWaysToPrint =
    "cout wcout stdout printf vprintf wprintf puts putchar putwchar putchar_unlocked write print "
    "println";

bool Assigns(CXCursor cursor, std::string_view source) {
    const std::string symbol = OperatorOf(cursor, source).text;
    return cursor.kind == CXCursor_CompoundAssignOperator || IsAmong(symbol, "= ++ --") ||
           (cursor.kind == CXCursor_UnaryOperator && symbol.empty() &&
            TypeOf(cursor).kind != CXType_Bool);
}

/// Returns whether a change to `variable` can be seen after `holder` has run.
bool Outlives(CXCursor variable, CXCursor holder) {
    const CXTypeKind type = TypeOf(variable).kind;
    return variable.kind == CXCursor_FieldDecl || type == CXType_Pointer ||
           type == CXType_LValueReference || clang_Cursor_hasVarDeclGlobalStorage(variable) == 1 ||
           PlaceOf(variable).offset < StartOf(holder).offset;
}

}  // namespace

bool AssertionScan::HasEffect(CXCursor assertion) {
    bool has_effect = false;
    bool helper_has_effect = false;
    const auto look_at = [&](CXCursor part, CXCursor helper) {
        helper_has_effect |= IsEffect(part, helper);
    };
    Walk(assertion, [&](CXCursor part) {
        has_effect |= IsEffect(part, assertion);
        for (const CXCursor target : TargetsOf(part)) {
            if (!IsClass(target) || !IsOwn(target)) continue;
            types_.insert(PlaceOf(DefinitionOf(target)).offset);
            for (const CXCursor member : ChildrenOf(DefinitionOf(target))) {
                if (member.kind == CXCursor_Destructor) harmless_.From(member, look_at);
            }
        }
        for (const CXCursor target : NamedBy(part)) {
            if (IsFunction(target)) harmless_.From(target, look_at);
            for (const CXCursor callback : CallbacksOf(target)) harmless_.From(callback, look_at);
        }
        return true;
    });
    if (helper_has_effect) harmless_ = {};
    return has_effect || helper_has_effect;
}

bool AssertionScan::Uses(CXCursor type) const {
    return IsClass(type) && (harmless_.Has(type) || types_.contains(PlaceOf(type).offset));
}

bool AssertionScan::IsEffect(CXCursor part, CXCursor holder) const {
    if (Assigns(part, source_)) return true;
    const CXCursor target = clang_getCursorReferenced(part);
    if (part.kind == CXCursor_DeclRefExpr)
        return prints_ && !IsOwn(target) && IsAmong(NameOf(target), kWaysToPrint);
    const bool calls_library =
        part.kind == CXCursor_CallExpr && IsFunction(target) && !IsOwn(DefinitionOf(target));
    if (!calls_library && part.kind != CXCursor_CXXNewExpr) return false;
    return std::ranges::any_of(VariablesChangedBy(part), [&](CXCursor variable) {
        return IsOwn(variable) && Outlives(variable, holder);
    });
}

}  // namespace bitlab::scan
