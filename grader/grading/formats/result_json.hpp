#pragma once

#include <string>

#include "result/result.hpp"

namespace bitlab {

/// Returns the text of result.json.
std::string ToJson(const Result& result);

/// Reads result.json. Throws UserError, naming `source`, if it is damaged or of a newer format.
Result ResultFromJson(const std::string& json, const std::string& source);

/// These write and read one exercise, for the cache and for passing it between processes.
std::string ToJson(const ExerciseResult& exercise);
ExerciseResult ExerciseFromJson(const std::string& json);

/// These write and read a failure with its trace, for the cache.
std::string ToJson(const Failure& failure);
Failure FailureFromJson(const std::string& json);

}  // namespace bitlab
