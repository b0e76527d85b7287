#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <vector>

#include "prove/value.hpp"

namespace bitlab::prove {

inline constexpr unsigned kAddressBits = 64;

/// Where an object lives. Heap memory must be released in the way that matches its allocation. An
/// object of the library, such as std::cout, has no bytes here.
enum class Storage { kStack, kGlobal, kConstant, kLibrary, kNew, kNewArray, kMalloc };

/// What Clang says of the type of a load or a store.
struct AccessType {
    /// This stands for an integer type. It is null for an access that may touch any type.
    const void* integer = nullptr;
    /// A struct or a word of bit-fields may have bytes that are not set: see unset.hpp.
    bool is_several_members = false;
};

/// The memory of a program, for all inputs at once. Each function changes it only for the `running`
/// inputs, and throws a Doubt if one of them does what C++ does not allow.
///
/// The high bits of an address number its object, and the low bits are a place in that object.
class Memory {
public:
    /// Returns the address of `size` bytes that are not set.
    Value Allocate(Number size, Storage storage, const Inputs& running);
    void Release(const Value& address, Storage storage, const Inputs& running);
    /// A local variable lives from its declaration to the end of its block.
    void BeginLife(const Value& address, const Inputs& running);
    void EndLife(const Value& address, const Inputs& running);
    /// Any later store to this global variable is an error.
    void MakeConstant(const Value& address);

    /// Returns the inputs for which two addresses belong to the same object.
    static Inputs ShareObject(const Value& a, const Value& b);

    struct HeapBlock {
        Storage storage;
        Number size;

        bool operator==(const HeapBlock&) const = default;
    };
    /// Returns nothing unless a block of the heap begins at `address`.
    std::optional<HeapBlock> HeapBlockAt(Number address) const;

    bool IsIn(Storage storage, const Value& address, const Inputs& running);

    Value Load(const Value& address, unsigned width, const Inputs& running, AccessType type = {});
    void Store(const Value& address, const Value& value, const Inputs& running,
               AccessType type = {});
    /// Unlike Load, this accepts bytes that are not set, since a struct may have padding.
    void Copy(const Value& to, const Value& from, const Value& size, const Inputs& running);

    /// Notes that a graded call begins. What exists now will outlast it.
    void BeginCall();
    /// Returns the memory that the next call finds, if this call has changed it. The result does
    /// not depend on the input: a byte that would is not set in it.
    std::optional<Memory> LeftForNextCall() const;

    bool operator==(const Memory& other) const { return objects_ == other.objects_; }

private:
    struct Byte {
        Value value{8, 0};
        Inputs set = bddfalse;
        const void* type = nullptr;

        void Assign(const Value& other, const Inputs& other_set, const Inputs& running);
        /// The type is left out, since noting it does not change what the program does.
        bool operator==(const Byte& other) const {
            return value == other.value && set.id() == other.set.id();
        }
    };

    struct Object {
        Storage storage;
        Inputs alive;
        std::vector<Byte> bytes;
        /// Some bytes hold what an earlier call was given.
        bool remembers_input = false;

        bool operator==(const Object& other) const = default;
    };

    enum class Access { kRead, kWrite };

    Object& ObjectAt(Number address, const Inputs& running);
    Byte* BytesAt(Number address, Number size, Access access, const Inputs& running,
                  AccessType type = {});

    std::map<std::uint64_t, Object> objects_;
    std::uint64_t next_object_ = 1;
    std::uint64_t first_of_call_ = 0;
    /// The inputs whose call has changed an object that outlasts it.
    Inputs changed_ = bddfalse;
};

}  // namespace bitlab::prove
