// bitlab-scan FLAG... SOURCE              prints the facts of fact_kinds.hpp
// bitlab-scan FLAG... HEADER -o FILE      precompiles a library header for -include-pch
// bitlab-scan --sites FLAG... SOURCE      prints the sites of site.hpp
// This is a separate program so that Clang reads student code inside the sandbox.

#include <cstdio>
#include <set>

#include "feedback/fact_kinds.hpp"
#include "scan/classify.hpp"
#include "scan/puzzle.hpp"
#include "scan/reach.hpp"
#include "scan/sites.hpp"

namespace bitlab::scan {
namespace {

void Print(const std::string& kind, unsigned line, unsigned last_line, const std::string& name) {
    static std::set<std::string> printed;
    const std::string text =
        kind + "\t" + std::to_string(line) + "\t" + std::to_string(last_line) + "\t" + name;
    if (printed.insert(text).second) std::puts(text.c_str());
}

void PrintExtent(const char* kind, CXCursor function) {
    Print(kind, PlaceOf(function).line, EndOf(function).line, NameOf(function));
}

bool HasErrors(CXTranslationUnit unit) {
    for (unsigned i = 0; i < clang_getNumDiagnostics(unit); ++i) {
        CXDiagnostic diagnostic = clang_getDiagnostic(unit, i);
        const bool is_error = clang_getDiagnosticSeverity(diagnostic) >= CXDiagnostic_Error;
        clang_disposeDiagnostic(diagnostic);
        if (is_error) return true;
    }
    return false;
}

/// Returns the functions, variables and assertions that stand outside any function.
std::vector<CXCursor> TopLevel(CXTranslationUnit unit) {
    std::vector<CXCursor> all;
    Walk(clang_getTranslationUnitCursor(unit), [&](CXCursor cursor) {
        if (!IsOwn(cursor)) return false;
        const bool is_leaf = IsFunction(cursor) || cursor.kind == CXCursor_VarDecl ||
                             cursor.kind == CXCursor_StaticAssert;
        if (is_leaf) all.push_back(cursor);
        return !is_leaf;
    });
    return all;
}

bool HasBody(CXCursor function) {
    const std::vector<CXCursor> parts = ChildrenOf(function);
    return IsFunction(function) && !parts.empty() && parts.back().kind == CXCursor_CompoundStmt &&
           clang_CXXMethod_isDefaulted(function) == 0;
}

bool IsAdapter(CXCursor cursor) {
    return NameOf(cursor) == "Serve" && NameOf(clang_getCursorSemanticParent(cursor)) == "bitlab";
}

/// A global variable that nothing names may still fill a table when the program starts.
bool MayRunAtStart(CXCursor cursor) {
    return cursor.kind == CXCursor_VarDecl &&
           clang_isConstQualifiedType(clang_getCursorType(cursor)) == 0;
}

void PrintPuzzleFacts(PuzzleScan& puzzle, const std::vector<CXCursor>& top) {
    for (const CXCursor cursor : top) {
        if (!IsAdapter(cursor)) continue;
        for (const Fact& fact : puzzle.From(cursor))
            Print(fact.kind, fact.line, fact.line, fact.name);
    }
    // What runs at the start is no part of a call, so its operators are not counted.
    for (const CXCursor cursor : top) {
        if (!MayRunAtStart(cursor) ||
            Unwrapped(clang_Cursor_getVarDeclInitializer(cursor)).kind != CXCursor_CallExpr)
            continue;
        for (const Fact& fact : puzzle.From(cursor)) {
            if (fact.kind != fact::kOperators) Print(fact.kind, fact.line, fact.line, fact.name);
        }
    }
}

void Scan(CXTranslationUnit unit, const char* path) {
    std::size_t size = 0;
    const char* text = clang_getFileContents(unit, clang_getFile(unit, path), &size);
    // Compiler-generated members are located at their class's name, and are not the student's work.
    std::set<unsigned> generated;
    PuzzleScan puzzle({text, size});
    const auto report = [&](CXCursor cursor) {
        puzzle.NoteCall(cursor);
        if (clang_CXXMethod_isDefaulted(cursor) != 0) generated.insert(PlaceOf(cursor).offset);
        for (const Fact& fact : Classify(cursor, {text, size})) {
            if (!generated.contains(PlaceOf(cursor).offset))
                Print(fact.kind, fact.line, fact.line, fact.name);
        }
    };
    const auto ignore = [](CXCursor) {};
    const std::vector<CXCursor> top = TopLevel(unit);
    Reachability reach;
    for (const CXCursor cursor : top) {
        if (IsAdapter(cursor)) reach.From(cursor, report);
    }
    const Reachability graded = reach;
    for (const CXCursor cursor : top) {
        if (MayRunAtStart(cursor)) reach.FromTargetsOf(cursor, report);
    }
    PrintPuzzleFacts(puzzle, top);
    for (const CXCursor cursor : top) {
        if (!IsFunction(cursor)) reach.FromTargetsOf(cursor, ignore);
        if (!NameOf(cursor).starts_with("bitlab_main_")) continue;
        PrintExtent(fact::kMain, cursor);
        reach.From(cursor, ignore);
    }
    reach.FromUnevaluated();
    for (const CXCursor cursor : top) {
        if (!HasBody(cursor) || reach.Has(cursor)) continue;
        PrintExtent(fact::kUnused, cursor);
        // An unused member may be a misnamed operation. Its bitwise operators still count, so that
        // the student is told of a missing operation and not of a broken rule.
        if (const CXCursor owner = clang_getCursorSemanticParent(cursor);
            IsClass(owner) && graded.Has(owner)) {
            Walk(cursor, [&](CXCursor part) {
                for (const Fact& fact : Classify(part, {text, size})) {
                    if (fact.kind == fact::kBitwise || fact.kind == fact::kWork)
                        Print(fact.kind, fact.line, fact.line, fact.name);
                }
                return true;
            });
        }
    }
    if (!HasErrors(unit)) Print(fact::kUnderstood, 0, 0, "");
}

}  // namespace
}  // namespace bitlab::scan

int main(int argc, char** argv) {
    if (argc == 2 && std::string_view(argv[1]) == "--version") {
        return std::puts(bitlab::scan::Text(clang_getClangVersion()).c_str()) < 0 ? 1 : 0;
    }
    const bool finds_sites = argc > 1 && std::string_view(argv[1]) == "--sites";
    const int first_flag = finds_sites ? 2 : 1;
    const bool precompiles = argc > 3 && std::string_view(argv[argc - 2]) == "-o";
    const int source = precompiles ? argc - 3 : argc - 1;
    if (source < first_flag) return 2;
    const unsigned options = precompiles ? CXTranslationUnit_ForSerialization |
                                               CXTranslationUnit_Incomplete |
                                               CXTranslationUnit_SkipFunctionBodies
                                         : CXTranslationUnit_KeepGoing;
    CXIndex index = clang_createIndex(/*excludeDeclarationsFromPCH=*/1, /*displayDiagnostics=*/0);
    CXTranslationUnit unit = clang_parseTranslationUnit(index, argv[source], argv + first_flag,
                                                        source - first_flag, nullptr, 0, options);
    if (unit == nullptr) return 1;
    if (precompiles) return clang_saveTranslationUnit(unit, argv[argc - 1], 0);
    if (finds_sites) bitlab::scan::PrintSites(unit);
    if (!finds_sites) bitlab::scan::Scan(unit, argv[source]);
    std::fflush(stdout);
    std::_Exit(0);  // Freeing Clang's data first would only cost time.
}
