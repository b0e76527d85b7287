#include "scan/cursor.hpp"

namespace bitlab::scan {

std::string Text(CXString text) {
    const char* characters = clang_getCString(text);
    std::string copy = characters == nullptr ? "" : characters;
    clang_disposeString(text);
    return copy;
}

std::string NameOf(CXCursor cursor) {
    return Text(clang_getCursorSpelling(cursor));
}

CXType TypeOf(CXCursor cursor) {
    return clang_getCanonicalType(clang_getCursorType(cursor));
}

Place PlaceOf(CXSourceLocation location) {
    Place place;
    CXFile file = nullptr;
    clang_getExpansionLocation(location, &file, &place.line, nullptr, &place.offset);
    place.file = Text(clang_getFileName(file));
    return place;
}

Place PlaceOf(CXCursor cursor) {
    return PlaceOf(clang_getCursorLocation(cursor));
}

Place StartOf(CXCursor cursor) {
    return PlaceOf(clang_getRangeStart(clang_getCursorExtent(cursor)));
}

Place EndOf(CXCursor cursor) {
    return PlaceOf(clang_getRangeEnd(clang_getCursorExtent(cursor)));
}

bool IsOwn(CXCursor cursor) {
    return clang_Location_isFromMainFile(clang_getCursorLocation(cursor)) != 0;
}

bool IsFunction(CXCursor cursor) {
    const CXCursorKind kind = cursor.kind;
    return kind == CXCursor_FunctionDecl || kind == CXCursor_CXXMethod ||
           kind == CXCursor_Constructor || kind == CXCursor_Destructor ||
           kind == CXCursor_ConversionFunction || kind == CXCursor_FunctionTemplate;
}

bool IsClass(CXCursor cursor) {
    const CXCursorKind kind = cursor.kind;
    return kind == CXCursor_ClassDecl || kind == CXCursor_StructDecl ||
           kind == CXCursor_UnionDecl || kind == CXCursor_ClassTemplate ||
           kind == CXCursor_ClassTemplatePartialSpecialization;
}

void Walk(CXCursor root, std::function<bool(CXCursor)> visit) {
    const auto step = [](CXCursor cursor, CXCursor /*parent*/, CXClientData data) {
        const bool deeper = (*static_cast<decltype(visit)*>(data))(cursor);
        return deeper ? CXChildVisit_Recurse : CXChildVisit_Continue;
    };
    clang_visitChildren(root, step, &visit);
}

std::vector<CXCursor> ChildrenOf(CXCursor cursor) {
    std::vector<CXCursor> children;
    Walk(cursor, [&](CXCursor child) {
        children.push_back(child);
        return false;
    });
    return children;
}

CXCursor Unwrapped(CXCursor expression) {
    const bool is_wrapper =
        expression.kind == CXCursor_ParenExpr || expression.kind == CXCursor_UnexposedExpr;
    const std::vector<CXCursor> parts = ChildrenOf(expression);
    return is_wrapper && parts.size() == 1 ? Unwrapped(parts.front()) : expression;
}

std::optional<long long> ValueOf(CXCursor expression) {
    CXEvalResult result = clang_Cursor_Evaluate(expression);
    if (result == nullptr) return std::nullopt;
    const long long value =
        clang_EvalResult_getKind(result) == CXEval_Int ? clang_EvalResult_getAsLongLong(result) : 1;
    clang_EvalResult_dispose(result);
    return value;
}

// libclang names operators only from version 17 on, so this reads the text between the operands.
Operator OperatorOf(CXCursor cursor, std::string_view source) {
    const bool is_unary = cursor.kind == CXCursor_UnaryOperator;
    const bool is_binary =
        cursor.kind == CXCursor_BinaryOperator || cursor.kind == CXCursor_CompoundAssignOperator;
    if (!is_unary && !is_binary) return {};
    const std::vector<CXCursor> operands = ChildrenOf(cursor);
    if (operands.empty()) return {};
    const Place from = is_unary ? StartOf(cursor) : EndOf(operands.front());
    const unsigned to = StartOf(operands.back()).offset;
    if (to <= from.offset || to > source.size()) return {};

    Operator symbol{"", from.line};
    for (const char letter : source.substr(from.offset, to - from.offset)) {
        if (letter == '\n' && symbol.text.empty()) ++symbol.line;
        if (letter > ' ' && letter != '.') symbol.text += letter;  // Skip a fold expression's dots.
    }
    return symbol;
}

std::vector<CXCursor> TargetsOf(CXCursor cursor) {
    if (clang_isExpression(cursor.kind) == 0 && clang_isReference(cursor.kind) == 0) return {};
    const CXCursor target = clang_getCursorReferenced(cursor);
    if (clang_isDeclaration(target.kind) != 0) return {target};
    std::vector<CXCursor> candidates;
    for (unsigned i = 0; i < clang_getNumOverloadedDecls(target); ++i) {
        candidates.push_back(clang_getOverloadedDecl(target, i));
    }
    return candidates;
}

}  // namespace bitlab::scan
