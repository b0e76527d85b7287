#pragma once

#include <map>
#include <optional>

#include "scan/classify.hpp"

namespace bitlab::scan {

/// Finds the formats that are written in the code and turn a number into binary digits: %b for
/// printf and its relatives, and {:b} for std::format. Printing to stderr does not count, since
/// that is never part of an answer.
class BinaryPrintingScan {
public:
    /// A node must be shown to this before its parts are.
    std::optional<Fact> Classify(CXCursor call);

private:
    /// Notes the operands of a chain such as std::cerr << a << b.
    void NoteStream(CXCursor call);

    CursorSet seen_;
    /// This gives the standard stream that prints the expression which starts at an offset.
    std::map<unsigned, CXCursor> streams_;
};

}  // namespace bitlab::scan
