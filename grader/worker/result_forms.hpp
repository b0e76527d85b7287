#pragma once

namespace bitlab {

/// The answer for a result that does not fit the interface's type is {the converted result, one of
/// these, the low word of the true value, its high word}.
enum TrueValueForm : unsigned { kSignedValue, kUnsignedValue, kDoubleValue };

}  // namespace bitlab
