#include "prove/memory.hpp"

#include <array>
#include <span>

#include "prove/arithmetic.hpp"
#include "prove/budget.hpp"
#include "prove/unset.hpp"

namespace bitlab::prove {
namespace {

constexpr unsigned kPlaceBits = 40;
constexpr Number kMostObjectBytes = 1U << 19U;

std::uint64_t NumberOfObject(Number address) {
    return static_cast<std::uint64_t>(address >> kPlaceBits);
}

std::size_t PlaceInObject(Number address) {
    return static_cast<std::size_t>(address % (Number{1} << kPlaceBits));
}

unsigned BytesFor(unsigned width) {
    return (width + 7) / 8;
}

/// The lowest byte comes first.
Value Joined(std::span<const Value> bytes, unsigned width) {
    Number number = 0;
    for (unsigned i = 0; i < BytesFor(width); ++i) {
        if (!bytes[i].IsKnown())
            return FromBits(width, [&](unsigned place) { return bytes[place / 8][place % 8]; });
        number |= bytes[i].number() << (8 * i);
    }
    return {width, number};
}

}  // namespace

void Memory::Byte::Assign(const Value& other, const Inputs& other_set, const Inputs& running) {
    // If no other input needs the old value, the new one stays as simple as it is.
    const Inputs kept = set - running;
    value = IsEmpty(kept) ? other : Choose(running, other, value);
    set = kept | (running & other_set);
}

Value Memory::Allocate(Number size, Storage storage, const Inputs& running) {
    if (size > kMostObjectBytes) throw Doubt{Obstacle::kTooLarge, running};
    Spend(1 + static_cast<std::uint64_t>(size), running);
    objects_[next_object_] = {storage, running, std::vector<Byte>(static_cast<std::size_t>(size))};
    return {kAddressBits, Number{next_object_++} << kPlaceBits};
}

void Memory::Release(const Value& address, Storage storage, const Inputs& running) {
    ForEachCase(address, running, [&](Number number, const Inputs& inputs) {
        if (number == 0) return Value();
        Object& object = ObjectAt(number, inputs);
        if (storage != Storage::kStack) BytesAt(number, 0, Access::kWrite, inputs);
        if (object.storage != storage || PlaceInObject(number) != 0)
            throw Doubt{Obstacle::kBadAddress, inputs};
        if (IsEmpty(object.alive -= inputs)) objects_.erase(NumberOfObject(number));
        return Value();
    });
}

void Memory::BeginLife(const Value& address, const Inputs& running) {
    Object& object = ObjectAt(address.number(), running);
    Spend(object.bytes.size() / 8, running);
    object.alive |= running;
    for (Byte& byte : object.bytes) byte.set -= running;
}

void Memory::EndLife(const Value& address, const Inputs& running) {
    ObjectAt(address.number(), running).alive -= running;
}

void Memory::MakeConstant(const Value& address) {
    ObjectAt(address.number(), bddtrue).storage = Storage::kConstant;
}

Inputs Memory::ShareObject(const Value& a, const Value& b) {
    constexpr unsigned kObjectBits = kAddressBits - kPlaceBits;
    return Equal(a.Slice(kPlaceBits, kObjectBits), b.Slice(kPlaceBits, kObjectBits));
}

std::optional<Memory::HeapBlock> Memory::HeapBlockAt(Number address) const {
    const auto found = objects_.find(NumberOfObject(address));
    if (found == objects_.end() || found->second.storage < Storage::kNew ||
        PlaceInObject(address) != 0)
        return std::nullopt;
    return HeapBlock{found->second.storage, found->second.bytes.size()};
}

bool Memory::IsIn(Storage storage, const Value& address, const Inputs& running) {
    return Value(1, 1) == ForEachCase(address, running, [&](Number number, const Inputs& inputs) {
               return Value(1, ObjectAt(number, inputs).storage == storage ? 1 : 0);
           });
}

Memory::Object& Memory::ObjectAt(Number address, const Inputs& running) {
    const auto found = objects_.find(NumberOfObject(address));
    if (found == objects_.end()) throw Doubt{Obstacle::kBadAddress, running};
    return found->second;
}

Memory::Byte* Memory::BytesAt(Number address, Number size, Access access, const Inputs& running,
                              AccessType type) {
    Object& object = ObjectAt(address, running);
    const bool writes = access == Access::kWrite;
    if (object.storage == Storage::kLibrary) throw Doubt{Obstacle::kLibrary, running};
    if (PlaceInObject(address) + size > object.bytes.size() ||
        (writes && object.storage == Storage::kConstant))
        throw Doubt{Obstacle::kBadAddress, running};
    DoubtIfAny(running - object.alive, Obstacle::kBadAddress);
    Spend(static_cast<std::uint64_t>(size / 4), running);
    if (writes && NumberOfObject(address) < first_of_call_) changed_ |= running;

    Byte* const bytes = object.bytes.data() + PlaceInObject(address);
    for (std::size_t i = 0; type.integer != nullptr && i < size; ++i) {
        // An optimiser may assume that accesses of two types never meet.
        if (bytes[i].type != nullptr && bytes[i].type != type.integer)
            throw Doubt{Obstacle::kMixedTypes, running};
        bytes[i].type = type.integer;
    }
    return bytes;
}

Value Memory::Load(const Value& address, unsigned width, const Inputs& running, AccessType type) {
    const Value loaded = ForEachCase(address, running, [&](Number number, const Inputs& inputs) {
        const Byte* bytes = BytesAt(number, BytesFor(width), Access::kRead, inputs, type);
        std::array<Value, kMostBits / 8> parts;
        for (unsigned i = 0; i < BytesFor(width); ++i) {
            const Inputs unset = inputs - bytes[i].set;
            if (!IsEmpty(unset) && !type.is_several_members) {
                const bool is_state = ObjectAt(number, inputs).remembers_input;
                throw Doubt{is_state ? Obstacle::kState : Obstacle::kUnsetValue, unset};
            }
            parts[i] = IsEmpty(unset) ? bytes[i].value : Choose(unset, Unknown(8), bytes[i].value);
        }
        return Joined(parts, width);
    });
    if (loaded.IsKnown()) return loaded;
    Spend(width, running);
    if (!type.is_several_members) RequireSet(loaded, running);
    // Inputs that have left a loop keep their last count, but all that are still in it have the
    // same.
    return SameFor(running, loaded).value_or(loaded);
}

void Memory::Store(const Value& address, const Value& value, const Inputs& running,
                   AccessType type) {
    ForEachCase(address, running, [&](Number number, const Inputs& inputs) {
        Byte* bytes = BytesAt(number, BytesFor(value.width()), Access::kWrite, inputs, type);
        for (unsigned i = 0; i < BytesFor(value.width()); ++i)
            bytes[i].Assign(value.Slice(8 * i, 8), bddtrue, inputs);
        return Value();
    });
}

void Memory::Copy(const Value& to, const Value& from, const Value& size, const Inputs& running) {
    ForEachCase(size, running, [&](Number count, const Inputs& with_size) {
        if (count == 0) return Value();
        return ForEachCase(from, with_size, [&](Number source, const Inputs& with_source) {
            const Byte* first = BytesAt(source, count, Access::kRead, with_source);
            const std::vector<Byte> copied(first, first + static_cast<std::size_t>(count));
            return ForEachCase(to, with_source, [&](Number target, const Inputs& inputs) {
                Byte* next = BytesAt(target, count, Access::kWrite, inputs);
                for (const Byte& byte : copied) (next++)->Assign(byte.value, byte.set, inputs);
                return Value();
            });
        });
    });
}

void Memory::BeginCall() {
    first_of_call_ = next_object_;
    changed_ = bddfalse;
}

std::optional<Memory> Memory::LeftForNextCall() const {
    // Memory that is never released is state too, because it runs out in the end.
    Inputs changed = changed_;
    for (const auto& [number, object] : objects_) {
        if (number >= first_of_call_) changed |= object.alive;
    }
    if (IsEmpty(changed)) return std::nullopt;

    Memory next = *this;
    for (auto& [number, object] : next.objects_) {
        Spend(object.bytes.size() / 8, changed);
        object.alive = IsEmpty(changed - object.alive) ? bddtrue : bddfalse;
        for (Byte& byte : object.bytes) {
            const auto same = SameFor(changed, byte.value);
            const bool is_set = same && IsEmpty(changed - byte.set);
            object.remembers_input |= !is_set && !IsEmpty(byte.set);
            byte = is_set ? Byte{*same, bddtrue, byte.type} : Byte();
        }
    }
    return next;
}

}  // namespace bitlab::prove
