#include "prove/library.hpp"

#include <algorithm>

#include "prove/arithmetic.hpp"
#include "prove/unset.hpp"

namespace bitlab::prove {
namespace {

/// Returns the struct {result, whether it has overflowed} of a name like llvm.sadd.with.overflow.
Value CheckedArithmetic(const LibraryCall& call) {
    const bool is_signed = call.Is({"llvm.s*"});
    const std::string_view operation = call.name.substr(std::string_view("llvm.s").size(), 3);
    const unsigned width = call.arguments[0].width();
    const unsigned room = operation == "mul" ? 2 * width : width + 1;
    if (room > kMostBits) throw Doubt{Obstacle::kUnknownConstruct, call.running};
    const Value a = call.arguments[0].Resized(room, is_signed);
    const Value b = call.arguments[1].Resized(room, is_signed);
    const Value exact = operation == "add" ? a + b : operation == "sub" ? a - b : a * b;
    const Value wrapped = exact.Resized(width);
    return wrapped.Resized(call.result_width)
        .With(width, Value(!Equal(wrapped.Resized(room, is_signed), exact)));
}

std::optional<Value> CallArithmetic(const LibraryCall& call) {
    if (call.arguments.empty()) return std::nullopt;
    const Value& a = call.arguments[0];
    const unsigned width = a.width();
    if (call.name.find(".with.overflow.") != std::string_view::npos) return CheckedArithmetic(call);
    if (call.Is({"abs", "labs", "llabs", "llvm.abs.*"})) {
        const Value magnitude = Magnitude(a);
        DoubtIfAny(call.running & magnitude.Sign(), Obstacle::kUndefinedBehaviour);
        return magnitude;
    }
    if (call.Is({"llvm.ctpop.*"})) {
        Value ones(width, 0);
        for (unsigned place = 0; place < width; ++place)
            ones = ones + Value(a[place]).Resized(width);
        return ones;
    }
    if (call.Is({"llvm.ctlz.*", "llvm.cttz.*"})) {
        DoubtIfAny(call.running & Equal(a, {width, 0}) & call.arguments[1][0],
                   Obstacle::kUndefinedBehaviour);
        Value zeros(width, width);
        for (unsigned count = width; count-- > 0;) {
            const unsigned place = call.Is({"llvm.cttz.*"}) ? count : width - 1 - count;
            zeros = Choose(a[place], {width, count}, zeros);
        }
        return zeros;
    }
    return std::nullopt;
}

std::optional<Value> CallHeap(const LibraryCall& call) {
    const auto allocate = [&](Storage storage) {
        return ForEachCase(call.arguments[0], call.running, [&](Number size, const Inputs& inputs) {
            return call.memory.Allocate(size, storage, inputs);
        });
    };
    const auto release = [&](Storage storage) {
        call.memory.Release(call.arguments[0], storage, call.running);
        return Value();
    };
    // These are the linker's names for new, delete, new[] and delete[].
    if (call.Is({"_Znwm"})) return allocate(Storage::kNew);
    if (call.Is({"_ZdlPv", "_ZdlPvm"})) return release(Storage::kNew);
    if (call.Is({"_Znam"})) return allocate(Storage::kNewArray);
    if (call.Is({"_ZdaPv", "_ZdaPvm"})) return release(Storage::kNewArray);
    if (call.Is({"malloc"})) return allocate(Storage::kMalloc);
    if (call.Is({"free"})) return release(Storage::kMalloc);
    return std::nullopt;
}

std::optional<Value> CallMemory(const LibraryCall& call) {
    const auto& [name, instruction, arguments, width, running, memory] = call;
    if (call.Is({"llvm.lifetime.start.*"})) {
        memory.BeginLife(arguments.back(), running);
    } else if (call.Is({"llvm.lifetime.end.*"})) {
        memory.EndLife(arguments.back(), running);
    } else if (call.Is({"llvm.memcpy.*", "llvm.memmove.*"})) {
        if (call.Is({"llvm.memcpy.*"})) {
            const Value distance = Magnitude(arguments[0] - arguments[1]);
            const Inputs overlap = Less(distance, arguments[2].Resized(kAddressBits), false);
            DoubtIfAny((running & overlap) - Equal(arguments[0], arguments[1]),
                       Obstacle::kBadAddress);
        }
        memory.Copy(arguments[0], arguments[1], arguments[2], running);
    } else if (call.Is({"llvm.memset.*"})) {
        ForEachCase(arguments[2], running, [&call](Number size, const Inputs& inputs) {
            for (Number i = 0; i < size; ++i) {
                const Value address = call.arguments[0] + Value(kAddressBits, i);
                call.memory.Store(address, call.arguments[1], inputs);
            }
            return Value();
        });
    } else if (call.Is({"__cxa_guard_release"})) {
        // This byte says that a static variable has been initialised.
        memory.Store(arguments[0], {8, 1}, running);
    } else {
        return std::nullopt;
    }
    return Value();
}

}  // namespace

bool LibraryCall::Is(std::initializer_list<std::string_view> patterns) const {
    return std::ranges::any_of(patterns, [&](std::string_view pattern) {
        return pattern.ends_with('*') ? name.starts_with(pattern.substr(0, pattern.size() - 1))
                                      : name == pattern;
    });
}

Value LibraryCall::TextLength(unsigned index) const {
    Value length(kAddressBits, 0);
    Inputs reading = running;
    for (Number place = 0; !IsEmpty(reading); ++place) {
        length = place == 0 ? length : Choose(reading, {kAddressBits, place}, length);
        const Value address = arguments[index] + Value(kAddressBits, place);
        reading -= Equal(memory.Load(address, 8, reading), {8, 0});
    }
    return length;
}

Value CallLibrary(const LibraryCall& call) {
    for (const Value& argument : call.arguments) RequireSet(argument, call.running);
    for (const auto family : {CallMemory, CallArithmetic, CallHeap}) {
        if (const std::optional<Value> result = family(call)) return *result;
    }
    if (call.Is({"BitlabHasSameMembers"})) return HasSameMembers(call);
    if (call.Is({"strlen"})) return call.TextLength(0);
    if (call.Is({"llvm.expect.*", "llvm.threadlocal.address.*"})) return call.arguments[0];
    if (call.Is({"__cxa_guard_acquire"})) return {call.result_width, 1};
    // These only advise the optimiser, or prepare the streams and the end of the program.
    if (call.Is({"llvm.is.constant.*", "llvm.invariant.*", "__cxa_atexit", "_ZNSt8ios_base4Init*"}))
        return {call.result_width, 0};
    const bool is_trap = call.Is({"llvm.ubsantrap", "llvm.trap"});
    throw Doubt{is_trap ? Obstacle::kUndefinedBehaviour : Obstacle::kLibrary, call.running};
}

}  // namespace bitlab::prove
