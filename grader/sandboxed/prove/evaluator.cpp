#include "prove/evaluator.hpp"

#include <llvm/Config/llvm-config.h>

#include "prove/arithmetic.hpp"
#include "prove/budget.hpp"
#include "prove/library.hpp"
#include "prove/unset.hpp"

namespace bitlab::prove {
namespace {

constexpr unsigned kMostNestedCalls = 200;

/// Returns the value for which a switch goes to its successor number `successor`, from 1 upwards.
Node CaseValue(Node instruction, unsigned successor) {
#if LLVM_VERSION_MAJOR >= 22
    return LLVMGetSwitchCaseValue(instruction, successor);
#else
    return LLVMGetOperand(instruction, 2 * successor);
#endif
}

}  // namespace

Evaluator::Evaluator(Program& program) : program_(program) {
    PlaceGlobals();
    RunConstructors();
}

Value Evaluator::Call(Node function, const Values& arguments, const Inputs& running) {
    if (arguments.size() != LLVMCountParams(function))
        throw Doubt{Obstacle::kUnknownConstruct, running};
    if (++depth_ > kMostNestedCalls) throw Doubt{Obstacle::kTooManySteps, running};
    Frame frame;
    for (unsigned i = 0; i < arguments.size(); ++i) {
        Value argument = arguments[i];
        if (LLVMTypeRef type = Program::CopiedType(function, i)) {
            const Value size(kAddressBits, program_.SizeOf(type));
            argument = memory.Allocate(size.number(), Storage::kStack, running);
            RequireSet(arguments[i], running);
            memory.Copy(argument, arguments[i], size, running);
            frame.variables.push_back(argument);
        }
        frame.results[LLVMGetParam(function, i)] = {argument, running};
    }
    frame.waiting[0] = {LLVMGetEntryBasicBlock(function), running};
    while (!frame.waiting.empty()) {
        const Frame::Waiting next = frame.waiting.extract(frame.waiting.begin()).mapped();
        frame.running = next.inputs;
        RunBlock(next.block, frame);
    }
    for (const Value& variable : frame.variables)
        memory.Release(variable, Storage::kStack, running);
    --depth_;
    return frame.returned.value;
}

void Evaluator::RunBlock(Block block, Frame& frame) {
    reached.try_emplace(block, frame.running);
    Node last = LLVMGetBasicBlockTerminator(block);
    for (Node node = LLVMGetFirstInstruction(block); node != last;
         node = LLVMGetNextInstruction(node)) {
        const LLVMOpcode opcode = LLVMGetInstructionOpcode(node);
        if (opcode == LLVMPHI) continue;  // Jump has set it.
        Value value = opcode == LLVMCall ? CallFrom(node, frame) : Compute(node, opcode, frame);
        Spend(value.IsKnown() ? 1 : 1 + value.width() / 2, frame.running);
        if (value.width() > 0) frame.results[node] = {std::move(value), frame.running};
    }
    Spend(1, frame.running);
    Leave(last, frame);
}

void Evaluator::Leave(Node terminator, Frame& frame) {
    const Inputs& running = frame.running;
    const auto jump = [&](unsigned successor, const Inputs& inputs) {
        Jump(LLVMGetInstructionParent(terminator), LLVMGetSuccessor(terminator, successor), inputs,
             frame);
    };
    const LLVMOpcode opcode = LLVMGetInstructionOpcode(terminator);
    if (opcode == LLVMRet) {
        if (OperandCount(terminator) == 0) return;
        const Value value = Pass(LLVMGetOperand(terminator, 0), frame);
        Frame::Result& returned = frame.returned;
        returned.value =
            IsEmpty(returned.holds_for) ? value : Choose(running, value, returned.value);
        returned.holds_for |= running;
    } else if (opcode == LLVMInvoke) {
        // Throwing is a doubt, so no call ever takes the way out for an exception.
        frame.results[terminator] = {CallFrom(terminator, frame), running};
        jump(0, running);
    } else if (opcode == LLVMSwitch) {
        const Value value = Read(LLVMGetOperand(terminator, 0), frame);
        Inputs others = running;
        for (unsigned i = 1; i < LLVMGetNumSuccessors(terminator); ++i) {
            Spend(value.width() / 2, running);
            const Inputs chosen = running & Equal(value, Read(CaseValue(terminator, i), frame));
            jump(i, chosen);
            others -= chosen;
        }
        jump(0, others);
    } else if (opcode == LLVMUnreachable) {
        throw Doubt{Obstacle::kUndefinedBehaviour, running};
    } else if (opcode == LLVMIndirectBr || opcode == LLVMCallBr || opcode == LLVMResume) {
        throw Doubt{Obstacle::kUnknownConstruct, running};
    } else if (LLVMGetNumSuccessors(terminator) == 1) {
        jump(0, running);
    } else {
        const Inputs chosen = running & Read(LLVMGetCondition(terminator), frame)[0];
        jump(0, chosen);
        jump(1, running - chosen);
    }
}

void Evaluator::Jump(Block from, Block to, const Inputs& inputs, Frame& frame) {
    if (IsEmpty(inputs)) return;
    // A phi takes its value from the way by which its block was reached. All are read, then set.
    std::vector<std::pair<Node, Value>> phis;
    for (Node phi = LLVMGetFirstInstruction(to); LLVMIsAPHINode(phi) != nullptr;
         phi = LLVMGetNextInstruction(phi)) {
        unsigned way = 0;
        while (LLVMGetIncomingBlock(phi, way) != from) ++way;
        phis.emplace_back(phi, Read(LLVMGetIncomingValue(phi, way), frame));
    }
    Frame::Waiting& waiting = frame.waiting[program_.PlaceOf(to)];
    const bool is_first = IsEmpty(waiting.inputs);
    waiting = {to, waiting.inputs | inputs};
    for (const auto& [phi, value] : phis) {
        Frame::Result& result = frame.results[phi];
        result = {is_first ? value : Choose(inputs, value, result.value), waiting.inputs};
    }
}

Value Evaluator::CallFrom(Node instruction, Frame& frame) {
    Values arguments;
    for (unsigned i = 0; i < LLVMGetNumArgOperands(instruction); ++i)
        arguments.push_back(Pass(LLVMGetOperand(instruction, i), frame));
    const Value address = Read(LLVMGetCalledValue(instruction), frame);
    return ForEachCase(address, frame.running, [&](Number number, const Inputs& inputs) {
        const auto found = functions_.find(number);
        if (found == functions_.end()) throw Doubt{Obstacle::kBadAddress, inputs};
        Node function = found->second;
        if (!program_.AreAlike(LLVMGlobalGetValueType(function),
                               LLVMGetCalledFunctionType(instruction)))
            throw Doubt{Obstacle::kUnknownConstruct, inputs};
        const unsigned width = program_.WidthOf(LLVMTypeOf(instruction));
        const LibraryCall call{NameOf(function), instruction, arguments, width, inputs, memory};
        // A stream's functions may have a body here, but it needs the library's own data.
        if (const auto stream = Print(call)) return *stream;
        return LLVMIsDeclaration(function) != 0 ? CallLibrary(call)
                                                : Call(function, arguments, inputs);
    });
}

}  // namespace bitlab::prove
