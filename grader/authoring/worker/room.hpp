#pragma once

// Adapters make a student's object right where it is to stay. Copying or assigning it there would
// run code of the student's, and a fault in that would be charged to the wrong operation.

namespace bitlab {

/// This tells our placement new from the library's, whose header is slow to compile.
struct Place {
    void* address;
};

template <typename T>
struct Room {
    Place place() { return {bytes}; }

    alignas(T) unsigned char bytes[sizeof(T)];
};

}  // namespace bitlab

inline void* operator new(decltype(sizeof 0) /*size*/, bitlab::Place place) {
    return place.address;
}

inline void operator delete(void* /*object*/, bitlab::Place /*place*/) {}
