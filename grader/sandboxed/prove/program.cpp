#include "prove/program.hpp"

#include <llvm-c/BitReader.h>
#include <llvm/Config/llvm-config.h>

#include <stdexcept>

namespace bitlab::prove {

std::string_view NameOf(Node node) {
    std::size_t size = 0;
    const char* name = LLVMGetValueName2(node, &size);
    return {name, size};
}

unsigned OperandCount(Node node) {
    return static_cast<unsigned>(LLVMGetNumOperands(node));
}

Node ElementOf(Node constant, unsigned index) {
#if LLVM_VERSION_MAJOR >= 15
    return LLVMGetAggregateElement(constant, index);
#else
    return LLVMIsAConstantDataSequential(constant) != nullptr
               ? LLVMGetElementAsConstant(constant, index)
               : LLVMGetOperand(constant, index);
#endif
}

unsigned ElementCount(Node constant) {
    LLVMTypeRef type = LLVMTypeOf(constant);
    const LLVMTypeKind kind = LLVMGetTypeKind(type);
    if (kind == LLVMStructTypeKind) return LLVMCountStructElementTypes(type);
    return kind == LLVMArrayTypeKind ? LLVMGetArrayLength(type) : 0;
}

Program::Program(const std::string& path) {
    LLVMContextRef context = LLVMContextCreate();
    LLVMMemoryBufferRef bytes = nullptr;
    char* problem = nullptr;
    if (LLVMCreateMemoryBufferWithContentsOfFile(path.c_str(), &bytes, &problem) != 0 ||
        LLVMParseBitcodeInContext2(context, bytes, &module_) != 0)
        throw std::runtime_error("cannot read " + path);
    layout_ = LLVMGetModuleDataLayout(module_);
    const auto kind = [&](std::string_view name) {
        return LLVMGetMDKindIDInContext(context, name.data(), static_cast<unsigned>(name.size()));
    };
    type_metadata_ = kind("tbaa");
    check_metadata_ = kind("nosanitize");
}

unsigned Program::WidthOf(LLVMTypeRef type) const {
    if (LLVMGetTypeKind(type) == LLVMVoidTypeKind) return 0;
    return static_cast<unsigned>(LLVMSizeOfTypeInBits(layout_, type));
}

bool Program::AreAlike(LLVMTypeRef a, LLVMTypeRef b) const {
    const auto widths = [&](LLVMTypeRef function) {
        std::vector<LLVMTypeRef> types(LLVMCountParamTypes(function));
        LLVMGetParamTypes(function, types.data());
        std::vector<unsigned> all = {WidthOf(LLVMGetReturnType(function))};
        for (LLVMTypeRef type : types) all.push_back(WidthOf(type));
        return all;
    };
    return a == b || widths(a) == widths(b);
}

Program::Member Program::MemberOf(LLVMTypeRef whole, unsigned index) const {
    if (LLVMGetTypeKind(whole) == LLVMStructTypeKind)
        return {LLVMOffsetOfElement(layout_, whole, index), LLVMStructGetTypeAtIndex(whole, index)};
    return {index * SizeOf(LLVMGetElementType(whole)), LLVMGetElementType(whole)};
}

unsigned Program::PlaceOf(Block block) {
    if (!places_.contains(block)) {
        Block next = LLVMGetFirstBasicBlock(LLVMGetBasicBlockParent(block));
        for (unsigned place = 0; next != nullptr; next = LLVMGetNextBasicBlock(next))
            places_[next] = place++;
    }
    return places_.at(block);
}

AccessType Program::TypeOfAccess(Node instruction) {
    const auto [entry, is_new] = access_types_.try_emplace(instruction);
    if (!is_new) return entry->second;
    // The tag is {enclosing type, type, offset}, and a type begins with its name.
    Node tag = LLVMGetMetadata(instruction, type_metadata_);
    if (tag == nullptr) return entry->second = {.is_several_members = true};
    unsigned size = 0;
    const char* text = LLVMGetMDString(LLVMGetOperand(LLVMGetOperand(tag, 1), 0), &size);
    const std::string_view name(text, size);
    const bool is_integer = name == "short" || name == "int" || name.starts_with("long");
    return entry->second = {.integer = is_integer ? text : nullptr};
}

bool Program::IsCheck(Node instruction) const {
    return LLVMIsAInstruction(instruction) != nullptr &&
           LLVMGetMetadata(instruction, check_metadata_) != nullptr;
}

LLVMTypeRef Program::CopiedType(Node function, unsigned parameter) {
    constexpr std::string_view kName = "byval";
    static const unsigned kKind = LLVMGetEnumAttributeKindForName(kName.data(), kName.size());
    LLVMAttributeRef attribute = LLVMGetEnumAttributeAtIndex(function, parameter + 1, kKind);
    return attribute == nullptr ? nullptr : LLVMGetTypeAttributeValue(attribute);
}

}  // namespace bitlab::prove
