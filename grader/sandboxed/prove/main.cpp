// bitlab-prove runs a program on all its inputs at once; protocol.hpp says how it is called.
// This is a separate program so that LLVM reads student code inside the sandbox.

#include <algorithm>
#include <cstdio>
#include <set>
#include <stdexcept>

#include "prove/arithmetic.hpp"
#include "prove/box.hpp"
#include "prove/budget.hpp"
#include "prove/unset.hpp"

namespace bitlab::prove {
namespace {

/// These are the linker's names for bitlab::Serve and bitlab::KeepsInvariant.
constexpr const char* kKeepsInvariant = "_ZN6bitlab14KeepsInvariantEPKj";
constexpr const char* kServe = "_ZN6bitlab5ServeEPKjRNS_5ReplyE";

/// An answer is one diagram, whose first variables choose a bit of it. It has room for these words,
/// their count and what Serve returns.
constexpr int kFirstChoosingVariable = kUnknownVariable + 1;
constexpr int kFirstInputVariable = kFirstChoosingVariable + 8;
constexpr unsigned kMostAnswerWords = 6;

/// A table that is filled on the first call makes a second state, and a counter makes endless ones.
constexpr std::size_t kMostStates = 4;

/// An invariant runs each operation about a dozen times.
constexpr unsigned kBudgetsForInvariant = 4;

Value Plus(const Value& address, std::size_t bytes) {
    return address + Value(kAddressBits, bytes);
}

/// Begins a call for all inputs of `box`, and returns the address of its words.
Value BeginCall(Memory& memory, const Box& box) {
    memory.BeginCall();
    Value call = memory.Allocate(4 * box.call().size(), Storage::kStack, box.inputs());
    for (std::size_t i = 0; i < box.call().size(); ++i)
        memory.Store(Plus(call, 4 * i), box.call()[i], box.inputs());
    return call;
}

/// Calls Serve for all inputs of `box`, and returns the words of its answer.
Values Serve(Evaluator& evaluator, Node serve, const Box& box) {
    Memory& memory = evaluator.memory;
    const Inputs& all = box.inputs();
    const Value call = BeginCall(memory, box);
    const Value words = memory.Allocate(4 * kMostAnswerWords, Storage::kStack, all);
    const Value reply = memory.Allocate(2 * kAddressBits / 8, Storage::kStack, all);
    for (unsigned i = 0; i < kMostAnswerWords; ++i) memory.Store(Plus(words, 4 * i), {32, 0}, all);
    const Value end = Plus(words, 4 * kMostAnswerWords);
    memory.Store(reply, words, all);
    memory.Store(Plus(reply, kAddressBits / 8), end, all);

    Values answer = {evaluator.Call(serve, {call, reply}, all)};
    RequireSet(answer.front(), all);
    const Value next = memory.Load(reply, kAddressBits, all);
    DoubtIfAny(all & Equal(next, end), Obstacle::kTooLarge);  // The answer may have been cut.
    answer.push_back(next - words);
    for (unsigned i = 0; i < kMostAnswerWords; ++i)
        answer.push_back(memory.Load(Plus(words, 4 * i), 32, all));
    for (const Value& address : {call, words, reply}) memory.Release(address, Storage::kStack, all);
    return answer;
}

/// Throws a Doubt unless `invariant` returns true for all inputs of `box`.
void RequireInvariant(Evaluator& evaluator, Node invariant, const Box& box) try {
    const Inputs& all = box.inputs();
    const Value call = BeginCall(evaluator.memory, box);
    const Value holds = evaluator.Call(invariant, {call}, all);
    RequireSet(holds, all);
    DoubtIfAny(all - holds[0], Obstacle::kInvariant);
    // Objects that share anything could affect each other in a longer chain.
    evaluator.memory.Release(call, Storage::kStack, all);
    if (evaluator.memory.LeftForNextCall()) throw Doubt{Obstacle::kState, all};
} catch (const Doubt& doubt) {
    throw Doubt{Obstacle::kInvariant, doubt.inputs};
}

/// A diagram is the same however it was computed, so a stored one shows nothing of the code.
bdd AsOneDiagram(const Values& answer) {
    std::vector<bdd> bits;
    for (const Value& word : answer) {
        for (unsigned place = 0; place < 32; ++place) bits.push_back(word[place]);
    }
    for (int variable = kFirstInputVariable; variable-- > kFirstChoosingVariable;
         bits.resize(bits.size() / 2)) {
        for (std::size_t i = 0; i < bits.size() / 2; ++i)
            bits[i] = bdd_ite(bdd_ithvar(variable), bits[2 * i + 1], bits[2 * i]);
    }
    return bits.front();
}

Inputs WhereTheyDiffer(const bdd& answer, const bdd& right) {
    bdd choosing = bddtrue;
    for (int variable = kFirstChoosingVariable; variable < kFirstInputVariable; ++variable)
        choosing &= bdd_ithvar(variable);
    return bdd_appex(answer, right, bddop_xor, choosing);
}

/// Returns a call for each block of the program that runs. `box` is set to the one that is being
/// worked on, since a Doubt is about its inputs.
std::set<std::string> Prove(Program& program, bool writes, std::FILE* table,
                            const std::vector<Box>& boxes, const Box*& box) {
    Node serve = LLVMGetNamedFunction(program.module(), kServe);
    if (serve == nullptr) throw std::runtime_error("the program does not define Serve");
    Evaluator evaluator(program);
    // Any call may follow any other, so each box is proved in each state that a call can leave.
    std::vector<Memory> states = {evaluator.memory};
    std::set<std::string> calls;
    const auto note_calls = [&] {
        for (const auto& [block, inputs] : evaluator.reached)
            calls.insert(box->SimplestCall(inputs));
    };
    std::vector<bdd> right(boxes.size());
    for (std::size_t state = 0; state < states.size(); ++state) {
        for (std::size_t i = 0; i < boxes.size(); ++i) {
            box = &boxes[i];
            evaluator.memory = states[state];
            evaluator.reached.clear();
            const bdd answer = AsOneDiagram(Serve(evaluator, serve, *box));
            if (state == 0 && writes) bdd_save(table, right[i] = answer & box->inputs());
            if (state == 0 && !writes && bdd_load(table, right[i]) != 0)
                throw std::runtime_error("the table is damaged");
            DoubtIfAny(box->inputs() & WhereTheyDiffer(answer, right[i]),
                       state == 0 ? Obstacle::kWrongAnswer : Obstacle::kState);
            note_calls();
            const std::optional<Memory> next = evaluator.memory.LeftForNextCall();
            if (next && std::ranges::count(states, *next) == 0) states.push_back(*next);
            if (states.size() > kMostStates) throw Doubt{Obstacle::kState, box->inputs()};
        }
    }
    Node invariant = LLVMGetNamedFunction(program.module(), kKeepsInvariant);
    if (invariant == nullptr) return calls;
    Grant(kBudgetsForInvariant);
    for (const Memory& state : states) {
        for (const Box& next : boxes) {
            box = &next;
            evaluator.memory = state;
            Serve(evaluator, serve, next);  // This fills any table that waits for the first call.
            evaluator.reached.clear();
            RequireInvariant(evaluator, invariant, next);
            note_calls();
        }
    }
    return calls;
}

std::string Run(const std::vector<std::string>& words) {
    if (words.size() < 4) throw std::runtime_error("usage: write|compare PROGRAM TABLE BOX...");
    const bool writes = words[0] == "write";
    Program program(words[1]);
    std::FILE* table = std::fopen(words[2].c_str(), writes ? "w" : "r");
    if (table == nullptr) throw std::runtime_error("cannot open " + words[2]);
    // The right answers are worked out once for all students, so they may take longer.
    Grant(writes ? 4 : 1);
    StartDiagrams(kFirstInputVariable);
    std::vector<Box> boxes;
    for (std::size_t i = 3; i < words.size(); ++i)
        boxes.emplace_back(words[i], kFirstInputVariable);
    const Box* box = boxes.data();
    std::string done(kDone);
    try {
        for (const std::string& call : Prove(program, writes, table, boxes, box))
            done += "\n" + call;
    } catch (const Doubt& doubt) {
        return std::string(kDoubt) + " " + std::to_string(static_cast<int>(doubt.obstacle)) +
               box->SimplestCall(doubt.inputs);
    }
    if (std::ferror(table) != 0 || std::fclose(table) != 0)
        throw std::runtime_error("cannot write " + words[2]);
    return done;
}

}  // namespace
}  // namespace bitlab::prove

int main(int argc, char** argv) {
    try {
        std::puts(bitlab::prove::Run({argv + 1, argv + argc}).c_str());
    } catch (const std::exception& error) {
        std::fprintf(stderr, "bitlab-prove: %s\n", error.what());
        return 1;
    }
    std::fflush(stdout);
    std::_Exit(0);  // Freeing LLVM's data first would only cost time.
}
