#include "feedback/fact_kinds.hpp"
#include "scan/classify.hpp"

namespace bitlab::scan {
namespace {

bool IsUnset(CXCursor cursor) {
    if (cursor.kind == CXCursor_VarDecl) {
        return clang_Cursor_hasVarDeclGlobalStorage(cursor) == 0 &&
               clang_Cursor_isNull(clang_Cursor_getVarDeclInitializer(cursor)) != 0;
    }
    if (cursor.kind != CXCursor_FieldDecl) return false;
    const std::vector<CXCursor> parts = ChildrenOf(cursor);
    return parts.empty() || StartOf(parts.back()).offset < PlaceOf(cursor).offset ||
           clang_getCursorType(cursor).kind == CXType_ConstantArray;
}

bool IsState(CXCursor cursor) {
    return cursor.kind == CXCursor_VarDecl && clang_Cursor_hasVarDeclGlobalStorage(cursor) == 1 &&
           clang_isConstQualifiedType(TypeOf(cursor)) == 0;
}

/// Returns the variable's name if the expression is just a variable, and otherwise "".
std::string VariableIn(CXCursor expression) {
    expression = Unwrapped(expression);
    return expression.kind == CXCursor_DeclRefExpr ? NameOf(expression) : "";
}

/// Whether `loop` has `name >>= ...` or `name = name >> ...` outside any if statement.
bool ShiftsRight(CXCursor loop, const std::string& name, std::string_view source) {
    const auto is = [&](CXCursor cursor, const char* symbol) {
        return OperatorOf(cursor, source).text == symbol &&
               VariableIn(ChildrenOf(cursor)[0]) == name;
    };
    bool shifts = false;
    Walk(loop, [&](CXCursor part) {
        shifts |= is(part, ">>=") || (is(part, "=") && is(Unwrapped(ChildrenOf(part)[1]), ">>"));
        return part.kind != CXCursor_IfStmt;
    });
    return shifts;
}

std::optional<Fact> ClassifyCondition(CXCursor loop, CXCursor condition, std::string_view source) {
    CXCursor tested = Unwrapped(condition);
    std::string symbol = "!=";
    if (tested.kind == CXCursor_BinaryOperator) {
        const std::vector<CXCursor> operands = ChildrenOf(tested);
        if (operands.size() != 2 || ValueOf(operands[1]) != 0) return std::nullopt;
        symbol = OperatorOf(tested, source).text;
        tested = Unwrapped(operands[0]);
    }
    const std::string name = VariableIn(tested);
    if (name.empty()) return std::nullopt;
    const CXTypeKind type = TypeOf(tested).kind;
    const unsigned line = PlaceOf(condition).line;
    if (symbol == ">=" && type >= CXType_Char_U && type <= CXType_UInt128)
        return Fact{fact::kUnsignedLoop, line, name};
    if (symbol == "!=" && type >= CXType_Char_S && type <= CXType_Int128 &&
        ShiftsRight(loop, name, source)) {
        return Fact{fact::kSignedShiftLoop, line, name};
    }
    return std::nullopt;
}

}  // namespace

std::optional<Fact> ClassifyLikelyBug(CXCursor cursor, std::string_view source) {
    if (IsUnset(cursor)) return Fact{fact::kUnset, PlaceOf(cursor).line, NameOf(cursor)};
    if (IsState(cursor)) return Fact{fact::kState, PlaceOf(cursor).line, NameOf(cursor)};
    if (cursor.kind != CXCursor_ForStmt && cursor.kind != CXCursor_WhileStmt &&
        cursor.kind != CXCursor_DoStmt) {
        return std::nullopt;
    }
    // libclang does not label a loop's condition, so take the part whose type is bool.
    for (const CXCursor part : ChildrenOf(cursor)) {
        if (TypeOf(part).kind == CXType_Bool) return ClassifyCondition(cursor, part, source);
    }
    return std::nullopt;
}

}  // namespace bitlab::scan
