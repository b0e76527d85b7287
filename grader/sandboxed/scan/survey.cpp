#include "scan/survey.hpp"

#include <algorithm>
#include <cstdio>
#include <utility>

#include "feedback/fact_kinds.hpp"
#include "scan/binary_printing.hpp"
#include "scan/classify.hpp"
#include "scan/effects.hpp"
#include "scan/puzzle.hpp"
#include "scan/reach.hpp"
#include "scan/startup.hpp"
#include "scan/symbols.hpp"

namespace bitlab::scan {
namespace {

void Print(const Fact& fact, unsigned last_line) {
    static std::unordered_set<std::string> printed;
    std::string text = fact.kind + "\t" + std::to_string(fact.line) + "\t" +
                       std::to_string(last_line) + "\t" + fact.name;
    for (const long long number : fact.numbers) text += "\t" + std::to_string(number);
    if (printed.insert(text).second) std::puts(text.c_str());
}

void Print(const Fact& fact) {
    Print(fact, fact.line);
}

void PrintExtent(const char* kind, CXCursor function, const std::string& name,
                 const std::vector<long long>& numbers = {}) {
    Print({kind, PlaceOf(function).line, name, numbers}, EndOf(function).line);
}

/// Returns Clang's first error, if it has found one.
std::optional<Fact> FirstError(CXTranslationUnit unit) {
    std::optional<Fact> error;
    for (unsigned i = 0; !error && i < clang_getNumDiagnostics(unit); ++i) {
        CXDiagnostic diagnostic = clang_getDiagnostic(unit, i);
        if (clang_getDiagnosticSeverity(diagnostic) >= CXDiagnostic_Error) {
            const CXSourceLocation place = clang_getDiagnosticLocation(diagnostic);
            error = {fact::kRejected,
                     clang_Location_isFromMainFile(place) != 0 ? PlaceOf(place).line : 0,
                     Text(clang_getDiagnosticSpelling(diagnostic))};
        }
        clang_disposeDiagnostic(diagnostic);
    }
    return error;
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
    if (!IsFunction(function) || clang_CXXMethod_isDefaulted(function) != 0) return false;
    const std::vector<CXCursor> parts = ChildrenOf(function);
    return !parts.empty() &&
           (parts.back().kind == CXCursor_CompoundStmt || parts.back().kind == CXCursor_CXXTryStmt);
}

bool IsAdapter(CXCursor cursor) {
    return NameOf(cursor) == "Serve" && NameOf(OwnerOf(cursor)) == "bitlab";
}

bool IsLeftInMain(CXCursor cursor) {
    return NameOf(cursor).starts_with("bitlab_main_");
}

/// A global variable that can change is there to be used, so what it calls is always judged.
bool IsMutableGlobal(CXCursor cursor) {
    return cursor.kind == CXCursor_VarDecl &&
           clang_isConstQualifiedType(clang_getCursorType(cursor)) == 0;
}

/// Returns whether `cursor` is a call that does not say which function it runs.
bool IsIndirectCall(CXCursor cursor) {
    if (cursor.kind != CXCursor_CallExpr) return false;
    const CXCursor callee = clang_getCursorReferenced(cursor);
    return !IsFunction(callee) || (!IsOwn(callee) && IsAmong(NameOf(callee), "operator() invoke"));
}

/// Returns the class that `function` is a member of, or else that of its first parameter.
CXCursor ClassOf(CXCursor function) {
    if (IsClass(OwnerOf(function))) return OwnerOf(function);
    const CXType parameter = clang_getArgType(TypeOf(function), 0);
    const CXType pointee = clang_getPointeeType(parameter);
    return clang_getTypeDeclaration(pointee.kind == CXType_Invalid ? parameter : pointee);
}

/// Returns the letters of fact::kFunction.
std::string OperandsOf(CXCursor function) {
    std::string letters = IsClass(OwnerOf(function)) ? "s" : "";
    for (const CXCursor part : ChildrenOf(function)) {
        if (part.kind != CXCursor_ParmDecl) continue;
        const CXType pointee = clang_getPointeeType(TypeOf(part));
        const CXTypeKind kind = pointee.kind == CXType_Invalid ? TypeOf(part).kind : pointee.kind;
        letters += kind >= CXType_Bool && kind <= CXType_Int128 ? 'k' : 's';
    }
    return letters;
}

void Ignore(CXCursor /*part*/, CXCursor /*holder*/) {}

/// Works out which code is graded, and prints the facts about it and about the rest.
class Survey {
public:
    Survey(CXTranslationUnit unit, std::string_view source, const SurveyOptions& options)
        : source_(source),
          options_(options),
          top_(TopLevel(unit)),
          puzzle_(source, options.prints) {
        std::ranges::copy_if(top_, std::back_inserter(functions_), HasBody);
    }

