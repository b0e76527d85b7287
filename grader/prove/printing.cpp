#include "prove/arithmetic.hpp"
#include "prove/library.hpp"
#include "prove/unset.hpp"

namespace bitlab::prove {
namespace {

bool IsPointer(Node node) {
    return LLVMGetTypeKind(LLVMTypeOf(node)) == LLVMPointerTypeKind;
}

/// These are the linker's names for a << that is no member, and for what prints a std::string.
constexpr std::string_view kPrintCharacters =
    "_ZStlsISt11char_traitsIcEERSt13basic_ostreamIcT_ES5_*";
constexpr std::string_view kPrintString = "_ZSt16__ostream_insertIc*";

/// The other names are those of the member <<, put, flush and std::endl.
bool WritesToStream(const LibraryCall& call) {
    return call.Is({kPrintCharacters, kPrintString, "_ZNSolsE*", "_ZNSo3putEc", "_ZNSo5flushEv",
                    "_ZSt4endlIc*"});
}

bool WritesToFile(const LibraryCall& call) {
    return call.Is({"printf", "puts", "putchar", "fprintf", "fputs", "fputc", "putc", "fflush"});
}

/// Reads each character of a string, as printing it would.
void ReadString(const LibraryCall& call) {
    Inputs reading = call.running;
    for (Number place = 0;; ++place) {
        if (IsEmpty(reading -= Equal(call.arguments[2], {kAddressBits, place}))) return;
        call.memory.Load(call.arguments[1] + Value(kAddressBits, place), 8, reading);
    }
}

/// Whether a function that is given to << is the library's, as std::hex is.
bool IsStandardManipulator(Node function) {
    return LLVMIsAFunction(function) != nullptr && NameOf(function).starts_with("_ZSt");
}

}  // namespace

std::optional<Value> Print(const LibraryCall& call) {
    if (!WritesToStream(call) && !WritesToFile(call)) return std::nullopt;
    for (const Value& value : call.arguments) RequireSet(value, call.running);
    const auto argument = [&](unsigned index) { return LLVMGetOperand(call.instruction, index); };
    const auto is_in = [&](Storage storage, unsigned index) {
        return call.memory.IsIn(storage, call.arguments[index], call.running);
    };
    if (WritesToStream(call)) {
        // A stream of the program's own could be read back.
        if (!is_in(Storage::kLibrary, 0) ||
            (call.Is({"_ZNSolsEPF*"}) && !IsStandardManipulator(argument(1))))
            throw Doubt{Obstacle::kLibrary, call.running};
        if (call.Is({kPrintCharacters}) && IsPointer(argument(1))) call.TextLength(1);
        if (call.Is({kPrintString})) ReadString(call);
        return call.arguments[0];
    }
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
