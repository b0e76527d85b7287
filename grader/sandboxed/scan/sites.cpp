#include "scan/sites.hpp"

#include <algorithm>
#include <cstdio>
#include <set>

#include "scan/site.hpp"

namespace bitlab::scan {
namespace {

constexpr std::string_view kStagedName = "student/file";
constexpr std::string_view kMaskOperators = " & | ^ ~ << &= |= ^= <<= ";
constexpr std::string_view kPrinters =
    " printf fprintf putchar putc fputc puts fputs write fwrite ";

bool IsInteger(CXType type) {
    return type.kind >= CXType_Bool && type.kind <= CXType_LongLong && type.kind != CXType_UInt128;
}

bool IsKind(CXCursor cursor, std::initializer_list<CXCursorKind> kinds) {
    return std::find(kinds.begin(), kinds.end(), cursor.kind) != kinds.end();
}

/// Beside an unsigned member, a signed one is likely to be a count.
bool MayHoldBits(CXCursor member) {
    const auto is_unsigned = [](CXCursor field) {
        return field.kind == CXCursor_FieldDecl && TypeOf(field).kind >= CXType_UInt &&
               TypeOf(field).kind <= CXType_ULongLong;
    };
    return member.kind != CXCursor_FieldDecl || !IsInteger(TypeOf(member)) || is_unsigned(member) ||
           std::ranges::none_of(ChildrenOf(OwnerOf(member)), is_unsigned);
}

struct Range {
    std::size_t begin = 0;
    std::size_t end = 0;

    bool operator==(const Range&) const = default;
};

/// What the code around an expression does with it.
struct Use {
    enum Role {
        kOther,
        kStatement,
        kCondition,
        kTarget,
        kOperand,
        kBitwiseOperand,
        kLabelled
    } role = kOther;
    /// The range of "name = ..." or "return ...", for kLabelled.
    Range label;
    int flags = 0;
};

/// Finds the sites of one function.
class SiteFinder {
public:
    SiteFinder(CXCursor function, std::size_t file, std::string_view source)
        : function_(function), file_(file), source_(source) {}

    void Run() {
        bool follows_member = false;
        for (const CXCursor part : ChildrenOf(function_)) {
            if (part.kind == CXCursor_CompoundStmt) VisitStatement(part, 0);
            if (follows_member && clang_isExpression(part.kind) != 0)
                VisitExpression(part, {Use::kLabelled, RangeOf(part)});
            follows_member = part.kind == CXCursor_MemberRef;  // An initialiser comes next.
        }
    }

private:
    /// What comes from a macro has the range of the macro's whole use.
    Range RangeOf(CXCursor cursor) const {
        Range range{StartOf(cursor).offset, EndOf(cursor).offset};
        unsigned written_at = 0;
        clang_getFileLocation(clang_getRangeEnd(clang_getCursorExtent(cursor)), nullptr, nullptr,
                              nullptr, &written_at);
        // If it ends in a macro's argument, libclang gives the start of the macro.
        for (int depth = 0; written_at > range.end || depth > 0; ++range.end) {
            if (range.end >= source_.size()) break;
            depth += source_[range.end] == '(' ? 1 : source_[range.end] == ')' ? -1 : 0;
        }
        return range;
    }

    /// Returns no parts where a macro mixes them up, since then no text stands for just one.
    std::vector<CXCursor> SeparateParts(CXCursor cursor) const {
        std::vector<CXCursor> parts = ChildrenOf(cursor);
        // These add no text of their own when the compiler inserts them.
        const bool may_be_implicit =
            IsKind(cursor, {CXCursor_CallExpr, CXCursor_UnexposedExpr, CXCursor_MemberRefExpr});
        std::vector<Range> ranges;
        for (const CXCursor part : parts) {
            const Range range = RangeOf(part);
            const bool is_code =
                clang_isExpression(part.kind) != 0 || clang_isStatement(part.kind) != 0;
            if (!is_code || TypeOf(Unwrapped(part)).kind == CXType_FunctionProto) continue;
            const auto overlaps = [&](Range other) {
                return range.begin < other.end && other.begin < range.end;
            };
            const bool constructs =
                clang_getCursorReferenced(Unwrapped(part)).kind == CXCursor_Constructor;
            if ((range == RangeOf(cursor) && !may_be_implicit && !constructs) ||
                std::any_of(ranges.begin(), ranges.end(), overlaps))
                return {};
            ranges.push_back(range);
        }
        return parts;
    }

