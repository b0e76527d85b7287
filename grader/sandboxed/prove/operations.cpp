#include <algorithm>
#include <array>

#include "prove/arithmetic.hpp"
#include "prove/budget.hpp"
#include "prove/evaluator.hpp"
#include "prove/unset.hpp"

namespace bitlab::prove {
namespace {

Inputs Compare(LLVMIntPredicate predicate, const Value& a, const Value& b) {
    const bool is_signed = predicate >= LLVMIntSGT;
    switch (predicate) {
        case LLVMIntEQ:
            return Equal(a, b);
        case LLVMIntNE:
            return !Equal(a, b);
        case LLVMIntULT:
        case LLVMIntSLT:
            return Less(a, b, is_signed);
        case LLVMIntUGT:
        case LLVMIntSGT:
            return Less(b, a, is_signed);
        case LLVMIntULE:
        case LLVMIntSLE:
            return !Less(b, a, is_signed);
        default:
            return !Less(a, b, is_signed);
    }
}

/// Clang's sanitizer has put a branch before each operation that can overflow.
Value Combine(LLVMOpcode opcode, const Value& a, const Value& b, const Inputs& running) {
    switch (opcode) {
        case LLVMAnd:
            return a & b;
        case LLVMOr:
            return a | b;
        case LLVMXor:
            return a ^ b;
        case LLVMAdd:
            return a + b;
        case LLVMSub:
            return a - b;
        case LLVMMul:
            return a * b;
        case LLVMShl:
        case LLVMLShr:
        case LLVMAShr:
            DoubtIfAny(running - Less(b, {b.width(), b.width()}, false),
                       Obstacle::kUndefinedBehaviour);
            return opcode == LLVMShl ? ShiftLeft(a, b) : ShiftRight(a, b, opcode == LLVMAShr);
        case LLVMUDiv:
        case LLVMSDiv:
        case LLVMURem:
        case LLVMSRem:
            // One division by each divisor is far less work than one by all of them.
            return ForEachCase(b, running, [&](Number divisor, const Inputs& inputs) {
                if (divisor == 0) throw Doubt{Obstacle::kUndefinedBehaviour, inputs};
                if (!a.IsKnown()) Spend(a.width() * a.width(), inputs);
                const auto [quotient, remainder] =
                    Divide(a, {b.width(), divisor}, opcode == LLVMSDiv || opcode == LLVMSRem);
                return opcode == LLVMUDiv || opcode == LLVMSDiv ? quotient : remainder;
            });
        default:
            throw Doubt{Obstacle::kUnknownConstruct, running};
    }
}

/// Whether the bits of operand number `index` are only copied, shifted or masked.
bool OnlyMovesBits(LLVMOpcode opcode, unsigned index) {
    constexpr std::array kMoves = {LLVMStore, LLVMExtractValue, LLVMTrunc, LLVMZExt, LLVMAnd,
                                   LLVMOr,    LLVMShl,          LLVMLShr,  LLVMAShr};
    return opcode == LLVMInsertValue || (index == 0 && std::ranges::count(kMoves, opcode) > 0);
}

/// Throws a Doubt unless a Value can stand for `type`.
void RequirePlain(LLVMTypeRef type, unsigned width, const Inputs& running) {
    const LLVMTypeKind kind = LLVMGetTypeKind(type);
    if (kind == LLVMFloatTypeKind || kind == LLVMDoubleTypeKind || kind == LLVMX86_FP80TypeKind ||
        kind == LLVMFP128TypeKind)
        throw Doubt{Obstacle::kFloatingPoint, running};
    if (kind == LLVMVectorTypeKind || width > kMostBits)
        throw Doubt{Obstacle::kUnknownConstruct, running};
}

}  // namespace

Value Evaluator::Read(Node node, Frame& frame) {
    Value value = Pass(node, frame);
    RequireSet(value, frame.running);
    return value;
}

Value Evaluator::Pass(Node node, Frame& frame) {
    const LLVMValueKind kind = LLVMGetValueKind(node);
    if (kind == LLVMInstructionValueKind || kind == LLVMArgumentValueKind) {
        // Only an instruction's latest result is kept, which is enough for all but odd jumps.
        const Frame::Result& result = frame.results[node];
        DoubtIfAny(frame.running - result.holds_for, Obstacle::kUnknownConstruct);
        return result.value;
    }
    if (kind == LLVMFunctionValueKind || kind == LLVMGlobalVariableValueKind)
        return addresses_.at(node);
    if (kind == LLVMGlobalAliasValueKind) return Read(LLVMAliasGetAliasee(node), frame);
    if (kind == LLVMConstantExprValueKind) return Compute(node, LLVMGetConstOpcode(node), frame);
    if (LLVMIsAConstant(node) == nullptr) throw Doubt{Obstacle::kUnknownConstruct, frame.running};
    if (LLVMIsUndef(node) != 0) throw Doubt{Obstacle::kUndefinedBehaviour, frame.running};

    const unsigned width = program_.WidthOf(LLVMTypeOf(node));
    RequirePlain(LLVMTypeOf(node), width, frame.running);
    if (kind == LLVMConstantIntValueKind && width <= 64)
        return {width, LLVMConstIntGetZExtValue(node)};
    if (LLVMIsNull(node) != 0) return {width, 0};
    if (ElementCount(node) == 0) throw Doubt{Obstacle::kUnknownConstruct, frame.running};
    Value whole(width, 0);
    for (unsigned i = 0; i < ElementCount(node); ++i) {
        const auto first = static_cast<unsigned>(8 * program_.MemberOf(LLVMTypeOf(node), i).offset);
        whole = whole.With(first, Read(ElementOf(node, i), frame));
    }
    return whole;
}

Value Evaluator::Compute(Node node, LLVMOpcode opcode, Frame& frame) {
    const Inputs& running = frame.running;
    const auto operand = [&](unsigned i) {
        Node given = LLVMGetOperand(node, i);
        return OnlyMovesBits(opcode, i) ? Pass(given, frame) : Read(given, frame);
    };
    const unsigned width = program_.WidthOf(LLVMTypeOf(node));
    RequirePlain(LLVMTypeOf(node), width, running);
    switch (opcode) {
        case LLVMAlloca: {
            if (!operand(0).IsKnown()) throw Doubt{Obstacle::kUnknownConstruct, running};
            const Number size = operand(0).number() * program_.SizeOf(LLVMGetAllocatedType(node));
            return frame.variables.emplace_back(memory.Allocate(size, Storage::kStack, running));
        }
        case LLVMLoad:
            return memory.Load(operand(0), width, running, program_.TypeOfAccess(node));
        case LLVMStore:
            memory.Store(operand(1), operand(0), running, program_.TypeOfAccess(node));
            return {};
        case LLVMGetElementPtr:
            return AddressOfElement(node, frame);
        case LLVMTrunc:
            // Some versions of Clang narrow the count of a >> first, and check only what is left.
            if (NameOf(node).starts_with("sh_prom")) {
                DoubtIfAny(running - Less(operand(0), {operand(0).width(), width}, false),
                           Obstacle::kUndefinedBehaviour);
            }
            return operand(0).Resized(width);
        case LLVMPtrToInt:
            // Our addresses are made up, so only a check or a distance may look at their bits.
            if (!program_.IsCheck(node) && !NameOf(node).starts_with("sub.ptr."))
                throw Doubt{Obstacle::kUnknownConstruct, running};
            [[fallthrough]];
        case LLVMBitCast:
        case LLVMZExt:
        case LLVMSExt:
            return operand(0).Resized(width, opcode == LLVMSExt);
        case LLVMICmp:
            return Value(Compare(LLVMGetICmpPredicate(node), operand(0), operand(1)));
        case LLVMSelect: {
            Value chosen = Choose(operand(0)[0], operand(1), operand(2));
            // Some versions of Clang spell out abs in this way, with no check.
            if (NameOf(node).starts_with("abs"))
                DoubtIfAny(running & chosen.Sign(), Obstacle::kUndefinedBehaviour);
            return chosen;
        }
        case LLVMExtractValue:
        case LLVMInsertValue: {
            if (LLVMGetNumIndices(node) != 1) break;
            Node whole = LLVMGetOperand(node, 0);
            const auto first = static_cast<unsigned>(
                8 * program_.MemberOf(LLVMTypeOf(whole), *LLVMGetIndices(node)).offset);
            if (opcode == LLVMExtractValue) return operand(0).Slice(first, width);
            return (LLVMIsUndef(whole) != 0 ? Value(width, 0) : operand(0)).With(first, operand(1));
        }
        default:
            if (OperandCount(node) == 2) return Combine(opcode, operand(0), operand(1), running);
    }
    throw Doubt{Obstacle::kUnknownConstruct, running};
}

Value Evaluator::AddressOfElement(Node node, Frame& frame) {
    const Value base = Read(LLVMGetOperand(node, 0), frame);
    Value address = base;
    LLVMTypeRef type = LLVMGetGEPSourceElementType(node);
    // The first index steps over whole objects of the type, and each later one goes into it.
    for (unsigned i = 1; i < OperandCount(node); ++i) {
        const Value index = Read(LLVMGetOperand(node, i), frame).Resized(kAddressBits, true);
        if (i > 1 && LLVMGetTypeKind(type) == LLVMStructTypeKind) {
            const auto member = program_.MemberOf(type, static_cast<unsigned>(index.number()));
            address = address + Value(kAddressBits, member.offset);
            type = member.type;
            continue;
        }
        // Clang does not check an array of one element, since old C code lets that stand for more.
        if (i > 1 && LLVMGetArrayLength(type) == 1 && NameOf(node).starts_with("arrayidx"))
            DoubtIfAny(frame.running - Equal(index, {kAddressBits, 0}),
                       Obstacle::kUndefinedBehaviour);
        if (i > 1) type = LLVMGetElementType(type);
        // No object is so large, and the product with a larger index could wrap round.
        DoubtIfAny(frame.running - Equal(index, index.Resized(20).Resized(kAddressBits, true)),
                   Obstacle::kBadAddress);
        address = address + index * Value(kAddressBits, program_.SizeOf(type));
    }
    DoubtIfAny(frame.running - Memory::ShareObject(base, address), Obstacle::kBadAddress);
    return address;
}

}  // namespace bitlab::prove
