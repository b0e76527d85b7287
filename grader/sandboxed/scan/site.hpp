#pragma once

#include <string>

// `bitlab-scan --sites` prints a line for each place in a student's files at which a trace takes a
// note. The line has the fields of a Site in their order, with spaces between them.

namespace bitlab {

struct Site {
    /// The first two are named after the functions of worker/trace.hpp that wrap them.
    enum Kind { kCopy, kPass, kPrint, kLoop, kTurn };
    enum Flag {
        /// It is worth a step only if its conversion changes its value.
        kOnlyIfConverted = 1,
        /// It only reads a variable, so it is not shown twice with one value.
        kRead = 2,
        kAssigns = 4,
        /// It is made of masks or members, so in an exercise on sets its value is a set.
        kMask = 8,
        /// A constructor or a getter only passes a value on here.
        kPlumbing = 16,
        kInLoopHead = 32,
        /// Its conversion is to the type of the other operand.
        kOperand = 64,
        /// It is a statement such as i++, whose step shows the value afterwards.
        kAddsOneAfter = 128,
        kTakesOneAfter = 256,
        /// It is a statement such as `n >> 1;`, whose value goes nowhere.
        kDiscarded = 512,
    };

    int kind = kCopy;
    /// The number of the staged file, and offsets in it.
    std::size_t file = 0;
    std::size_t begin = 0;
    std::size_t end = 0;
    /// This is the same range, or that of the "name = ..." or "return ..." around it.
    std::size_t label_begin = 0;
    std::size_t label_end = 0;
    int flags = 0;
    /// The integer type that the value is silently converted to. Its width is 0 if there is none.
    int to_width = 0;
    bool to_signed = false;
    std::string to_name;

    bool Has(Flag flag) const { return (flags & flag) != 0; }
};

}  // namespace bitlab
