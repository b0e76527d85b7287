#include "scan/puzzle.hpp"

#include <algorithm>
#include <utility>

#include "feedback/fact_kinds.hpp"
#include "scan/constructs.hpp"
#include "scan/effects.hpp"
#include "scan/library.hpp"

namespace bitlab::scan {
namespace {

/// Helpers that each call the next one twice would soon overflow a count.
constexpr long long kHighestCount = 1'000'000'000;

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

/// A template shares its key with its instances. A class does not share it with the members that
/// the compiler writes, although they lie at its name.
std::pair<unsigned, bool> KeyOf(CXCursor declaration) {
    return {PlaceOf(declaration).offset, IsFunction(declaration)};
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
            called_.insert(PlaceOf(OwnerOf(target)).offset);
    }
    if (const std::optional<Assignment> assignment = AssignmentAt(cursor, source_))
        assigned_[DefinitionOf(assignment->variable)].push_back(assignment->value);
}

void PuzzleScan::FromCall(CXCursor function) {
    Follow(function, function);
}

void PuzzleScan::FromStart(CXCursor declaration) {
    const auto before = std::ssize(facts_);
    Follow(declaration, declaration);
    FollowIndirect();
    // What runs at the start is no part of a call, so its operators are not counted.
    const auto is_count = [](const Fact& fact) {
        return fact.kind == fact::kOperators || fact.kind == fact::kIndirectOperators;
    };
    facts_.erase(std::remove_if(facts_.begin() + before, facts_.end(), is_count), facts_.end());
}

void PuzzleScan::FromIndirectCalls(const std::vector<CXCursor>& functions) {
    for (const CXCursor function : functions) {
        // The caller may be an assertion, which the rules leave alone.
        if (assertions_.Uses(OwnerOf(function))) continue;
        indirect_.push_back(function);
        if (function.kind == CXCursor_Constructor) indirect_.push_back(OwnerOf(function));
    }
    FollowIndirect();
}

void PuzzleScan::FollowIndirect() {
    // To follow one may add others, and may show that an earlier one has a caller after all.
    std::vector<CXCursor> roots;
    while (!indirect_.empty()) {
        const CXCursor root = indirect_.back();
        indirect_.pop_back();
        if (counted_.contains(root) || used_.contains(KeyOf(root))) continue;
        roots.push_back(root);
        if (root.kind == CXCursor_LambdaExpr) {
            Count count;
            VisitParts(root, count);
            counted_[root] = count.all;
        } else {
            Follow(root, clang_getNullCursor());
        }
    }
    for (const CXCursor root : roots) {
        if (!used_.insert(KeyOf(root)).second || counted_[root] == 0) continue;
        facts_.push_back({fact::kIndirectOperators,
                          PlaceOf(root).line,
                          "",
                          {counted_[root], PlaceOf(root).offset}});
    }
}

void PuzzleScan::NoteObjectsIn(CXType type) {
    type = clang_getCanonicalType(type);
    if (type.kind == CXType_ConstantArray) return NoteObjectsIn(clang_getArrayElementType(type));
    const CXCursor declaration = clang_getTypeDeclaration(type);
    if (!IsClass(declaration)) return;
    if (IsOwn(declaration)) return indirect_.push_back(declaration);
    for (int i = 0; i < clang_Type_getNumTemplateArguments(type); ++i)
        NoteObjectsIn(clang_Type_getTemplateArgumentAsType(type, static_cast<unsigned>(i)));
}

long long PuzzleScan::Follow(CXCursor declaration, CXCursor use) {
    declaration = clang_getCursorDefinition(declaration);
    if (!IsOwn(declaration)) return 0;
    if (const auto earlier = path_.find(declaration); earlier != path_.end()) {
        // A step through a class is only a guess at a call, which is too little to accuse anyone.
        if (earlier->second == classes_on_path_) AddRecursion(use);
        return 0;
    }
    if (!IsNull(use)) used_.insert(KeyOf(declaration));
    if (const auto known = counted_.find(declaration); known != counted_.end())
        return known->second;

    Count count;
    path_[declaration] = classes_on_path_;
    if (IsClass(declaration)) {
        ++classes_on_path_;
        VisitObject(declaration, count);
        --classes_on_path_;
    } else if (clang_CXXMethod_isDefaulted(declaration) == 0) {
        for (const CXCursor part : ChildrenOf(declaration)) Visit(part, count);
    }
    path_.erase(declaration);

    count = {std::min(count.all, kHighestCount), std::min(count.in_calls, kHighestCount)};
    if (IsFunction(declaration)) {
        facts_.push_back({fact::kOperators,
                          PlaceOf(declaration).line,
                          NameOf(declaration),
                          {count.all, count.in_calls}});
    }
    return counted_[declaration] = count.all;
}

void PuzzleScan::Visit(CXCursor cursor, Count& count) {
    // A class or function that is declared inside a function runs only where it is used.
    if (IsClass(cursor) || IsFunction(cursor) || IsExempt(cursor, source_)) return;
    if (IsAssertion(cursor) && !assertions_.HasEffect(cursor)) return;
    for (Fact& fact : ClassifyControlFlow(cursor, source_)) facts_.push_back(std::move(fact));
    if (IsCountedOperator(cursor, source_)) ++count.all;

    // There are several targets only in a generic lambda, where an overload is not yet chosen.
    long long in_call = 0;
    for (const CXCursor target : NamedBy(cursor))
        in_call = std::max(in_call, FollowName(target, cursor));
    if (MakesNewObject(cursor)) {
        const CXCursor type = clang_getTypeDeclaration(TypeOf(cursor));
        if (IsClass(type)) in_call += Follow(type, cursor);
        NoteObjectsIn(TypeOf(cursor));
    }
    count.all += in_call;
    count.in_calls += in_call;

    if (cursor.kind == CXCursor_LambdaExpr) used_.insert(KeyOf(cursor));
    VisitParts(cursor, count);
}

void PuzzleScan::VisitParts(CXCursor cursor, Count& count) {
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
            NoteObjectsIn(TypeOf(member));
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
    if (IsFunction(target)) {
        long long count = Follow(target, use);
        for (const CXCursor callback : CallbacksOf(target)) {
            if (IsClass(OwnerOf(callback))) indirect_.push_back(OwnerOf(callback));
            // These two count with their object.
            if (NameOf(callback) != "operator()" && callback.kind != CXCursor_Destructor)
                count += Follow(callback, use);
        }
        return count;
    }
    if (target.kind != CXCursor_VarDecl || !IsOwn(target)) return 0;
    if (CallsItself(target, use) || PointsToACaller(target)) AddRecursion(use);
    // A local variable has been counted where it is declared, but libclang does not show the
    // declaration of a range-based for loop's iterator.
    const bool is_counted = IsFunction(OwnerOf(target)) && !NameOf(target).starts_with("__begin");
    return is_counted ? 0 : Follow(target, use);
}

bool PuzzleScan::PointsToACaller(CXCursor variable) const {
    const auto values = assigned_.find(DefinitionOf(variable));
    if (values == assigned_.end() || values->second.size() != 1) return false;
    return std::ranges::any_of(FunctionsStoredBy(values->second.front()), [&](CXCursor function) {
        const auto caller = path_.find(function);
        return caller != path_.end() && caller->second == classes_on_path_;
    });
}

void PuzzleScan::AddRecursion(CXCursor use) {
    facts_.push_back({fact::kLoop, PlaceOf(use).line, "recursion, which counts as a loop"});
}

}  // namespace bitlab::scan
