#pragma once

#include <string>

#include "compile/machine.hpp"
#include "intake/stub_copies.hpp"

namespace bitlab {

/// The code is only scanned, and never run.
bool IsAStub(const Machine& machine, const Exercise& exercise, const Staged& staged);

/// Whether the header `source` is a stub that includes another exercise's header. It is still a
/// stub when that one is broken or absent.
bool IsAStubThatIncludesOthers(const Machine& machine, const Course& course,
                               const Exercise& exercise, const std::string& source);

}  // namespace bitlab
