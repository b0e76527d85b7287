#pragma once

#include <string>
#include <vector>

#include "compile/machine.hpp"

// The engine holds no exercise. It compiles a spec's model.cpp and suite.cpp into a shared library
// when it first needs them, keeps that in the cache, and loads it. The library's global variables
// then register its model, its Spec and its groups, the last with the engine's own GoogleTest.
//
// A loaded spec runs outside the sandbox, with all the rights of the grader.

namespace bitlab {

/// Loads the specs of those `exercises` that are not loaded yet, and runs up to `jobs` compilers.
/// Throws UserError for a mistake in a spec, and Fault if the machine is to blame.
void LoadSpecs(const Machine& machine, const std::vector<std::string>& exercises, unsigned jobs);

/// Changes with all of an exercise's spec, and with the headers that are compiled with it. The spec
/// must be loaded.
std::string SpecIdentity(const Kit& kit, const std::string& exercise);

/// Returns the object file of a loaded spec's model, which a student's tests link.
const std::string& ModelObject(const std::string& exercise);

}  // namespace bitlab
