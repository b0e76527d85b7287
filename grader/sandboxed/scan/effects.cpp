#include "scan/effects.hpp"

#include <algorithm>

namespace bitlab::scan {
namespace {

/// These parts of the library take what they could change, and only look at it or pass it on.
constexpr std::string_view kOnlyLook =
    "operator[] operator* operator-> operator() operator== operator!= operator< operator<= "
    "operator> operator>= operator<=> operator+ operator- at front back top data get value begin "
    "end rbegin rend cbegin cend size ssize empty next prev distance move forward addressof ref "
    "cref tie make_pair make_tuple make_optional make_unique make_shared visit "
    "all_of any_of none_of count count_if find find_if find_if_not adjacent_find search equal "
    "mismatch includes lexicographical_compare lower_bound upper_bound equal_range binary_search "
    "is_sorted is_permutation is_partitioned min_element max_element minmax_element accumulate "
    "reduce inner_product";

bool IsVariable(CXCursor cursor) {
    return cursor.kind == CXCursor_VarDecl || cursor.kind == CXCursor_ParmDecl ||
           cursor.kind == CXCursor_FieldDecl;
}

/// Returns the variable that an expression starts from, such as `rows` in &rows[i].cells[j].
std::optional<CXCursor> BaseOf(CXCursor expression) {
    if (expression.kind == CXCursor_UnaryExpr) return std::nullopt;
    for (const CXCursor part : ChildrenOf(expression)) {
        if (const std::optional<CXCursor> base = BaseOf(part)) return base;
    }
    const std::vector<CXCursor> named = NamedBy(expression);
    if (named.empty() || !IsVariable(named.front())) return std::nullopt;
    return DefinitionOf(named.front());
}

/// Returns whether a value of the expression's type points to something that it can change.
bool IsHandle(CXCursor expression) {
    const CXType type = TypeOf(expression);
    if (type.kind == CXType_Record) {
        const std::string name = TypeNameOf(expression);
        const auto has = [&](const char* word) { return name.find(word) != std::string::npos; };
        return (has("iterator") || has("reference") || has("span<") || has("&")) && !has("const");
    }
    const CXType pointee = clang_getPointeeType(type);
    return type.kind == CXType_Pointer && pointee.kind != CXType_FunctionProto &&
           clang_isConstQualifiedType(pointee) == 0;
}

/// An expression that is only read is wrapped in a conversion, to a plain value or to const.
bool IsWritable(CXCursor expression) {
    if (clang_isExpression(expression.kind) == 0) return false;
    if (IsHandle(expression)) return true;
    if (clang_isConstQualifiedType(TypeOf(expression)) != 0) return false;
    const CXCursor target = clang_getCursorReferenced(expression);
    const auto has_writable_part = [&] {
        return std::ranges::any_of(ChildrenOf(expression), IsWritable);
    };
    switch (expression.kind) {
        case CXCursor_DeclRefExpr:
        case CXCursor_ArraySubscriptExpr:
            return true;
        case CXCursor_MemberRefExpr:
            return IsFunction(target) ? clang_CXXMethod_isConst(target) == 0 : true;
        case CXCursor_CallExpr:
            return clang_getCursorResultType(target).kind == CXType_LValueReference;
        case CXCursor_UnexposedExpr:
            return TypeOf(expression).kind == CXType_Record && has_writable_part();
        case CXCursor_ParenExpr:
        case CXCursor_UnaryOperator:
            return has_writable_part();
        default:
            return false;
    }
}

/// Returns whether `cursor` only names a part of a variable, so that its own use decides.
bool OnlyLeadsOn(CXCursor cursor) {
    switch (cursor.kind) {
        case CXCursor_UnexposedExpr:
        case CXCursor_ParenExpr:
        case CXCursor_MemberRefExpr:
        case CXCursor_ArraySubscriptExpr:
            return true;
        case CXCursor_CallExpr: {
            const CXCursor callee = clang_getCursorReferenced(cursor);
            if (IsOwn(callee)) return false;
            // An algorithm of std::ranges is an object, which is the first operand of its call.
            const bool is_object =
                NameOf(callee) == "operator()" && HeaderOf(callee).starts_with("ranges_");
            const CXCursor named = is_object ? Unwrapped(ChildrenOf(cursor).front()) : callee;
            return callee.kind == CXCursor_Constructor ||
                   callee.kind == CXCursor_ConversionFunction || IsAmong(NameOf(named), kOnlyLook);
        }
        default:
            return false;
    }
}

}  // namespace

std::vector<CXCursor> VariablesChangedBy(CXCursor cursor) {
    std::vector<CXCursor> variables;
    if (OnlyLeadsOn(cursor)) return variables;
    for (const CXCursor part : ChildrenOf(cursor)) {
        if (!IsWritable(part)) continue;
        if (const std::optional<CXCursor> base = BaseOf(part)) variables.push_back(*base);
    }
    return variables;
}

std::optional<Assignment> AssignmentAt(CXCursor cursor, std::string_view source) {
    const bool assigns = cursor.kind == CXCursor_CallExpr ? NameOf(cursor) == "operator="
                                                          : OperatorOf(cursor, source).text == "=";
    if (!assigns) return std::nullopt;
    const std::vector<CXCursor> operands = ChildrenOf(cursor);
    const std::vector<CXCursor> named = NamedBy(operands.front());
    if (named.empty() || named.front().kind != CXCursor_VarDecl) return std::nullopt;
    return Assignment{named.front(), operands.back()};
}

std::vector<CXCursor> FunctionsStoredBy(CXCursor value) {
    std::vector<CXCursor> functions;
    if (IsClass(value)) return functions;
    std::vector<CXCursor> parts = ChildrenOf(value);
    if (value.kind == CXCursor_LambdaExpr) {
        functions.push_back(value);
    } else if (value.kind == CXCursor_DeclRefExpr) {
        const CXCursor target = DefinitionOf(clang_getCursorReferenced(value));
        if (IsFunction(target) && IsOwn(target)) functions.push_back(target);
    } else if (value.kind == CXCursor_CallExpr) {
        const CXCursor callee = clang_getCursorReferenced(value);
        std::erase_if(parts, [&](CXCursor part) {
            return CursorEqual()(clang_getCursorReferenced(Unwrapped(part)), callee) &&
                   Unwrapped(part).kind == CXCursor_DeclRefExpr;
        });
    }
    for (const CXCursor part : parts) {
        const std::vector<CXCursor> more = FunctionsStoredBy(part);
        functions.insert(functions.end(), more.begin(), more.end());
    }
    return functions;
}

}  // namespace bitlab::scan
