#pragma once

#include <string>
#include <string_view>

#include "compile/machine.hpp"

namespace bitlab {

/// A library header that is parsed once for all submissions.
class Precompiled {
public:
    /// `command`, with an input file and "-o FILE" after it, precompiles that input. The input is
    /// `source`, which must include `header`, or if that is empty just the #include line.
    Precompiled(const Machine& machine, std::string header, Flags command,
                const std::string& source = "");

    const std::string& source() const { return source_; }

    /// Puts the header into `scratch` as `name`, making it first if need be. Returns whether it
    /// could.
    bool CopyTo(const Scratch& scratch, const std::string& name) const;

    /// Call this if it proves damaged.
    void Discard() const { machine_.cache.Forget(key_); }

private:
    const Machine& machine_;
    std::string header_;
    Flags command_;
    std::string source_;
    std::string key_;
};

/// These make and read a precompiled header with Clang. Without embedding, it would look for the
/// header's source in a deleted scratch folder.
inline const Flags kFlagsToMakeClangHeader = {"-Xclang", "-fmodules-embed-all-files", "-x",
                                              "c++-header"};
inline Flags FlagsToReadClangHeader(const std::string& file) {
    return {"-include-pch", file, "-Xclang", "-fno-validate-pch"};
}

/// The library header that is most worth precompiling for a student's header; empty if none is. A
/// precompiled header is read before all else, so only those that open the file can be chosen.
std::string HeaderToPrecompile(std::string_view source, const std::string& exercise);

}  // namespace bitlab
