#include "scan/classify.hpp"

#include <algorithm>
#include <optional>

#include "feedback/fact_kinds.hpp"
#include "scan/library.hpp"

namespace bitlab::scan {
namespace {

constexpr std::string_view kBitwiseOperators =
    " & | ^ ~ << >> &= |= ^= <<= >>= bitand bitor xor compl and_eq or_eq xor_eq ";
constexpr std::string_view kDivisionOperators = " / % /= %= ";

std::optional<Fact> ClassifyOperator(CXCursor cursor, std::string_view source) {
    const auto [symbol, line] = OperatorOf(cursor, source);
    if (cursor.kind == CXCursor_UnaryOperator) {
        if (IsAmong(symbol, " ~ compl ")) return Fact{fact::kBitwise, line, symbol};
        // An operator with no symbol before its operand is a ++ or -- after it.
        if (symbol.empty() || IsAmong(symbol, " ++ -- "))
            return Fact{fact::kArithmetic, PlaceOf(cursor).line};
        return std::nullopt;
    }
    if (IsAmong(symbol, kBitwiseOperators)) return Fact{fact::kBitwise, line, symbol};
    if (IsAmong(symbol, " + - * += -= *= ")) return Fact{fact::kArithmetic, line};
    if (!IsAmong(symbol, kDivisionOperators)) return std::nullopt;
    const std::vector<CXCursor> operands = ChildrenOf(cursor);
    if (std::ranges::all_of(operands, IsConstant)) return std::nullopt;
    return Fact{"division", line, symbol};
}

/// Returns whether a value of a library type is made of constants alone, as seconds(10) is.
bool IsConstantObject(CXCursor expression) {
    if (IsConstant(expression)) return true;
    if (expression.kind == CXCursor_DeclRefExpr) {
        const CXCursor target = clang_getCursorReferenced(expression);
        if (IsFunction(target)) return !IsOwn(target) && NameOf(target).starts_with("operator");
        const CXCursor value = clang_Cursor_getVarDeclInitializer(target);
        return clang_isConstQualifiedType(TypeOf(target)) != 0 && !IsNull(value) &&
               EndOf(value).offset <= StartOf(expression).offset && IsConstantObject(value);
    }
    const std::vector<CXCursor> parts = ChildrenOf(expression);
    return !parts.empty() && std::ranges::all_of(parts, IsConstantObject);
}

/// The library divides durations, complex numbers and valarrays. It also uses / to join the parts
/// of a path or a date, which is no division.
std::optional<Fact> ClassifyLibraryOperator(CXCursor call) {
    if (call.kind != CXCursor_CallExpr) return std::nullopt;
    const CXCursor callee = clang_getCursorReferenced(call);
    const std::string name = NameOf(callee);
    if (IsOwn(callee) || !name.starts_with("operator")) return std::nullopt;
    const std::string symbol = name.substr(8);
    const std::string result = TypeNameOf(call);
    if (IsAmong(symbol, kBitwiseOperators) &&
        (HeaderOf(callee).starts_with("atomic") || HeaderOf(callee).starts_with("valarray")))
        return Fact{fact::kBitwise, PlaceOf(call).line, symbol};
    const auto gives = [&](const char* type) { return result.find(type) != std::string::npos; };
    if (!IsAmong(symbol, kDivisionOperators) || gives("::path") || gives("::year") ||
        gives("::month") || IsConstantObject(call))
        return std::nullopt;
    return Fact{"division", PlaceOf(call).line, symbol};
}

std::optional<Fact> ClassifyName(CXCursor cursor) {
    std::vector<CXCursor> targets = TargetsOf(cursor);
    // Among the overloads of a name such as std::pow, libclang also lists its using-declaration.
    if (targets.size() > 1) std::erase_if(targets, std::not_fn(IsFunction));
    if (targets.empty()) return std::nullopt;
    Fact fact = ClassifyLibrary(targets.front());
    // A bitwise operator can appear as a function's name: on std::byte, or in a generic lambda,
    // where the overload is not yet resolved.
    const std::string name = NameOf(targets.front());
    if (name.starts_with("operator") && IsAmong(name.substr(8), kBitwiseOperators) &&
        (TypeNameOf(cursor).ends_with("std::byte") ||
         clang_getCursorReferenced(cursor).kind == CXCursor_OverloadedDeclRef)) {
        fact.kind = fact::kBitwise;
    } else if (std::ranges::any_of(targets, [&](CXCursor other) {
                   return ClassifyLibrary(other).kind != fact.kind;
               })) {
        return std::nullopt;
    }
    fact.line = PlaceOf(cursor).line;
    return fact.kind.empty() ? std::nullopt : std::optional(fact);
}

/// Returns whether this goes beyond a stub, which returns 0, false, a member or a default object.
bool IsWork(CXCursor cursor) {
    switch (cursor.kind) {
        case CXCursor_IntegerLiteral:
        case CXCursor_CXXBoolLiteralExpr:
            return ValueOf(cursor) != 0;
        case CXCursor_CallExpr:
            return clang_getCursorReferenced(cursor).kind != CXCursor_Constructor;
        case CXCursor_CompoundStmt:
        case CXCursor_ReturnStmt:
        case CXCursor_NullStmt:
        case CXCursor_UnexposedExpr:
        case CXCursor_MemberRefExpr:
        case CXCursor_CXXThisExpr:
        case CXCursor_InitListExpr:
        case CXCursor_CXXFunctionalCastExpr:
            return false;
        default:
            return clang_isExpression(cursor.kind) != 0 || clang_isStatement(cursor.kind) != 0;
    }
}

}  // namespace

bool IsConstant(CXCursor expression) {
    if (clang_isExpression(expression.kind) == 0 || expression.kind == CXCursor_UnaryExpr)
        return true;
    if (expression.kind == CXCursor_BinaryOperator) {
        // Clang would evaluate a long chain from its start again for each of its operators.
        static CursorMap<bool> known;
        if (const auto found = known.find(expression); found != known.end()) return found->second;
        return known[expression] = std::ranges::all_of(ChildrenOf(expression), IsConstant);
    }
    if (ValueOf(expression)) return true;
    if (expression.kind == CXCursor_DeclRefExpr) {
        const CXCursor target = clang_getCursorReferenced(expression);
        return target.kind == CXCursor_NonTypeTemplateParameter ||
               (clang_Cursor_hasVarDeclGlobalStorage(target) == 1 &&
                clang_isConstQualifiedType(clang_getCursorType(target)) != 0 &&
                IsClass(clang_getCursorSemanticParent(target)));
    }
    const std::vector<CXCursor> parts = ChildrenOf(expression);
    return expression.kind != CXCursor_CallExpr && expression.kind != CXCursor_MemberRefExpr &&
           !parts.empty() && std::ranges::all_of(parts, IsConstant);
}

std::vector<Fact> Classify(CXCursor cursor, std::string_view source) {
    if (!IsOwn(cursor)) return {};
    std::vector<Fact> facts;
    const unsigned line = PlaceOf(cursor).line;
    if (IsWork(cursor)) facts.push_back({fact::kWork, line});
    if (auto fact = ClassifyLikelyBug(cursor, source)) facts.push_back(*fact);
    if (cursor.kind == CXCursor_GCCAsmStmt || cursor.kind == CXCursor_AsmLabelAttr)
        facts.push_back({"assembly", line, "asm"});
    if (auto fact = ClassifyOperator(cursor, source)) facts.push_back(*fact);
    if (auto fact = ClassifyLibraryOperator(cursor)) facts.push_back(*fact);
    if (auto fact = ClassifyName(cursor)) facts.push_back(*fact);
    return facts;
}

}  // namespace bitlab::scan
