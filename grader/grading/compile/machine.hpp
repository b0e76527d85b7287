#pragma once

#include <string>
#include <vector>

#include "course/kit.hpp"
#include "posix/cache.hpp"
#include "posix/files.hpp"
#include "sandbox/process.hpp"

namespace bitlab {

/// The programs that grading runs.
struct Tools {
    /// $BITLAB_CXX, $CXX, g++ or clang++.
    fs::path compiler;
    bool is_clang = false;
    bool has_gold = false;
    /// Each is empty if it is not installed.
    fs::path valgrind;
    fs::path gcov;
    fs::path geninfo;
    fs::path genhtml;
    /// These come with the linker.
    fs::path nm;
    fs::path addr2line;

    /// Throws Fault if there is no compiler.
    static Tools Find();

    /// Throws Fault if it is not installed.
    const fs::path& Gcov() const;
};

/// Returns `tool`, or if that is empty throws a Fault that names the package to install.
const fs::path& Require(const fs::path& tool, const std::string& package);

inline constexpr const char* kScanner = "bitlab-scan";
inline constexpr const char* kGoogleTestHeader = "gtest/gtest.h";

/// Changes when a library that is not the compiler's own is installed or updated.
std::string LibraryHeaderIdentity(const std::string& header);

/// All that building and running takes, whatever the exercise and the submission.
struct Machine {
    /// Student code can read neither `private_paths`, nor the kit, nor the cache.
    Machine(const Kit& own_kit, std::vector<fs::path> private_paths);

    /// Runs a tool to its end. One of the kit's own is copied into `scratch` first, since the
    /// sandbox cannot read the kit.
    ToolRun::Outcome Run(const Scratch& scratch, Launch launch) const;

    /// What a tool prints for `arguments`, remembered for as long as the tool, and any file that
    /// the last argument names, stay the same.
    std::string Ask(const fs::path& tool, const Flags& arguments) const;

    /// A tool's name and version, in its own words.
    std::string VersionOf(const fs::path& tool) const;

    Kit kit;
    Tools tools = Tools::Find();
    Cache cache{CacheFolder()};
    std::vector<fs::path> hidden;
    Sandbox sandbox;
    /// Changes with the tools, with GoogleTest and with any part of the grader.
    std::string identity;
    /// Names the tools that have passed their trial in this run. Forked jobs share it, so they do
    /// not each repeat the trials where the cache cannot be written.
    Descriptor passed_tools = MemoryFile();
};

}  // namespace bitlab
