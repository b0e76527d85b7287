#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/model.hpp"

namespace bitlab {

/// Reads a call in the notation of a failure, with its values in any form that `show` takes.
/// Returns nothing if `exercise` does not write its calls in this way. Throws UserError if it is
/// outside the domain.
std::optional<std::vector<Word>> ParseCall(const std::string& exercise, const std::string& text);

/// Returns one of the exercise's calls, as a failure would show it.
std::string ExampleCall(const std::string& exercise);

}  // namespace bitlab
