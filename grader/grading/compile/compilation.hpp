#pragma once

#include <optional>
#include <string>

#include "compile/precompiled.hpp"

namespace bitlab {

using Compiled = ToolRun::Outcome;

/// What the compiler is to do. All paths are relative to the scratch folder.
struct Recipe {
    /// The one folder that the compiler may write to. It is emptied first.
    std::string folder;
    double seconds = 0;
    /// The inputs, the output and what else goes at the end of the command.
    Flags files;
    /// These decide what code is made, so `library_header` is precompiled with them too.
    Flags code_flags;
    std::string library_header;
    /// These are left out if the build fails with them.
    Flags if_possible;
    /// The flags of a second command that links the output, if there is to be one.
    Flags link;
    /// If this is not empty, it is read first in place of `library_header`, whether or not it can
    /// be precompiled. It is left out if the build fails with it.
    std::string quicker_header;
};

/// The compiler at work in the background, so that the caller can do something else until Finish.
class Compilation {
public:
    Compilation(const Machine& machine, const Scratch& scratch, Recipe recipe);

    /// Waits for the compiler. The outcome is the same with or without a precompiled header.
    Compiled Finish();

private:
    void Start(const Flags& extra);
    Compiled WaitAndLink();
    Compiled Wait();
    std::string OpeningFile() const { return "precompiled-" + recipe_.folder + ".hpp"; }

    const Scratch& scratch_;
    Recipe recipe_;
    Flags compiler_;
    Precompiled precompiled_;
    bool uses_precompiled_ = false;
    /// The flags that have the compiler read OpeningFile first; empty if it is not to.
    Flags opening_;
    Launch launch_;
    std::optional<ToolRun> run_;
};

}  // namespace bitlab