    void Print(Site site, Range range, Range label) const {
        std::printf("%d %zu %zu %zu %zu %zu %d %d %d %s\n", site.kind, file_, range.begin,
                    range.end, label.begin, label.end, site.flags, site.to_width,
                    site.to_signed ? 1 : 0, site.to_name.c_str());
    }

    void VisitStatement(CXCursor statement, int flags) {
        const Range range = RangeOf(statement);
        const std::vector<CXCursor> parts = SeparateParts(statement);
        if (parts.empty()) return;
        const bool is_loop = IsKind(statement, {CXCursor_ForStmt, CXCursor_WhileStmt,
                                                CXCursor_DoStmt, CXCursor_CXXForRangeStmt});
        const std::size_t body = statement.kind == CXCursor_DoStmt ? 0 : parts.size() - 1;
        if (is_loop) Print({Site::kLoop}, range, range);
        for (std::size_t i = 0; i < parts.size(); ++i) {
            const Range part = RangeOf(parts[i]);
            Use use{Use::kCondition, {}, is_loop && i != body ? Site::kInLoopHead : flags};
            if (is_loop && i == body) Print({Site::kTurn}, part, range);
            if (statement.kind == CXCursor_CXXForRangeStmt && i != body) continue;
            // In `if (int k = f())`, the condition is a use of k that has no text of its own.
            if (i > 0 && parts[i - 1].kind == CXCursor_VarDecl &&
                part.end <= RangeOf(parts[i - 1]).end)
                continue;
            if (clang_isExpression(parts[i].kind) != 0 &&
                (is_loop ? i == body : IsWholeStatement(statement, part))) {
                Print({Site::kPrint}, part, part);
                use.role = Use::kStatement;
                if (parts[i].kind == CXCursor_BinaryOperator) use.flags |= Site::kDiscarded;
            }
            // A semicolon follows the condition of a for loop, but not the step after it.
            if (statement.kind == CXCursor_ForStmt && i != body &&
                !IsWholeStatement(statement, part))
                use.role = Use::kStatement;
            if (statement.kind == CXCursor_ReturnStmt) use = UseInReturn(statement);
            if (statement.kind == CXCursor_VarDecl)
                use = UseInDeclaration(statement, parts[i], flags);
            if (clang_isExpression(parts[i].kind) != 0) {
                VisitExpression(parts[i], use);
            } else if (clang_isStatement(parts[i].kind) != 0 || parts[i].kind == CXCursor_VarDecl) {
                VisitStatement(parts[i], use.flags);
            }
        }
    }

    bool IsWholeStatement(CXCursor parent, Range part) const {
        const std::size_t next = source_.find_first_not_of(" \t\n", part.end);
        return !IsKind(parent, {CXCursor_ReturnStmt, CXCursor_VarDecl}) && next < source_.size() &&
               source_[next] == ';';
    }

    Use UseInReturn(CXCursor statement) const {
        const CXTypeKind result = clang_getCanonicalType(clang_getCursorResultType(function_)).kind;
        return {result == CXType_LValueReference ? Use::kTarget : Use::kLabelled,
                RangeOf(statement)};
    }

    Use UseInDeclaration(CXCursor variable, CXCursor part, int flags) const {
        if (TypeOf(variable).kind == CXType_LValueReference) return {Use::kTarget};
        // The other expressions in a declaration are part of its type, as an array's size is.
        if (!CursorEqual()(part, clang_Cursor_getVarDeclInitializer(variable))) return {};
        return {Use::kLabelled,
                {PlaceOf(variable).offset, RangeOf(variable).end},
                flags | Site::kAssigns};
    }

