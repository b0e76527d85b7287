#include "prove/library.hpp"

namespace bitlab::prove {
namespace {

bool IsPointer(Node node) {
    return LLVMGetTypeKind(LLVMTypeOf(node)) == LLVMPointerTypeKind;
}

/// These are the linker's names for std::endl, put, flush and the forms of <<.
bool WritesToStream(const LibraryCall& call) {
    return call.Is({"_ZNSolsE*", "_ZNSo3putEc", "_ZNSo5flushEv", "_ZSt4endlIc*",
                    "_ZStlsISt11char_traitsIcEERSt13basic_ostreamIcT_ES5_*",
                    "_ZStlsIcSt11char_traitsIcEERSt13basic_ostreamIT_T0_ES6_St*",
                    "_ZSt16__ostream_insertIc*"});
}

/// Whether a function that is given to << is the library's, as std::hex is.
bool IsStandardManipulator(Node function) {
    return LLVMIsAFunction(function) != nullptr && NameOf(function).starts_with("_ZSt");
}

}  // namespace

std::optional<Value> Print(const LibraryCall& call) {
    const auto argument = [&](unsigned index) { return LLVMGetOperand(call.instruction, index); };
    const auto is_in = [&](Storage storage, unsigned index) {
        return call.memory.IsIn(storage, call.arguments[index], call.running);
    };
    if (WritesToStream(call)) {
        // A stream of the program's own could be read back.
        if (!is_in(Storage::kLibrary, 0) ||
            (call.Is({"_ZNSolsEPF*"}) && !IsStandardManipulator(argument(1))))
            throw Doubt{Obstacle::kLibrary, call.running};
        if (call.name.ends_with("PKc")) call.TextLength(1);
        return call.arguments[0];
    }
    if (!call.Is({"printf", "puts", "putchar", "fprintf", "fputs", "fputc", "putc", "fflush"}))
        return std::nullopt;
    if (LLVMGetFirstUse(call.instruction) != nullptr) throw Doubt{Obstacle::kLibrary, call.running};
    // Clang has checked the format. A pointer to a variable is refused, since %n would write to it.
    for (unsigned i = 0; i < call.arguments.size(); ++i) {
        if (!IsPointer(argument(i)) || is_in(Storage::kLibrary, i)) continue;
        if (!is_in(Storage::kConstant, i)) throw Doubt{Obstacle::kLibrary, call.running};
        call.TextLength(i);
    }
    return Value(call.result_width, 0);
}

}  // namespace bitlab::prove
