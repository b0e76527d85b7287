#include "scan/binary_printing.hpp"

#include <unistd.h>

#include <algorithm>
#include <map>

#include "feedback/binary_conversion.hpp"
#include "feedback/fact_kinds.hpp"

namespace bitlab::scan {
namespace {

/// A format is followed through at most this many variables or helpers, which bounds recursion.
constexpr int kMaxSteps = 3;

bool RefersTo(CXCursor expression, CXCursor declaration) {
    return clang_equalCursors(clang_getCursorReferenced(expression), declaration) != 0;
}

/// Returns the values that `function` assigns to each variable.
const CursorMap<std::vector<CXCursor>>& AssignmentsIn(CXCursor function) {
    static CursorMap<CursorMap<std::vector<CXCursor>>> known;
    const auto [entry, is_new] = known.try_emplace(function);
    auto& assignments = entry->second;
    if (!is_new || !IsFunction(function)) return assignments;
    Walk(function, [&](CXCursor part) {
        // A left operand that is only read is wrapped in a conversion, so a bare one is written to.
        if (part.kind == CXCursor_BinaryOperator || NameOf(part).ends_with('=')) {
            const std::vector<CXCursor> operands = ChildrenOf(part);
            if (!operands.empty() && operands[0].kind == CXCursor_DeclRefExpr)
                assignments[clang_getCursorReferenced(operands[0])].push_back(operands.back());
        }
        return true;
    });
    return assignments;
}

/// Calls `visit` on the parts of `root`, and on those of what its variables are set to.
void VisitSources(CXCursor root, const std::function<void(CXCursor)>& visit) {
    CursorSet followed;
    int steps = 0;
    std::function<bool(CXCursor)> follow;
    const auto follow_all_of = [&](CXCursor whole) {
        follow(whole);
        Walk(whole, follow);
    };
    follow = [&](CXCursor part) {
        visit(part);
        if (part.kind != CXCursor_DeclRefExpr && part.kind != CXCursor_MemberRefExpr) return true;
        const CXCursor target = clang_getCursorReferenced(part);
        const bool is_variable =
            target.kind == CXCursor_VarDecl || target.kind == CXCursor_FieldDecl;
        if (steps == kMaxSteps || !is_variable || !IsOwn(target) || !followed.insert(target).second)
            return true;
        ++steps;
        follow_all_of(target);
        const auto& assignments = AssignmentsIn(OwnerOf(target));
        if (const auto found = assignments.find(target); found != assignments.end())
            std::ranges::for_each(found->second, follow_all_of);
        --steps;
        return true;
    };
    follow_all_of(root);
}

/// A format may be put together from pieces, such as "%0", a width and "b".
std::string TextIn(CXCursor expression) {
    std::string text;
    VisitSources(expression, [&](CXCursor part) {
        if (part.kind == CXCursor_StringLiteral) text += NameOf(part);
    });
    std::erase(text, '"');
    return text;
}

bool IsStandardError(CXCursor stream) {
    return IsAmong(NameOf(Unwrapped(stream)), "stderr cerr clog wcerr wclog") ||
           (TypeOf(stream).kind == CXType_Int && ValueOf(stream) == STDERR_FILENO);
}

/// An argument of a call that is used as a printf format.
struct Format {
    unsigned index;
    /// Whether the text goes into a string, as with sprintf, and is not printed.
    bool writes_to_string;

