#pragma once

namespace bitlab {

/// The answer for a result that does not fit the interface's type is {the converted result, one of
/// these, the low word of the true value, its high word}. No element of a set looks like one.
enum TrueValueForm : unsigned { kSignedValue = 0x7F000000, kUnsignedValue, kDoubleValue };

}  // namespace bitlab
