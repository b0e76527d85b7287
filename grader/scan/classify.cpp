#include "scan/classify.hpp"

#include <algorithm>
#include <optional>

#include "feedback/fact_kinds.hpp"

namespace bitlab::scan {
namespace {

constexpr std::string_view kBitwiseOperators =
    " & | ^ ~ << >> &= |= ^= <<= >>= bitand bitor xor compl and_eq or_eq xor_eq ";
constexpr std::string_view kDivisionOperators = " / % /= %= ";
constexpr std::string_view kContainers =
    " array vector deque list forward_list set multiset map multimap unordered_set "
    "unordered_multiset unordered_map unordered_multimap stack queue priority_queue valarray ";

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

/// Returns the rule that a library or builtin declaration falls under, or an empty Fact.
Fact ClassifyLibrary(CXCursor target) {
    const std::string name = NameOf(target);
    if (name.starts_with("__builtin_") && IsFunction(target)) return {"builtins", 0, name};
    if (IsOwn(target)) {
        // A function that is declared by hand and defined nowhere still comes from the library.
        const bool is_undefined = target.kind == CXCursor_FunctionDecl &&
                                  clang_Cursor_isNull(clang_getCursorDefinition(target)) != 0;
        const CXTypeKind result = clang_getCursorResultType(target).kind;
        const bool returns_float =
            result == CXType_Float || result == CXType_Double || result == CXType_LongDouble;
        return is_undefined && returns_float ? Fact{"cmath", 0, name} : Fact{};
    }
    const std::string path = PlaceOf(target).file;
    const std::string file = path.substr(path.rfind('/') + 1);
    if (IsFunction(target)) {
        if (file.ends_with("intrin.h")) return {"builtins", 0, name};
        if (file == "bit") return {"bit_header", 0, "std::" + name};
        if (IsAmong(name, " div ldiv lldiv imaxdiv ")) return {"div_functions", 0, name};
        if (name == "to_chars") return {"to_chars", 0, "std::to_chars"};
        if ((file == "cmath" || file.starts_with("mathcalls")) && name != "abs")
            return {"cmath", 0, name};
    }
    const CXCursor owner = IsClass(target) ? target : clang_getCursorSemanticParent(target);
    const std::string owner_name = IsClass(owner) ? NameOf(owner) : "";
    if (owner_name == "bitset") return {"bitset", 0, "std::bitset"};
    if (IsAmong(owner_name, kContainers)) return {"containers", 0, "std::" + owner_name};
    if (IsAmong(owner_name, " divides modulus ")) return {"division", 0, "std::" + owner_name};
    if (IsAmong(owner_name, " bit_and bit_or bit_xor bit_not ")) return {fact::kBitwise};
    return {};
}

std::optional<Fact> ClassifyName(CXCursor cursor) {
    const std::vector<CXCursor> targets = TargetsOf(cursor);
    if (targets.empty()) return std::nullopt;
    Fact fact = ClassifyLibrary(targets.front());
    // A bitwise operator can appear as a function's name: on std::byte, or in a generic lambda,
    // where the overload is not yet resolved.
    const std::string name = NameOf(targets.front());
    const std::string type = Text(clang_getTypeSpelling(TypeOf(cursor)));
    if (name.starts_with("operator") && IsAmong(name.substr(8), kBitwiseOperators) &&
        (type.ends_with("std::byte") ||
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
    if (auto fact = ClassifyFormat(cursor)) facts.push_back(*fact);
    if (cursor.kind == CXCursor_GCCAsmStmt || cursor.kind == CXCursor_AsmLabelAttr)
        facts.push_back({"assembly", line, "asm"});
    if (auto fact = ClassifyOperator(cursor, source)) facts.push_back(*fact);
    if (auto fact = ClassifyName(cursor)) facts.push_back(*fact);
    return facts;
}

}  // namespace bitlab::scan
