#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "result/result.hpp"
#include "student/hints.hpp"

// These are the parts of the commands that the full grader and the light route have in common.

namespace bitlab {

/// Runs `command` and returns its exit status. If it throws, this prints the error and returns
/// the status for that kind of error. `advice` follows the message of a Fault.
int RunAndReportErrors(const std::function<int()>& command, const std::string& advice);

/// Returns the exit status of `check`. A bonus exercise counts only if it `was_named`.
int StatusOfCheck(const Result& result, bool was_named);

/// Prints the hints of the exercise `name` up to `typed_level`, or up to the next one.
void PrintHints(const std::string& name, const Hints& hints, const std::string& typed_level);

/// Prints a value as bits, in hex, signed, unsigned and as a set. It may be a number as C++ writes
/// it, a name such as INT_MIN, bits copied from a report, or a set. `words` come from the shell,
/// which expands {1,3} to the two words 1 and 3. Throws UserError.
void PrintValue(const std::vector<std::string>& words);

/// Reads one number or set as PrintValue does, and returns its bits.
std::uint32_t BitsOfValue(const std::string& text);

}  // namespace bitlab
