#include "scan/puzzle.hpp"

#include <algorithm>
#include <utility>

#include "feedback/fact_kinds.hpp"
#include "scan/constructs.hpp"

namespace bitlab::scan {
namespace {

/// Helpers that each call the next one twice would soon overflow a count.
constexpr long long kHighestCount = 1'000'000'000;

/// A longer chain of calls is followed in pieces, so that it cannot overflow the stack.
constexpr std::size_t kLongestPiece = 100;

/// This is thrown at the end of a piece, and names the declaration to count first.
struct PieceEnds {
    CXCursor next;
};

/// Returns whether `use` calls a variable from its own initial value, as a recursive lambda does.
bool CallsItself(CXCursor variable, CXCursor use) {
    const unsigned offset = PlaceOf(use).offset;
    bool is_inside = false;
    if (PlaceOf(variable).offset < offset && offset < EndOf(variable).offset) {
        Walk(variable, [&](CXCursor part) {
            is_inside |= part.kind == CXCursor_LambdaExpr && StartOf(part).offset < offset &&
                         offset < EndOf(part).offset;
            return true;
        });
    }
    return is_inside;
}

/// A copy does not count, because it takes its members from the original.
bool MakesNewObject(CXCursor cursor) {
    if (cursor.kind != CXCursor_CallExpr) return cursor.kind == CXCursor_InitListExpr;
    const CXCursor callee = clang_getCursorReferenced(cursor);
    return callee.kind == CXCursor_Constructor &&
           clang_CXXConstructor_isCopyConstructor(callee) == 0 &&
           clang_CXXConstructor_isMoveConstructor(callee) == 0;
}

bool Overrides(CXCursor member) {
    CXCursor* overridden = nullptr;
    unsigned count = 0;
    clang_getOverriddenCursors(member, &overridden, &count);
    if (overridden != nullptr) clang_disposeOverriddenCursors(overridden);
    return count > 0;
}

}  // namespace

void PuzzleScan::NoteCall(CXCursor cursor) {
    for (const CXCursor target : NamedBy(cursor)) {
        if (clang_CXXMethod_isVirtual(target) != 0) virtual_calls_.insert(NameOf(target));
        if (IsOwn(target) && NameOf(target) == "operator()")
            called_.insert(PlaceOf(clang_getCursorSemanticParent(target)).offset);
    }
}

std::vector<Fact> PuzzleScan::From(CXCursor declaration) {
    // Each piece is a declaration to count, and the length of the path that leads to it.
    std::vector<std::pair<CXCursor, std::size_t>> pieces = {{declaration, 0}};
    while (!pieces.empty()) {
        const auto [first, depth] = pieces.back();
        path_.resize(depth);
        piece_start_ = depth;
        try {
            Follow(first, first);
            pieces.pop_back();
        } catch (const PieceEnds& end) {
            pieces.emplace_back(end.next, path_.size());
        }
    }
    return std::exchange(facts_, {});
}

long long PuzzleScan::Follow(CXCursor declaration, CXCursor use) {
    declaration = clang_getCursorDefinition(declaration);
    if (!IsOwn(declaration)) return 0;
    if (const auto known = counted_.find(declaration); known != counted_.end())
        return known->second;
    const auto earlier = std::ranges::find_if(
        path_, [&](CXCursor caller) { return CursorEqual()(caller, declaration); });
    if (earlier != path_.end()) {
        // A step through a class is only a guess at a call, which is too little to accuse anyone.
        if (std::none_of(earlier, path_.end(), IsClass)) AddRecursion(use);
        return 0;
    }

    if (path_.size() == piece_start_ + kLongestPiece) throw PieceEnds{declaration};

    Count count;
    path_.push_back(declaration);
    if (IsClass(declaration)) {
        VisitObject(declaration, count);
    } else if (clang_CXXMethod_isDefaulted(declaration) == 0) {
        for (const CXCursor part : ChildrenOf(declaration)) Visit(part, count);
    }
    path_.pop_back();

    count = {std::min(count.all, kHighestCount), std::min(count.in_calls, kHighestCount)};
    if (IsFunction(declaration)) {
        facts_.push_back({fact::kOperators, PlaceOf(declaration).line,
                          std::to_string(count.all) + " " + std::to_string(count.in_calls) + " " +
                              NameOf(declaration)});
    }
    return counted_[declaration] = count.all;
}

void PuzzleScan::Visit(CXCursor cursor, Count& count) {
    // A class or function that is declared inside a function runs only where it is used.
    if (IsClass(cursor) || IsFunction(cursor) || IsExempt(cursor, source_)) return;
    for (Fact& fact : ClassifyControlFlow(cursor, source_)) facts_.push_back(std::move(fact));
    if (IsCountedOperator(cursor, source_)) ++count.all;

    // There are several targets only in a generic lambda, where an overload is not yet chosen.
    long long in_call = 0;
    for (const CXCursor target : NamedBy(cursor))
        in_call = std::max(in_call, FollowName(target, cursor));
    if (MakesNewObject(cursor)) {
        const CXCursor type = clang_getTypeDeclaration(TypeOf(cursor));
        if (IsClass(type)) in_call += Follow(type, cursor);
    }
    count.all += in_call;
    count.in_calls += in_call;

    // A lambda's body counts at its calls. If there is none to see, the library makes them.
    const bool skips_body =
        cursor.kind == CXCursor_LambdaExpr && called_.contains(StartOf(cursor).offset);
    for (const CXCursor part : PartsThatCanRun(cursor, source_)) {
        if (!skips_body || part.kind != CXCursor_CompoundStmt) Visit(part, count);
    }
}

// This counts what can run with an object although no call names it.
void PuzzleScan::VisitObject(CXCursor type, Count& count) {
    const CXCursor pattern = clang_getSpecializedCursorTemplate(type);
    const bool use_pattern = ChildrenOf(type).empty() && IsClass(pattern);
    const bool is_called = called_.contains(PlaceOf(type).offset);
    for (const CXCursor member : ChildrenOf(use_pattern ? pattern : type)) {
        if (member.kind == CXCursor_FieldDecl) {
            // What comes before the name is its type.
            for (const CXCursor part : ChildrenOf(member)) {
                if (StartOf(part).offset > PlaceOf(member).offset && !IsConstant(part))
                    Visit(part, count);
            }
        } else if (member.kind == CXCursor_CXXBaseSpecifier) {
            count.all += Follow(clang_getTypeDeclaration(TypeOf(member)), member);
        } else if (member.kind == CXCursor_Destructor ||
                   (Overrides(member) && virtual_calls_.contains(NameOf(member))) ||
                   (NameOf(member) == "operator()" && !is_called)) {
            count.all += Follow(member, member);
        }
    }
}

long long PuzzleScan::FollowName(CXCursor target, CXCursor use) {
    if (IsFunction(target)) return Follow(target, use);
    if (target.kind != CXCursor_VarDecl || !IsOwn(target)) return 0;
    if (CallsItself(target, use)) AddRecursion(use);
    // A local variable has been counted where it is declared.
    return IsFunction(clang_getCursorSemanticParent(target)) ? 0 : Follow(target, use);
}

void PuzzleScan::AddRecursion(CXCursor use) {
    facts_.push_back({fact::kLoop, PlaceOf(use).line, "recursion, which counts as a loop"});
}

}  // namespace bitlab::scan
