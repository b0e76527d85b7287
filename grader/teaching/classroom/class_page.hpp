#pragma once

#include <string>
#include <vector>

#include "classroom/attention.hpp"
#include "classroom/record.hpp"
#include "classroom/tally.hpp"
#include "course/kit.hpp"

namespace bitlab {

/// The text of class.html. Names show only where the reader opens a list, so it can be projected.
std::string ClassPage(const Kit& kit, const ClassRecord& record, const Tally& tally,
                      const std::vector<Attention>& attention);

}  // namespace bitlab
