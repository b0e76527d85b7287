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

/// Reads `length` characters at argument number `index`, as printing them would, and returns the
/// inputs for which one of them is a *.
Inputs ReadText(const LibraryCall& call, unsigned index, const Value& length) {
    Inputs has_star = bddfalse;
    Inputs reading = call.running;
    for (Number place = 0; !IsEmpty(reading -= Equal(length, {kAddressBits, place})); ++place) {
        const Value address = call.arguments[index] + Value(kAddressBits, place);
        has_star |= reading & Equal(call.memory.Load(address, 8, reading), {8, '*'});
    }
    return has_star;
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
        if (call.Is({kPrintString})) ReadText(call, 1, call.arguments[2]);
        return call.arguments[0];
    }
    if (LLVMGetFirstUse(call.instruction) != nullptr) throw Doubt{Obstacle::kLibrary, call.running};
    // Clang has checked the format. A pointer to a variable is refused, since %n would write to it.
    for (unsigned i = 0; i < call.arguments.size(); ++i) {
        if (!IsPointer(argument(i)) || is_in(Storage::kLibrary, i)) continue;
        if (!is_in(Storage::kConstant, i)) throw Doubt{Obstacle::kLibrary, call.running};
        // With a * in the format, an input could ask for gigabytes of spaces.
        const Inputs has_star = ReadText(call, i, call.TextLength(i));
        if (call.name.ends_with("printf")) DoubtIfAny(has_star, Obstacle::kLibrary);
    }
    return Value(call.result_width, 0);
}

}  // namespace bitlab::prove