    void Run() {
        for (const CXCursor cursor : top_) {
            if (IsAdapter(cursor)) Judge(cursor);
        }
        std::fflush(stdout);  // These facts hold even if the scan never gets to its end.
        for (const CXCursor cursor : top_) {
            if (!reach_.Has(cursor) && RunsByItself(cursor, source_)) startup_.Add(cursor);
        }
        JudgeLinkedFunctions();
        JudgeStartup();
        const Reachability graded = reach_;
        for (const CXCursor cursor : top_) {
            if (IsMutableGlobal(cursor) && !graded.Has(cursor))
                reach_.FromTargetsOf(cursor, std::bind_front(&Survey::Report, this));
        }
        if (options_.is_puzzle) PrintPuzzleFacts();
        for (const CXCursor function : functions_) {
            if (graded.Has(function))
                PrintExtent(fact::kFunction, function,
                            NameOf(function) + " " + OperandsOf(function));
        }
        PrintUnnamed();
        PrintUnused(graded);
    }

private:
    void Judge(CXCursor root) { reach_.From(root, std::bind_front(&Survey::Report, this)); }

    void Report(CXCursor part, CXCursor holder) {
        if (options_.is_puzzle) puzzle_.NoteCall(part);
        if (clang_isDeclaration(part.kind) != 0) NoteDeclaration(part, holder);
        if (part.kind == CXCursor_CallExpr) NoteCall(part, holder);
        if (generated_.contains(PlaceOf(part).offset)) return;
        if (const std::optional<Fact> fact = binary_printing_.Classify(part)) Print(*fact);
        for (const Fact& fact : Classify(part, source_)) Print(fact);
    }

    void NoteDeclaration(CXCursor declaration, CXCursor holder) {
        if (clang_CXXMethod_isDefaulted(declaration) != 0)
            generated_.insert(PlaceOf(declaration).offset);
        if (clang_Cursor_hasVarDeclGlobalStorage(declaration) == 1) globals_.push_back(declaration);
        const bool is_in_local_class = !CursorEqual()(declaration, holder) && HasBody(declaration);
        if (is_in_local_class) functions_.push_back(declaration);
    }

    void NoteCall(CXCursor call, CXCursor holder) {
        if (NamespaceOf(holder) == "bitlab") {
            called_by_adapter_.insert(DefinitionOf(clang_getCursorReferenced(call)));
        } else if (IsIndirectCall(call)) {
            has_indirect_call_ = true;
        }
    }

    bool IsUnnamed(CXCursor function) const {
        return !reach_.Has(function) && !startup_.Runs(function) && !IsLeftInMain(function);
    }

    /// The compiler puts all tables of addresses into one section, which the linker keeps or drops
    /// as a whole. So it may keep this code although only a left-in main() has a use for it.
    Reachability CodeInUnusedTables() const {
        Reachability code;
        for (const CXCursor function : functions_) {
            if (reach_.Has(function)) continue;
            if (clang_CXXMethod_isVirtual(function) != 0) code.From(function, Ignore);
            for (const CXCursor stored : FunctionsStoredBy(function)) code.From(stored, Ignore);
        }
        return code;
    }

    /// Returns the unnamed functions of which the linker's word is proof that they can run.
    std::vector<CXCursor> LinkedFunctions() const {
        if (options_.linked.empty()) return {};
        const Namesakes namesakes(functions_);
        const Reachability in_tables = CodeInUnusedTables();
        std::vector<CXCursor> linked = functions_;
        std::erase_if(linked, [&](CXCursor function) {
            return !options_.linked.contains(PlaceOf(function).offset) || !IsUnnamed(function) ||
                   namesakes.IsAmbiguous(function) || in_tables.Has(function);
        });
        return linked;
    }

