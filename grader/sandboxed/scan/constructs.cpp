#include "scan/constructs.hpp"

#include <algorithm>

#include "course/rules.hpp"
#include "feedback/fact_kinds.hpp"

namespace bitlab::scan {
namespace {

constexpr std::string_view kBlanks = " \t\n";
constexpr std::string_view kAlgorithmHeaders =
    "algorithm algorithmfwd.h stl_algo.h stl_algobase.h stl_heap.h ranges_algo.h "
    "ranges_algobase.h ranges_util.h numeric stl_numeric.h";
constexpr std::string_view kOverloadsThatCalculate =
    "~ ! ++ -- + - * / % & | ^ << >> += -= *= /= %= &= |= ^= <<= >>= == != < <= > >= <=>";

/// Returns `source` from the first character at or after `offset` that is not blank.
std::string_view TextFrom(std::string_view source, std::size_t offset) {
    return source.substr(std::min(source.find_first_not_of(kBlanks, offset), source.size()));
}

/// Works like OperatorOf, but also reads the operator of an expanded fold such as (f(i) + ...),
/// whose operands all lie at one place beside the dots.
std::string SymbolOf(CXCursor cursor, std::string_view source) {
    std::string symbol = OperatorOf(cursor, source).text;
    if (!symbol.empty() || cursor.kind != CXCursor_BinaryOperator) return symbol;
    const std::size_t end = EndOf(ChildrenOf(cursor).front()).offset;
    const std::size_t dots = source.rfind("...", StartOf(cursor).offset);
    const bool follows_dots = TextFrom(source, end).starts_with(')') && dots < source.size();
    const std::string_view text = TextFrom(source, follows_dots ? dots + 3 : end);
    return std::string(text.substr(0, text.find_first_not_of("+-*/%&|^<>=!,")));
}

/// Returns whether this is the `a ?: b` of GCC, for which libclang has no kind.
bool IsShortConditional(CXCursor cursor, std::string_view source) {
    if (cursor.kind != CXCursor_UnexposedExpr) return false;
    const std::vector<CXCursor> parts = ChildrenOf(cursor);
    return parts.size() == 4 && TextFrom(source, EndOf(parts[0]).offset).starts_with('?');
}

bool IsConditional(CXCursor cursor, std::string_view source) {
    return cursor.kind == CXCursor_ConditionalOperator || IsShortConditional(cursor, source);
}

bool IsConstexprIf(CXCursor cursor, std::string_view source) {
    return cursor.kind == CXCursor_IfStmt &&
           TextFrom(source, StartOf(cursor).offset + 2).starts_with("constexpr");
}

bool IsMadeOfConstants(CXCursor cursor);

/// Clang finds a value even for (Work(x), 0), so each part of an expression is asked in its turn.
bool HasConstantParts(CXCursor cursor) {
    if (cursor.kind == CXCursor_UnaryExpr) return ValueOf(cursor).has_value();  // sizeof
    const std::vector<CXCursor> parts = ChildrenOf(cursor);
    if (!std::ranges::all_of(parts, IsMadeOfConstants)) return false;
    if (!HasIntegerType(cursor))
        return cursor.kind != CXCursor_CallExpr && cursor.kind != CXCursor_BinaryOperator;
    const bool joins_numbers =
        cursor.kind == CXCursor_BinaryOperator && std::ranges::all_of(parts, HasIntegerType);
    return joins_numbers || ValueOf(cursor);
}

/// The answers are kept, because each part of a long expression asks about all that lies below it.
bool IsMadeOfConstants(CXCursor cursor) {
    static CursorMap<bool> known;
    if (clang_isExpression(cursor.kind) == 0 || cursor.kind == CXCursor_IntegerLiteral) return true;
    if (const auto found = known.find(cursor); found != known.end()) return found->second;
    return known[cursor] = HasConstantParts(cursor);
}

bool IsKnownNumber(CXCursor cursor) {
    return clang_isExpression(cursor.kind) != 0 && HasIntegerType(cursor) &&
           IsMadeOfConstants(cursor);
}

bool IsOperandOfDecltype(CXCursor cursor, std::string_view source) {
    if (clang_isExpression(cursor.kind) == 0) return false;
    const std::string_view before = source.substr(0, StartOf(cursor).offset);
    return before.substr(0, before.find_last_not_of("( \t\n") + 1).ends_with("decltype");
}

/// Returns the keyword of a loop statement, or "". A do { } while (0) only groups statements.
std::string LoopKeyword(CXCursor cursor) {
    if (cursor.kind == CXCursor_ForStmt || cursor.kind == CXCursor_CXXForRangeStmt) return "for";
    if (cursor.kind == CXCursor_WhileStmt) return "while";
    if (cursor.kind != CXCursor_DoStmt) return "";
    const CXCursor condition = ChildrenOf(cursor).back();
    return IsKnownNumber(condition) && ValueOf(condition) == 0 ? "" : "do";
}

/// Returns whether `body` is sure to leave its loop, which makes the loop an if by another name.
bool AlwaysLeaves(CXCursor body) {
    return body.kind == CXCursor_BreakStmt || body.kind == CXCursor_ReturnStmt ||
           (body.kind == CXCursor_CompoundStmt &&
            std::ranges::any_of(ChildrenOf(body), AlwaysLeaves));
}

bool MayJumpBack(CXCursor jump) {
    return jump.kind == CXCursor_IndirectGotoStmt ||
           PlaceOf(clang_getCursorReferenced(ChildrenOf(jump).front())).offset <
               PlaceOf(jump).offset;
}

Fact LoopFact(unsigned line, const std::string& what) {
    return {fact::kLoop, line, what + ", which counts as a loop"};
}

Fact BranchFact(unsigned line, const std::string& what) {
    return {fact::kBranch, line, what + ", which counts as a branch"};
}

/// The algorithms of std::ranges are variables, and the others are functions.
std::vector<Fact> ClassifyAlgorithm(CXCursor target, unsigned line) {
    if (IsOwn(target) || IsClass(clang_getCursorSemanticParent(target))) return {};
    const std::string name = NameOf(target);
    if (IsAmong(name, RuleCalled(fact::kBranch).library_names))
        return {BranchFact(line, "std::" + name)};
    const std::string path = FileOf(target);
    const bool is_algorithm = IsAmong(HeaderOf(target), kAlgorithmHeaders) ||
                              path.find("/__algorithm/") != std::string::npos ||
                              path.find("/__numeric/") != std::string::npos;
    if (!is_algorithm || IsAmong(name, "iter_swap midpoint")) return {};
    return {LoopFact(line, "std::" + name)};
}

/// These are the operators of types such as std::byte, and objects such as std::bit_and.
bool IsLibraryOperator(CXCursor function) {
    const std::string name = NameOf(function);
    if (IsOwn(function) || !name.starts_with("operator")) return false;
    if (name == "operator()")
        return IsAmong(HeaderOf(function), "stl_function.h ranges_cmp.h operations.h");
    const std::string result =
        Text(clang_getTypeSpelling(clang_getCanonicalType(clang_getCursorResultType(function))));
    const bool is_dereference = name == "operator*" && clang_Cursor_getNumArguments(function) == 0;
    return IsAmong(name.substr(8), kOverloadsThatCalculate) && !is_dereference &&
           result.find("stream") == std::string::npos;
}

}  // namespace

std::vector<Fact> ClassifyControlFlow(CXCursor cursor, std::string_view source) {
    const auto line = [&] { return PlaceOf(cursor).line; };
    if (const std::string keyword = LoopKeyword(cursor); !keyword.empty()) {
        std::vector<Fact> facts = {{fact::kLoop, line(), "a " + keyword + " loop"}};
        if (keyword != "do" && AlwaysLeaves(ChildrenOf(cursor).back()))
            facts.push_back(BranchFact(line(), "a loop that never repeats"));
        return facts;
    }
    if (cursor.kind == CXCursor_GotoStmt || cursor.kind == CXCursor_IndirectGotoStmt) {
        std::vector<Fact> facts = {BranchFact(line(), "goto")};
        if (MayJumpBack(cursor)) facts.push_back(LoopFact(line(), "a goto that jumps back"));
        return facts;
    }
    if (cursor.kind == CXCursor_IfStmt && !IsConstexprIf(cursor, source))
        return {{fact::kBranch, line(), "an if statement"}};
    if (cursor.kind == CXCursor_SwitchStmt) return {{fact::kBranch, line(), "a switch statement"}};
    if (cursor.kind == CXCursor_CXXCatchStmt) return {BranchFact(line(), "catch")};
    if (IsAssertion(cursor))
        return {BranchFact(line(), "an assert that changes a variable or prints")};
    if (IsConditional(cursor, source))
        return {BranchFact(EndOf(ChildrenOf(cursor).front()).line, "the operator ?:")};
    if (cursor.kind == CXCursor_BinaryOperator) {
        const std::string symbol = SymbolOf(cursor, source);
        if (!IsAmong(symbol, "&& || and or")) return {};
        const unsigned own_line = OperatorOf(cursor, source).line;
        return {BranchFact(own_line == 0 ? line() : own_line, "the operator " + symbol)};
    }
    const std::vector<CXCursor> targets = NamedBy(cursor);
    return targets.empty() ? std::vector<Fact>() : ClassifyAlgorithm(targets.front(), line());
}

bool IsCountedOperator(CXCursor cursor, std::string_view source) {
    switch (cursor.kind) {
        case CXCursor_CompoundAssignOperator:
            return true;
        case CXCursor_UnaryOperator:
            return !IsAmong(SymbolOf(cursor, source), "* & && __extension__");
        case CXCursor_BinaryOperator:
            // A != that the compiler derives from == has one child, which holds the real work.
            return ChildrenOf(cursor).size() == 2 && !IsAmong(SymbolOf(cursor, source), "= , ->*");
        default:
            return IsConditional(cursor, source) ||
                   std::ranges::any_of(NamedBy(cursor), IsLibraryOperator);
    }
}

// The macro assert has been expanded by now, to a ?: that may call the library's reporter.
bool IsAssertion(CXCursor cursor) {
    if (cursor.kind != CXCursor_ConditionalOperator) return false;
    const CXCursor callee = clang_getCursorReferenced(Unwrapped(ChildrenOf(cursor).back()));
    return NameOf(callee) == "__assert_fail" && !IsOwn(callee);
}

bool IsExempt(CXCursor cursor, std::string_view source) {
    return cursor.kind == CXCursor_StaticAssert || cursor.kind == CXCursor_UnaryExpr ||
           IsOperandOfDecltype(cursor, source) || IsKnownNumber(cursor);
}

std::vector<CXCursor> PartsThatCanRun(CXCursor cursor, std::string_view source) {
    std::vector<CXCursor> parts = ChildrenOf(cursor);
    if (IsShortConditional(cursor, source)) return {parts.front(), parts.back()};
    if (!IsConstexprIf(cursor, source)) return parts;
    // libclang does not label the condition, so take the part before the closing parenthesis.
    const auto condition = std::ranges::find_if(parts, [&](CXCursor part) {
        return clang_isExpression(part.kind) != 0 &&
               TextFrom(source, EndOf(part).offset).starts_with(')');
    });
    const auto value = condition == parts.end() ? std::nullopt : ValueOf(*condition);
    if (!value) return parts;
    std::vector<CXCursor> kept(parts.begin(), condition);
    const int side = *value != 0 ? 1 : 2;
    if (parts.end() - condition > side) kept.push_back(condition[side]);
    return kept;
}

}  // namespace bitlab::scan