    /// A call or a local variable is a mask if what it comes from is. `depth` ends a recursion.
    bool IsMask(CXCursor code, int depth = 0) const {
        const CXCursor inner = Unwrapped(code);
        if (inner.kind == CXCursor_MemberRefExpr)
            return MayHoldBits(clang_getCursorReferenced(inner));
        if (depth > 4 || IsNull(inner)) return false;
        const std::string symbol =
            FileOf(inner) == FileOf(function_) ? OperatorOf(inner, source_).text : "";
        if (IsAmong(symbol, kMaskOperators) && symbol != "&") return true;
        std::vector<CXCursor> sources = ChildrenOf(inner);
        if (IsAmong(symbol, " >> >>= ") ||
            (symbol == "&" && OperatorOf(Unwrapped(sources.front()), source_).text == ">>"))
            return false;
        const CXCursor origin = clang_getCursorDefinition(clang_getCursorReferenced(inner));
        if (IsKind(inner, {CXCursor_CallExpr, CXCursor_DeclRefExpr})) {
            sources = {clang_Cursor_getVarDeclInitializer(origin)};
            ++depth;
        }
        if (inner.kind == CXCursor_CallExpr) {
            Walk(origin, [&](CXCursor part) {
                if (part.kind == CXCursor_ReturnStmt) sources.push_back(part);
                return true;
            });
        }
        return std::any_of(sources.begin(), sources.end(),
                           [&](CXCursor source) { return IsMask(source, depth); });
    }

    static void AddConversion(CXType from, CXType to, Site& site) {
        if (!IsInteger(from) || !IsInteger(to) || to.kind == from.kind || to.kind == CXType_Bool)
            return;
        site.to_width = 8 * static_cast<int>(clang_Type_getSizeOf(to));
        site.to_signed = to.kind >= CXType_Char_S;
        site.to_name = Text(clang_getTypeSpelling(to));
    }

    /// `outer` is the expression with the parentheses and silent conversions around it.
    void VisitExpression(CXCursor outer, const Use& use) {
        const CXCursor inner = Unwrapped(outer);
        if (inner.kind == CXCursor_UnaryExpr) return;  // This is sizeof, which runs nothing.
        const std::vector<CXCursor> parts = SeparateParts(inner);
        const std::string symbol = parts.empty() ? "" : OperatorOf(inner, source_).text;
        if (use.role != Use::kTarget && symbol != "=") AddSite(outer, use, symbol, parts);

        const bool changes_operand =
            inner.kind == CXCursor_CompoundAssignOperator || symbol == "=" ||
            (inner.kind == CXCursor_UnaryOperator && !IsAmong(symbol, " - + ~ ! * not compl "));
        for (std::size_t i = 0; i < parts.size(); ++i) {
            Use next{.flags = use.flags & Site::kInLoopHead};
            if (inner.kind == CXCursor_BinaryOperator) next.role = Use::kOperand;
            if (IsAmong(symbol, " & | ^ ~ &= |= ^= ") || (IsAmong(symbol, " << >> ") && i == 0))
                next.role = Use::kBitwiseOperand;
            if (symbol == ",") next.role = use.role == Use::kStatement ? use.role : Use::kOther;
            if (symbol == "=") next = {Use::kLabelled, RangeOf(inner), next.flags | Site::kAssigns};
            if (changes_operand && i == 0) next.role = Use::kTarget;
            if (clang_isExpression(parts[i].kind) != 0 && inner.kind != CXCursor_LambdaExpr)
                VisitExpression(parts[i], next);
            if (parts[i].kind == CXCursor_CompoundStmt) VisitStatement(parts[i], 0);
        }
    }

