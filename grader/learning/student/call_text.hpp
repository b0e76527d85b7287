#pragma once

#include <optional>
#include <string>
#include <vector>

#include "course/course.hpp"
#include "model/model.hpp"

namespace bitlab {

struct TypedCall {
    std::string exercise;
    std::vector<Word> words;
};

/// Reads a call in the notation of a failure, with its values in any form that `show` takes.
/// Returns nothing if no exercise writes its calls in this way. Throws UserError if it is outside
/// the domain.
std::optional<TypedCall> ParseCall(const Course& course, const std::string& text);

/// Returns one of the exercise's calls, as a failure would show it.
std::string ExampleCall(const std::string& exercise);

}  // namespace bitlab
