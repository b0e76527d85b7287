#pragma once

#include <clang-c/Index.h>

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "support/words.hpp"

// These functions wrap libclang's C interface. A cursor is a node of the syntax tree.

namespace bitlab::scan {

std::string Text(CXString text);
std::string NameOf(CXCursor cursor);

/// Returns the type of `cursor` with all aliases resolved.
CXType TypeOf(CXCursor cursor);
std::string TypeNameOf(CXCursor cursor);
bool HasIntegerType(CXCursor cursor);

/// These two let a cursor be the key of an unordered container.
struct CursorHash {
    std::size_t operator()(CXCursor cursor) const { return clang_hashCursor(cursor); }
};
struct CursorEqual {
    bool operator()(CXCursor a, CXCursor b) const { return clang_equalCursors(a, b) != 0; }
};

using CursorSet = std::unordered_set<CXCursor, CursorHash, CursorEqual>;
template <typename Value>
using CursorMap = std::unordered_map<CXCursor, Value, CursorHash, CursorEqual>;

struct Place {
    unsigned line = 0;
    unsigned offset = 0;
};

Place PlaceOf(CXSourceLocation location);
Place PlaceOf(CXCursor cursor);
Place StartOf(CXCursor cursor);
Place EndOf(CXCursor cursor);

/// Returns the path of the file in which `cursor` is written.
std::string FileOf(CXCursor cursor);
/// Returns the last part of that path, as in "cmath".
std::string HeaderOf(CXCursor cursor);

/// Whether `cursor` is written in the scanned text, and not in a library header.
bool IsOwn(CXCursor cursor);

bool IsFunction(CXCursor cursor);
bool IsClass(CXCursor cursor);
bool IsNull(CXCursor cursor);

/// Returns the definition of what `declaration` declares, or itself if there is none.
CXCursor DefinitionOf(CXCursor declaration);

/// Returns the class, function or namespace that `declaration` belongs to.
CXCursor OwnerOf(CXCursor declaration);

/// Returns the name of the outermost namespace around `declaration`, or "".
std::string NamespaceOf(CXCursor declaration);

/// Calls `visit` on what lies below `root`, and goes deeper wherever it returns true. The entries
/// of a long table of plain numbers are left out.
void Walk(CXCursor root, std::function<bool(CXCursor)> visit);

std::vector<CXCursor> ChildrenOf(CXCursor cursor);

/// Strips the parentheses and implicit conversions around an expression.
CXCursor Unwrapped(CXCursor expression);

/// Returns the value of a constant expression, or 1 for a constant that is not an integer.
std::optional<long long> ValueOf(CXCursor expression);

struct Operator {
    /// The spelling, as in ">>="; empty unless the cursor is a prefix or binary operator.
    std::string text;
    unsigned line = 0;
};

/// Reads the operator at `cursor` from `source`, the scanned text.
Operator OperatorOf(CXCursor cursor, std::string_view source);

/// Returns the declaration that `cursor` refers to, or all candidates of an unresolved overload.
std::vector<CXCursor> TargetsOf(CXCursor cursor);

/// Returns the declarations that `cursor` names, or the constructor that it calls. Unlike
/// TargetsOf, it answers for only one of the nested nodes that make up a call.
std::vector<CXCursor> NamedBy(CXCursor cursor);

}  // namespace bitlab::scan
