#include "prove/arithmetic.hpp"
#include "prove/evaluator.hpp"

namespace bitlab::prove {
namespace {

constexpr const char* kConstructorList = "llvm.global_ctors";

Value PlaceInLibrary(std::string_view name, Memory& memory) {
    Value address = memory.Allocate(0, Storage::kLibrary, bddtrue);
    if (name != "stdout" && name != "stderr") return address;
    // These two are pointers, which a program reads in order to print.
    Value pointer = memory.Allocate(kAddressBits / 8, Storage::kGlobal, bddtrue);
    memory.Store(pointer, address, bddtrue);
    return pointer;
}

}  // namespace

void Evaluator::PlaceGlobals() {
    for (Node function = LLVMGetFirstFunction(program_.module()); function != nullptr;
         function = LLVMGetNextFunction(function)) {
        addresses_[function] = memory.Allocate(0, Storage::kConstant, bddtrue);
        functions_[addresses_[function].number()] = function;
    }
    std::vector<Node> defined;
    for (Node variable = LLVMGetFirstGlobal(program_.module()); variable != nullptr;
         variable = LLVMGetNextGlobal(variable)) {
        if (LLVMIsDeclaration(variable) != 0) {
            addresses_[variable] = PlaceInLibrary(NameOf(variable), memory);
            continue;
        }
        const Number size = program_.SizeOf(LLVMGlobalGetValueType(variable));
        addresses_[variable] = memory.Allocate(size, Storage::kGlobal, bddtrue);
        defined.push_back(variable);
    }
    for (Node variable : defined) {
        Initialise(addresses_[variable], LLVMGetInitializer(variable));
        if (LLVMIsGlobalConstant(variable) != 0) memory.MakeConstant(addresses_[variable]);
    }
}

void Evaluator::Initialise(const Value& address, Node constant) {
    LLVMTypeRef type = LLVMTypeOf(constant);
    const auto at = [&](std::uint64_t offset) { return address + Value(kAddressBits, offset); };
    if (LLVMIsUndef(constant) != 0) return;
    if (LLVMIsNull(constant) != 0) {
        for (std::uint64_t i = 0; i < program_.SizeOf(type); ++i)
            memory.Store(at(i), {8, 0}, bddtrue);
    } else if (ElementCount(constant) > 0) {
        for (unsigned i = 0; i < ElementCount(constant); ++i)
            Initialise(at(program_.MemberOf(type, i).offset), ElementOf(constant, i));
    } else {
        try {
            Frame everywhere{.running = bddtrue};
            memory.Store(address, Read(constant, everywhere), bddtrue);
        } catch (const Doubt& doubt) {
            // The bytes stay unset, so the doubt comes back if the code ever reads them.
            if (doubt.obstacle == Obstacle::kTooManySteps) throw;
        }
    }
}

void Evaluator::RunConstructors() {
    Node list = LLVMGetNamedGlobal(program_.module(), kConstructorList);
    if (list == nullptr) return;
    // Each entry is {priority, function, variable}.
    std::multimap<Number, Node> by_priority;
    Node entries = LLVMGetInitializer(list);
    for (unsigned i = 0; i < OperandCount(entries); ++i) {
        Node entry = ElementOf(entries, i);
        by_priority.emplace(LLVMConstIntGetZExtValue(ElementOf(entry, 0)), ElementOf(entry, 1));
    }
    for (const auto& [priority, function] : by_priority) Call(function, {}, bddtrue);
}

}  // namespace bitlab::prove
