#pragma once

#include <map>
#include <string>

#include "course/kit.hpp"

namespace bitlab {

/// What CMake has found out about this machine. It lies beside the programs as light_setup.txt.
/// programs/CMakeLists.txt has the keys.
class LightSetup {
public:
    /// `program` is the path by which this program was started. Throws Fault.
    explicit LightSetup(const std::string& program);

    const fs::path& program() const { return program_; }
    const Kit& kit() const { return kit_; }
    const std::string& operator[](const std::string& key) const { return values_.at(key); }
    fs::path Path(const std::string& key) const { return PathFromUtf8(values_.at(key)); }

private:
    fs::path program_;
    std::map<std::string, std::string> values_;
    Kit kit_;
};

}  // namespace bitlab
