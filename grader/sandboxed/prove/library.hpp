#pragma once

#include <optional>
#include <string_view>

#include "prove/evaluator.hpp"

// What the functions do whose code is not in the program: the library's, and LLVM's own.

namespace bitlab::prove {

struct LibraryCall {
    /// This is the name that the linker sees.
    std::string_view name;
    Node instruction;
    const Values& arguments;
    unsigned result_width;
    const Inputs& running;
    Memory& memory;

    /// Whether the name is one of these. A final * stands for any ending.
    bool Is(std::initializer_list<std::string_view> patterns) const;
    /// Returns the length of the text at argument number `index`, as strlen does.
    Value TextLength(unsigned index) const;
};

/// Returns the call's result. Throws Doubt for a function that is not known here.
Value CallLibrary(const LibraryCall& call);

/// Answers BitlabHasSameMembers(made, other, size), with which an invariant compares two objects.
Value HasSameMembers(const LibraryCall& call);

/// Returns a result if the call only prints, since a debug print changes no answer.
std::optional<Value> Print(const LibraryCall& call);

}  // namespace bitlab::prove