    /// The linker does not say who calls a function. If the start of the program uses its class,
    /// that may be the only caller.
    void JudgeLinkedFunctions() {
        std::vector<CXCursor> rest = LinkedFunctions();
        const auto is_for_start = [&](CXCursor function) {
            return IsClass(ClassOf(function)) && startup_.Runs(ClassOf(function));
        };
        while (!rest.empty()) {
            if (const auto next = std::ranges::find_if(rest, is_for_start); next != rest.end()) {
                startup_.Add(*next);
            } else {
                Judge(rest.front());
                called_indirectly_.push_back(rest.front());
            }
            std::erase_if(rest, [&](CXCursor function) { return !IsUnnamed(function); });
        }
    }

    /// Judges the code that prepares a variable for graded code, which may use further variables.
    void JudgeStartup() {
        while (!globals_.empty()) {
            const CXCursor variable = globals_.back();
            globals_.pop_back();
            for (const CXCursor root : startup_.TakeRootsThatChange(variable, called_by_adapter_)) {
                preparations_.push_back(root);
                reach_.From(root, [&](CXCursor part, CXCursor holder) {
                    Report(part, holder);
                    if (options_.is_puzzle && CursorEqual()(part, holder))
                        std::ranges::copy(FunctionsStoredBy(holder), std::back_inserter(stored_));
                });
            }
        }
    }

    void PrintPuzzleFacts() {
        for (const CXCursor cursor : top_) {
            if (IsAdapter(cursor)) puzzle_.FromCall(cursor);
        }
        if (has_indirect_call_) std::ranges::copy(stored_, std::back_inserter(called_indirectly_));
        puzzle_.FromIndirectCalls(called_indirectly_);
        for (const CXCursor root : preparations_) puzzle_.FromStart(root);
        for (const CXCursor cursor : top_) {
            if (IsMutableGlobal(cursor) &&
                Unwrapped(clang_Cursor_getVarDeclInitializer(cursor)).kind == CXCursor_CallExpr)
                puzzle_.FromStart(cursor);
        }
        for (const Fact& fact : puzzle_.facts()) Print(fact);
    }

    void PrintUnnamed() const {
        for (const CXCursor function : functions_) {
            if (!IsUnnamed(function) || clang_isInvalidDeclaration(function) != 0) continue;
            for (const std::string& name : SymbolsOf(function))
                PrintExtent(fact::kUnnamed, function, name, {PlaceOf(function).offset});
        }
    }

    void PrintUnused(const Reachability& graded) {
        for (const CXCursor cursor : top_) {
            if (!IsFunction(cursor) && !graded.Has(cursor)) reach_.FromTargetsOf(cursor, Ignore);
            if (!IsLeftInMain(cursor)) continue;
            PrintExtent(fact::kMain, cursor, NameOf(cursor));
            reach_.From(cursor, Ignore);
        }
        reach_.FromUnevaluated();
        for (const CXCursor cursor : top_) {
            if (!HasBody(cursor) || reach_.Has(cursor)) continue;
            if (!startup_.Runs(cursor)) PrintExtent(fact::kUnused, cursor, NameOf(cursor));
            // An unused member may be a misnamed operation. Its bitwise operators still count, so
            // that the student is told of a missing operation and not of a broken rule.
            if (!IsClass(OwnerOf(cursor)) || !graded.Has(OwnerOf(cursor))) continue;
            Walk(cursor, [&](CXCursor part) {
                for (const Fact& fact : Classify(part, source_)) {
                    if (fact.kind == fact::kBitwise || fact.kind == fact::kWork) Print(fact);
                }
                return true;
            });
        }
    }

    std::string_view source_;
    const SurveyOptions& options_;
    std::vector<CXCursor> top_;
    /// These are the functions with a body.
    std::vector<CXCursor> functions_;
    Reachability reach_;
    Startup startup_;
    BinaryPrintingScan binary_printing_;
    PuzzleScan puzzle_;
    /// Compiler-generated members are located at their class's name, and are not the student's
    /// work.
    std::set<unsigned> generated_;
    /// Graded code uses these variables, and we have not yet looked for what prepares them.
    std::vector<CXCursor> globals_;
    /// These run at the start, and change a variable that graded code uses.
    std::vector<CXCursor> preparations_;
    /// These are the functions whose address a preparation takes.
    std::vector<CXCursor> stored_;
    CursorSet called_by_adapter_;
    std::vector<CXCursor> called_indirectly_;
    bool has_indirect_call_ = false;
};

}  // namespace

void PrintFacts(CXTranslationUnit unit, std::string_view source, const SurveyOptions& options) {
    Survey(unit, source, options).Run();
    Print(FirstError(unit).value_or(Fact{fact::kUnderstood}));
}

}  // namespace bitlab::scan