    void AddSite(CXCursor outer, const Use& use, const std::string& symbol,
                 const std::vector<CXCursor>& parts) {
        const CXCursor inner = Unwrapped(outer);
        const Range range = RangeOf(inner);
        const bool is_call = inner.kind == CXCursor_CallExpr;
        // What these print gets a step, but the count that they return means nothing to a student.
        if (is_call && IsAmong(NameOf(inner), kPrinters)) return;
        const bool is_operator = IsKind(inner, {CXCursor_UnaryOperator, CXCursor_BinaryOperator,
                                                CXCursor_CompoundAssignOperator}) &&
                                 symbol != ",";
        const bool is_known = IsInteger(TypeOf(inner));
        const bool is_name = IsKind(inner, {CXCursor_DeclRefExpr, CXCursor_MemberRefExpr});
        const bool is_read =
            is_name && (use.role == Use::kBitwiseOperand || use.role == Use::kCondition ||
                        (use.role == Use::kOperand && inner.kind == CXCursor_MemberRefExpr));
        // In a template, the type may still be open.
        const bool is_open =
            TypeOf(inner).kind == CXType_Dependent || TypeOf(inner).kind == CXType_Unexposed;
        const bool is_labelled = use.role == Use::kLabelled;
        if (inner.kind == CXCursor_InitListExpr ||
            (!is_known && !(is_open && (is_operator || is_read))))
            return;

        // Literals, -1 and macros such as INT_MIN need no step. Nor does &&, unless it becomes a
        // number.
        const bool is_literal = (parts.empty() || symbol == "-") && !is_name && !is_call &&
                                inner.kind != CXCursor_BinaryOperator && ValueOf(inner).has_value();
        const bool works = !is_literal && !is_name &&
                           (!IsAmong(symbol, " && || ") || TypeOf(outer).kind != CXType_Bool) &&
                           symbol != "," && inner.kind != CXCursor_ConditionalOperator;
        Site site{.kind = is_known && !is_call ? Site::kCopy : Site::kPass, .flags = use.flags};
        // An element or a pointer's target is copied only where the code reads it.
        const bool is_place =
            inner.kind == CXCursor_ArraySubscriptExpr || (symbol == "*" && parts.size() == 1);
        if (is_place && outer.kind != CXCursor_UnexposedExpr) return;
        AddConversion(TypeOf(inner), TypeOf(outer), site);
        if (!works && !is_read && !is_labelled) site.flags |= Site::kOnlyIfConverted;
        if (site.Has(Site::kOnlyIfConverted) && site.to_width == 0) return;

        if (is_read) site.flags |= Site::kRead;
        if (use.role == Use::kOperand || use.role == Use::kBitwiseOperand)
            site.flags |= Site::kOperand;
        if (IsMask(inner)) site.flags |= Site::kMask;
        if (is_labelled && !works &&
            (function_.kind == CXCursor_Constructor ||
             (function_.kind == CXCursor_CXXMethod && inner.kind == CXCursor_MemberRefExpr)))
            site.flags |= Site::kPlumbing | Site::kMask;
        const std::string_view text = source_.substr(range.begin, range.end - range.begin);
        if (inner.kind == CXCursor_CompoundAssignOperator || IsAmong(symbol, " ++ -- "))
            site.flags |= Site::kAssigns;
        if (inner.kind == CXCursor_UnaryOperator && symbol.empty() && use.role == Use::kStatement) {
            if (text.ends_with("++")) site.flags |= Site::kAssigns | Site::kAddsOneAfter;
            if (text.ends_with("--")) site.flags |= Site::kAssigns | Site::kTakesOneAfter;
        }
        const bool shows_label = is_labelled && (site.Has(Site::kAssigns) || !works);
        Print(site, range, shows_label ? use.label : range);
    }

    CXCursor function_;
    std::size_t file_;
    std::string_view source_;
};

}  // namespace

void PrintSites(CXTranslationUnit unit) {
    std::set<std::pair<std::string, unsigned>> seen;
    Walk(clang_getTranslationUnitCursor(unit), [&](CXCursor cursor) {
        const std::string file = FileOf(cursor);
        const std::size_t name = file.find(kStagedName);
        if (name == std::string::npos) return false;
        if (!IsFunction(cursor)) return true;
        // Each instance of a template comes again, with the same text.
        if (clang_CXXMethod_isDefaulted(cursor) != 0 ||
            !seen.emplace(file, EndOf(cursor).offset).second)
            return false;
        std::size_t size = 0;
        const char* text = clang_getFileContents(unit, clang_getFile(unit, file.c_str()), &size);
        const std::size_t number =
            std::strtoul(file.c_str() + name + kStagedName.size(), nullptr, 10);
        SiteFinder(cursor, number, {text, size}).Run();
        return false;
    });
}

}  // namespace bitlab::scan
