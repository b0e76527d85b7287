#pragma once

#include <llvm-c/Core.h>
#include <llvm-c/Target.h>

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>

#include "prove/memory.hpp"

// The prover reads LLVM's code through its C interface, which changes little between versions.

namespace bitlab::prove {

/// LLVM has one type for instructions, constants, parameters, variables and functions.
using Node = LLVMValueRef;
using Block = LLVMBasicBlockRef;

std::string_view NameOf(Node node);
unsigned OperandCount(Node node);

/// A constant has elements if it is a struct or an array.
Node ElementOf(Node constant, unsigned index);
unsigned ElementCount(Node constant);

/// A file of LLVM bitcode, and facts about it that hold for every input.
class Program {
public:
    /// Throws std::runtime_error if the file cannot be read.
    explicit Program(const std::string& path);

    LLVMModuleRef module() const { return module_; }

    /// Returns the distance in bytes between two elements of an array of `type`.
    std::uint64_t SizeOf(LLVMTypeRef type) const { return LLVMABISizeOfType(layout_, type); }
    unsigned WidthOf(LLVMTypeRef type) const;

    /// Whether two types of function differ at most in what their pointers point to.
    bool AreAlike(LLVMTypeRef a, LLVMTypeRef b) const;

    struct Member {
        std::uint64_t offset;
        LLVMTypeRef type;
    };
    /// `whole` is a struct or an array.
    Member MemberOf(LLVMTypeRef whole, unsigned index) const;

    /// Returns the place of `block` in its function. The blocks stand in the order of the source.
    unsigned PlaceOf(Block block);

    /// `instruction` is a load or a store.
    AccessType TypeOfAccess(Node instruction);

    /// Whether a sanitizer has added this instruction.
    bool IsCheck(Node instruction) const;

    /// Returns the type of a parameter that is passed as an address but must be copied, or null.
    static LLVMTypeRef CopiedType(Node function, unsigned parameter);

private:
    LLVMModuleRef module_ = nullptr;
    LLVMTargetDataRef layout_ = nullptr;
    unsigned type_metadata_ = 0;
    unsigned check_metadata_ = 0;
    std::unordered_map<Block, unsigned> places_;
    std::unordered_map<Node, AccessType> access_types_;
};

}  // namespace bitlab::prove
