#pragma once

#include <string>

#include "classroom/record.hpp"

// The lines of grades.csv, which docs/result-format.md describes.

namespace bitlab {

std::string GradesHeader(const ClassRecord& record);

/// `result` is empty unless the mark HasResult.
std::string GradesRow(const ClassRecord& record, const Mark& mark, const Result& result);

}  // namespace bitlab
