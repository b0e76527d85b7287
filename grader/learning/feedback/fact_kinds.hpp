#pragma once

// What bitlab-scan prints, one fact to a line: KIND, LINE, LAST_LINE, NAME and any numbers, with
// tabs between. Besides these kinds there is one for each rule that a rubric can forbid, under the
// rubric's name. Unless it says otherwise, a fact is about code that the adapter's calls can reach.

namespace bitlab::fact {

inline constexpr const char* kBitwise = "bitwise";
/// Code that does more than an unfinished stub would.
inline constexpr const char* kWork = "work";
/// A variable or member with no initial value.
inline constexpr const char* kUnset = "unset";
/// An addition, subtraction or multiplication, which can stand in for a bitwise operator.
inline constexpr const char* kArithmetic = "arithmetic";
/// A static or global variable that can change.
inline constexpr const char* kState = "state";
/// A loop that runs while an unsigned variable is >= 0.
inline constexpr const char* kUnsignedLoop = "unsigned_loop";
/// A loop that runs while a signed variable is not 0, and shifts it right.
inline constexpr const char* kSignedShiftLoop = "signed_shift_loop";
/// A function with a body. After its name comes a letter for each operand, the object included: k
/// for a number and s for anything else, as in "operator+ sk".
inline constexpr const char* kFunction = "function";
/// A main() that was left in.
inline constexpr const char* kMain = "main";
/// A function that nothing reaches, not even a main().
inline constexpr const char* kUnused = "unused";
/// A function to which no name in the code leads, although the compiler may still call it. Its name
/// is its symbol, as in "_ZN1WC2Ev", or for a template its plain name. Its number is its offset in
/// the scanned text.
inline constexpr const char* kUnnamed = "unnamed";
/// These two are the rules that a rubric calls loops and branches.
inline constexpr const char* kLoop = "loops";
inline constexpr const char* kBranch = "branches";
/// A function. It has two numbers: how many operators it uses, and how many of those are in the
/// functions that it calls.
inline constexpr const char* kOperators = "operators";
/// Code that runs although no call names it. It has two numbers: how many operators it uses, and
/// its offset in the scanned text.
inline constexpr const char* kIndirectOperators = "indirect_operators";
/// The name is Clang's first error.
inline constexpr const char* kRejected = "rejected";
/// Clang read all of the code without an error, so the absence of a fact can be trusted.
inline constexpr const char* kUnderstood = "understood";

/// The name of a fact of the rule builtins ends in this if it is a function and not a builtin.
inline constexpr const char* kNotStandard = " (not part of standard C++)";

/// A fact of this rule has one of the four names below, for digits printed or written to a string.
inline constexpr const char* kBinaryFormat = "printf_binary";
inline constexpr const char* kPrintedBinary = "printf's %b";
inline constexpr const char* kBinaryInString = "sprintf's %b";
inline constexpr const char* kPrintedField = "the format {:b}";
inline constexpr const char* kFieldInString = "std::format's {:b}";

}  // namespace bitlab::fact