    bool operator==(const Format&) const = default;
};

std::vector<Format> FormatsOf(CXCursor call, int steps);

/// Returns the expression that `call` passes as `format`. Its first child is the function called.
CXCursor ArgumentOf(CXCursor call, const Format& format) {
    return ChildrenOf(call).at(format.index + 1);
}

/// Returns the parameters that a student's function passes on as a format. The answer is cached, so
/// that a function with many callers is walked only once for each value of `steps`.
std::vector<Format> FormatsPassedOn(CXCursor function, int steps) {
    static std::map<int, CursorMap<std::vector<Format>>> caches;
    if (steps == 0) return {};
    if (caches[steps].contains(function)) return caches[steps][function];
    std::vector<CXCursor> parameters = ChildrenOf(function);
    std::erase_if(parameters, [](CXCursor part) { return part.kind != CXCursor_ParmDecl; });
    std::vector<Format> formats;
    // Only a pointer, a reference or an object can hold a format.
    if (std::ranges::all_of(parameters, HasIntegerType)) return caches[steps][function] = formats;
    Walk(function, [&](CXCursor part) {
        for (const Format& inner : FormatsOf(part, steps - 1)) {
            VisitSources(ArgumentOf(part, inner), [&](CXCursor source) {
                for (unsigned i = 0; i < parameters.size(); ++i) {
                    const Format format{i, inner.writes_to_string};
                    if (RefersTo(source, parameters[i]) && std::ranges::count(formats, format) == 0)
                        formats.push_back(format);
                }
            });
        }
        return true;
    });
    caches[steps][function] = formats;
    return formats;
}

/// Returns the arguments of `call` that end up as a printf format with values to convert.
std::vector<Format> FormatsOf(CXCursor call, int steps) {
    if (call.kind != CXCursor_CallExpr) return {};
    std::vector<CXCursor> arguments = ChildrenOf(call);
    if (arguments.size() < 3) return {};  // It needs a function, a format and a value.
    const std::vector<CXCursor> targets = TargetsOf(Unwrapped(arguments.front()));
    arguments.erase(arguments.begin());
    if (targets.empty() || !IsFunction(targets.front())) return {};
    const CXCursor function = targets.front();
    if (const CXCursor definition = clang_getCursorDefinition(function); IsOwn(definition)) {
        std::vector<Format> formats = FormatsPassedOn(definition, steps);
        std::erase_if(formats, [&](Format format) { return format.index >= arguments.size(); });
        return formats;
    }

    const std::string name = NameOf(function);
    if (!name.ends_with("printf") || IsStandardError(arguments[0])) return {};
    // The format is the last parameter before the dots, or before a va_list.
    const int after = clang_Cursor_isVariadic(function) != 0 ? 1 : 2;
    const auto index = static_cast<unsigned>(clang_Cursor_getNumArguments(function) - after);
    if (index >= arguments.size() - 1) return {};
    return {{index, name.find('s') != std::string::npos}};
}

/// The answer for a variable is kept, since many calls may share it.
bool IsBinaryFormat(CXCursor argument) {
    static CursorMap<bool> known;
    const CXCursor name = Unwrapped(argument);
    const auto [entry, is_new] = known.try_emplace(
        name.kind == CXCursor_DeclRefExpr ? clang_getCursorReferenced(name) : name);
    if (is_new) entry->second = HasBinaryConversion(std::string_view(TextIn(argument)));
    return entry->second;
}

/// Returns whether a format of std::format has a field such as {:016b}. A month is {:%b}.
bool HasBinaryField(std::string_view format) {
    std::string field;
    int depth = 0;
    for (const char letter : format) {
        if (letter == '{') {
            // Two opening braces stand for one that is printed.
            depth = depth == 1 && field.empty() ? 0 : depth + 1;
        } else if (letter == '}' && depth > 0 && --depth == 0) {
            if (field.find(':') != std::string::npos && field.find('%') == std::string::npos &&
                (field.ends_with('b') || field.ends_with('B')))
                return true;
            field.clear();
        } else if (depth > 0) {
            field += letter;
        }
    }
    return false;
}

}  // namespace

std::optional<Fact> BinaryPrintingScan::Classify(CXCursor call) {
    if (call.kind != CXCursor_CallExpr || !IsOwn(call)) return std::nullopt;
    for (const Format& format : FormatsOf(call, kMaxSteps)) {
        if (IsBinaryFormat(ArgumentOf(call, format))) {
            return Fact{fact::kBinaryFormat, PlaceOf(call).line,
                        format.writes_to_string ? fact::kBinaryInString : fact::kPrintedBinary};
        }
    }
    const CXCursor callee = clang_getCursorReferenced(call);
    const std::string name = NameOf(callee);
    if (name == "operator<<") NoteStream(call);
    if (!IsAmong(name, "format vformat format_to vformat_to format_to_n print println") ||
        IsOwn(callee) || !HasBinaryField(TextIn(call)))
        return std::nullopt;
    const bool prints = name.starts_with("print");
    const auto stream = streams_.find(StartOf(call).offset);
    if (prints ? IsStandardError(clang_Cursor_getArgument(call, 0))
               : stream != streams_.end() && IsStandardError(stream->second))
        return std::nullopt;
    return Fact{fact::kBinaryFormat, PlaceOf(call).line,
                prints || stream != streams_.end() ? fact::kPrintedField : fact::kFieldInString};
}

void BinaryPrintingScan::NoteStream(CXCursor call) {
    std::vector<unsigned> operands;
    for (; NameOf(call) == "operator<<" && clang_Cursor_getNumArguments(call) == 2;
         call = Unwrapped(clang_Cursor_getArgument(call, 0))) {
        const unsigned operand = StartOf(clang_Cursor_getArgument(call, 1)).offset;
        if (!seen_.insert(call).second) return;
        operands.push_back(operand);
    }
    if (!IsStandardError(call) && !IsAmong(NameOf(call), "cout wcout")) return;
    for (const unsigned operand : operands) streams_.emplace(operand, call);
}

}  // namespace bitlab::scan
