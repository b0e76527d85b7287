#pragma once

#include "compile/machine.hpp"
#include "course/course.hpp"

// A tool can exit with 0 and still report nonsense. So each is given a canary, which is code of our
// own whose figures are known, and is trusted only if it reports those.

namespace bitlab {

enum class Tool { kCompiler, kScanner, kMemcheck, kCallgrind, kGoogleTest, kLcov, kProver };

/// Throws Fault unless `tool` gives the known figures now. The canary has the limits of `exercise`.
void TryTool(Tool tool, const Machine& machine, const Exercise& exercise);

/// Works like TryTool, unless the tool is known to have passed with this toolchain.
void TryToolOnce(Tool tool, const Machine& machine, const Exercise& exercise);

}  // namespace bitlab
