#pragma once

#include <string>
#include <vector>

#include "compile/machine.hpp"
#include "course/course_files.hpp"

namespace bitlab {

/// One translation unit of specs.
struct SpecUnit {
    /// The unit is these files, one after the other. Their paths are those of `sources`.
    std::vector<std::string> files;
    FileTexts sources;
    /// If the unit does not compile, this sentence stands above the errors.
    std::string complaint;
};

/// Compiles and links specs in the sandbox. The compiler sees only a copy of what has been hashed,
/// so a file that changes meanwhile cannot put the wrong code under a key.
class SpecCompiler {
public:
    explicit SpecCompiler(const Machine& machine);

    /// Changes with the unit, the engine's headers, GoogleTest and the compiler.
    std::string KeyOf(const SpecUnit& unit) const;

    /// Returns an object file for each unit, from the cache if it is there. Throws UserError with
    /// the file and line of a mistake, and Fault if the machine is to blame.
    std::vector<std::string> Compile(const std::vector<SpecUnit>& units, unsigned jobs) const;

    /// Returns a shared library of an exercise's two object files. It throws as Compile does.
    std::string Link(const std::string& exercise, const std::string& model,
                     const std::string& suite) const;

private:
    std::string CompileOne(const SpecUnit& unit) const;

    const Machine& machine_;
    FileTexts headers_;
    std::string identity_;
};

}  // namespace bitlab
