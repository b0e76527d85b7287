#pragma once

// Both routes put this before each file of a spec. All specs used to be compiled as one unit, so an
// older one may use these headers without including them.

#include <algorithm>
#include <map>
#include <numeric>
#include <optional>

#include "model/contract.hpp"
