#pragma once

#include <string>

#include "course/course_files.hpp"
#include "intake/stage.hpp"
#include "suite/spec.hpp"

// The few lines of source that put a student's files and ours together.

namespace bitlab {

/// Before an adapter, this line keeps const sets out of chains.
inline constexpr const char* kWithoutConstSets = "#define BITLAB_WITHOUT_CONST_SETS\n";

/// What a student's tests call.
enum class TestTarget {
    kStandIn,
    /// For tests that use the exercise in constant expressions.
    kStandInWithoutConstexpr,
    /// The header itself, which rules out mutants.
    kOwnHeader,
};

/// Returns the kit's headers that are compiled with a student's, by the names that they get there.
FileTexts KitHeaders(const Kit& kit, const std::string& exercise);

std::string Including(const std::string& name);

std::string HeaderDriver();
std::string WorkerDriver(const Staged& staged, const Spec& spec);
std::string TestsDriver(const Staged& staged, const Spec& spec, TestTarget target);

}  // namespace bitlab
