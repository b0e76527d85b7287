#include "scan/cursor.hpp"

namespace bitlab::scan {
namespace {

// Clang goes down a whole chain such as a + b + c + ... to find where it starts. To ask that for
// each of its operators would take minutes on a long one, so these two find the operand to ask.

CXCursor FirstOperandOf(CXCursor cursor) {
    static CursorMap<CXCursor> known;
    if (cursor.kind != CXCursor_BinaryOperator) return cursor;
    if (const auto found = known.find(cursor); found != known.end()) return found->second;
    const std::vector<CXCursor> operands = ChildrenOf(cursor);
    return known[cursor] = operands.size() == 2 ? FirstOperandOf(operands.front()) : cursor;
}

CXCursor LastOperandOf(CXCursor cursor) {
    if (cursor.kind != CXCursor_BinaryOperator) return cursor;
    const std::vector<CXCursor> operands = ChildrenOf(cursor);
    return operands.size() == 2 ? LastOperandOf(operands.back()) : cursor;
}

CXSourceLocation StartLocationOf(CXCursor cursor) {
    return clang_getRangeStart(clang_getCursorExtent(FirstOperandOf(cursor)));
}

CXSourceLocation LocationOf(CXCursor cursor) {
    return cursor.kind == CXCursor_BinaryOperator ? StartLocationOf(cursor)
                                                  : clang_getCursorLocation(cursor);
}

/// Returns whether `cursor` is a long list that has only numbers, and sums of them. It names
/// nothing and breaks no rule, and macros can give it millions of parts.
bool IsLongTableOfNumbers(CXCursor cursor) {
    constexpr unsigned kLong = 10'000;
    if (cursor.kind != CXCursor_InitListExpr) return false;
    const CXSourceRange extent = clang_getCursorExtent(cursor);
    CXFile file = nullptr;
    unsigned start = 0;
    clang_getExpansionLocation(clang_getRangeStart(extent), &file, nullptr, nullptr, &start);
    const unsigned end = PlaceOf(clang_getRangeEnd(extent)).offset;
    if (file == nullptr || end < start + kLong) return false;
    std::size_t size = 0;
    const char* text = clang_getFileContents(clang_Cursor_getTranslationUnit(cursor), file, &size);
    if (text == nullptr || end > size) return false;

    constexpr std::string_view kBetweenNumbers = "{}(),+- \t\n";
    constexpr std::string_view kInNumbers = "0123456789abcdefABCDEFxXuUlL'";
    bool is_in_number = false;
    for (const char letter : std::string_view(text + start, end - start)) {
        is_in_number = is_in_number ? kInNumbers.find(letter) != std::string::npos
                                    : letter >= '0' && letter <= '9';
        if (!is_in_number && kBetweenNumbers.find(letter) == std::string::npos) return false;
    }
    return true;
}

}  // namespace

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

std::string TypeNameOf(CXCursor cursor) {
    return Text(clang_getTypeSpelling(TypeOf(cursor)));
}

bool HasIntegerType(CXCursor cursor) {
    const CXTypeKind type = TypeOf(cursor).kind;
    return (type >= CXType_Bool && type <= CXType_Int128) || type == CXType_Enum;
}

Place PlaceOf(CXSourceLocation location) {
    Place place;
    clang_getExpansionLocation(location, nullptr, &place.line, nullptr, &place.offset);
    return place;
}

Place PlaceOf(CXCursor cursor) {
    return PlaceOf(LocationOf(cursor));
}

Place StartOf(CXCursor cursor) {
    return PlaceOf(StartLocationOf(cursor));
}

Place EndOf(CXCursor cursor) {
    return PlaceOf(clang_getRangeEnd(clang_getCursorExtent(LastOperandOf(cursor))));
}

std::string FileOf(CXCursor cursor) {
    CXFile file = nullptr;
    clang_getExpansionLocation(LocationOf(cursor), &file, nullptr, nullptr, nullptr);
    return Text(clang_getFileName(file));
}

std::string HeaderOf(CXCursor cursor) {
    const std::string path = FileOf(cursor);
    return path.substr(path.rfind('/') + 1);
}

bool IsOwn(CXCursor cursor) {
    return clang_Location_isFromMainFile(LocationOf(cursor)) != 0;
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

bool IsNull(CXCursor cursor) {
    return clang_Cursor_isNull(cursor) != 0;
}

CXCursor DefinitionOf(CXCursor declaration) {
    const CXCursor definition = clang_getCursorDefinition(declaration);
    return IsNull(definition) ? declaration : definition;
}

CXCursor OwnerOf(CXCursor declaration) {
    return clang_getCursorSemanticParent(declaration);
}

std::string NamespaceOf(CXCursor declaration) {
    std::string name;
    for (CXCursor owner = OwnerOf(declaration); clang_isDeclaration(owner.kind) != 0;
         owner = OwnerOf(owner)) {
        if (owner.kind == CXCursor_Namespace) name = NameOf(owner);
    }
    return name;
}

void Walk(CXCursor root, std::function<bool(CXCursor)> visit) {
    const auto step = [](CXCursor cursor, CXCursor /*parent*/, CXClientData data) {
        const bool deeper = (*static_cast<decltype(visit)*>(data))(cursor);
        return deeper && !IsLongTableOfNumbers(cursor) ? CXChildVisit_Recurse
                                                       : CXChildVisit_Continue;
    };
    if (!IsLongTableOfNumbers(root)) clang_visitChildren(root, step, &visit);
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
    if (!is_wrapper) return expression;
    const std::vector<CXCursor> parts = ChildrenOf(expression);
    return parts.size() == 1 ? Unwrapped(parts.front()) : expression;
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

std::vector<CXCursor> NamedBy(CXCursor cursor) {
    const bool is_name =
        cursor.kind == CXCursor_DeclRefExpr || cursor.kind == CXCursor_MemberRefExpr;
    const bool constructs = cursor.kind == CXCursor_CallExpr &&
                            clang_getCursorReferenced(cursor).kind == CXCursor_Constructor;
    return is_name || constructs ? TargetsOf(cursor) : std::vector<CXCursor>();
}

}  // namespace bitlab::scan
