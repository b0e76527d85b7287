#pragma once

// This file comes before the student's code. It includes no library header, so builds stay fast.

namespace bitlab {

/// Calls and answers are rows of words.
using Word = unsigned;

/// Collects the answer to a call.
struct Reply {
    Word* next;
    Word* end;

    void Put(Word word) {
        if (next != end) *next++ = word;
    }
};

/// An exercise's adapter.hpp defines this: it makes one call to the student's code.
/// Returns false if the code lacks the operation.
bool Serve(const Word* call, Reply& reply);

}  // namespace bitlab

// Each main() left in a student's file becomes a function that nobody calls.
#define BITLAB_PASTE(a, b) a##b
#define BITLAB_MAIN(number) BITLAB_PASTE(bitlab_main_, number)
#define main(...) BITLAB_MAIN(__COUNTER__)(__VA_ARGS__)
