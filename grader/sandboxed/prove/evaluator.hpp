#pragma once

#include <map>
#include <unordered_map>
#include <vector>

#include "prove/program.hpp"

namespace bitlab::prove {

using Values = std::vector<Value>;

/// Runs a program on all inputs at once.
///
/// Each block runs for a set of inputs, and a branch splits that set in two. Sets that reach the
/// same block are merged. The earliest block with waiting inputs always runs next, so a loop ends
/// for all inputs before the code after it starts. Any order would be right, because each input
/// follows its own path and changes memory only for itself. This order keeps the work small.
class Evaluator {
public:
    /// Initialises the program's global variables, as its start would.
    explicit Evaluator(Program& program);

    /// Returns the function's result for the `running` inputs. Throws Doubt.
    Value Call(Node function, const Values& arguments, const Inputs& running);

    Memory memory;
    /// The inputs for which each block has first run.
    std::unordered_map<Block, Inputs> reached;

private:
    /// One call of a function.
    struct Frame {
        struct Result {
            Value value;
            Inputs holds_for = bddfalse;
        };
        struct Waiting {
            Block block = nullptr;
            Inputs inputs = bddfalse;
        };
        Inputs running;
        std::unordered_map<Node, Result> results;
        /// The key is the block's place in the function.
        std::map<unsigned, Waiting> waiting;
        Values variables;
        Result returned;
    };

    // evaluator.cpp follows the flow of control.
    void RunBlock(Block block, Frame& frame);
    void Leave(Node terminator, Frame& frame);
    void Jump(Block from, Block to, const Inputs& inputs, Frame& frame);
    Value CallFrom(Node instruction, Frame& frame);

    // operations.cpp computes values.
    Value Read(Node node, Frame& frame);
    /// Unlike Read, this accepts unknown bits: see unset.hpp.
    Value Pass(Node node, Frame& frame);
    Value Compute(Node node, LLVMOpcode opcode, Frame& frame);
    Value AddressOfElement(Node node, Frame& frame);

    // globals.cpp lays out what exists before the first call.
    void PlaceGlobals();
    void Initialise(const Value& address, Node constant);
    void RunConstructors();

    Program& program_;
    std::unordered_map<Node, Value> addresses_;
    std::map<Number, Node> functions_;
    unsigned depth_ = 0;
};

}  // namespace bitlab::prove
