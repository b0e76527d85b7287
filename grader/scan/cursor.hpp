#pragma once

#include <clang-c/Index.h>

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "support/words.hpp"

// These functions wrap libclang's C interface. A cursor is a node of the syntax tree.

namespace bitlab::scan {

std::string Text(CXString text);
std::string NameOf(CXCursor cursor);

/// Returns the type of `cursor` with all aliases resolved.
CXType TypeOf(CXCursor cursor);

/// These two let a cursor be the key of an unordered container.
struct CursorHash {
    std::size_t operator()(CXCursor cursor) const { return clang_hashCursor(cursor); }
};
struct CursorEqual {
    bool operator()(CXCursor a, CXCursor b) const { return clang_equalCursors(a, b) != 0; }
};

struct Place {
    std::string file;
    unsigned line = 0;
    unsigned offset = 0;
};

Place PlaceOf(CXSourceLocation location);
Place PlaceOf(CXCursor cursor);
Place StartOf(CXCursor cursor);
Place EndOf(CXCursor cursor);

/// Whether `cursor` is written in the scanned text, and not in a library header.
bool IsOwn(CXCursor cursor);

bool IsFunction(CXCursor cursor);
bool IsClass(CXCursor cursor);

/// Calls `visit` on what lies below `root`, and goes deeper wherever it returns true.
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

}  // namespace bitlab::scan
