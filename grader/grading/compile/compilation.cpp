#include "compile/compilation.hpp"

#include <thread>
#include <utility>

#include "support/text.hpp"

namespace bitlab {
namespace {

constexpr double kCompilerMegabytes = 1536;

Flags CompilerCommand(const Tools& tools) {
    // Unused sections are dropped, so that what only a left-in main() calls need not exist.
    const Flags common = {tools.compiler, "-std=c++20", "-pipe", "-ffunction-sections",
                          "-fdata-sections"};
    return common + (tools.is_clang ? Flags{"-fno-caret-diagnostics", "-ferror-limit=20",
                                            "-fdebug-default-version=4"}
                                    : Flags{"-fno-diagnostics-show-caret", "-fmax-errors=20"});
}

}  // namespace

Compilation::Compilation(const Machine& machine, const Scratch& scratch, Recipe recipe)
    : scratch_(scratch),
      recipe_(std::move(recipe)),
      compiler_(CompilerCommand(machine.tools)),
      // Clang ties a precompiled header to the folder it was made in, so it cannot share one.
      precompiled_(machine, machine.tools.is_clang ? "" : recipe_.library_header,
                   compiler_ + recipe_.code_flags + Flags{"-x", "c++-header"},
                   recipe_.quicker_header) {
    uses_precompiled_ = precompiled_.CopyTo(scratch, OpeningFile() + ".gch");
    if (uses_precompiled_ || !recipe_.quicker_header.empty()) {
        scratch.Write(OpeningFile(), precompiled_.source());
        opening_ = {"-include", OpeningFile()};
    }
    Start(opening_ + recipe_.if_possible);
}

Compiled Compilation::Finish() {
    Compiled compiled = WaitAndLink();
    const auto has_errors = [&] { return !compiled.succeeded && !compiled.timed_out; };
    if (has_errors() && !opening_.empty()) {
        // The verdict must depend neither on the cache nor on the order of the includes.
        const bool blames_the_code = Contains(compiled.output, ": error: ");
        Start(recipe_.if_possible);
        compiled = WaitAndLink();
        if (compiled.succeeded && !blames_the_code && std::exchange(uses_precompiled_, false)) {
            // The file is damaged, so we make the program that an empty cache would have given.
            precompiled_.Discard();
            fs::remove(scratch_ / (OpeningFile() + ".gch"));
            Start(opening_ + recipe_.if_possible);
            return Finish();
        }
    }
    if (has_errors() && !recipe_.if_possible.empty()) {
        Start({});
        compiled = WaitAndLink();
    }
    return compiled;
}

Compiled Compilation::WaitAndLink() {
    Compiled compiled = Wait();
    if (!compiled.succeeded || recipe_.link.empty()) return compiled;
    launch_ = {.command = compiler_ + recipe_.link,
               .writable = recipe_.folder,
               .cpu_seconds = recipe_.seconds};
    run_.emplace(scratch_, launch_);
    return Wait();
}

void Compilation::Start(const Flags& extra) {
    scratch_.MakeWritable(recipe_.folder);
    launch_ = {
        .command = compiler_ + Flags{"-iquote."} + recipe_.code_flags + extra + recipe_.files,
        .writable = recipe_.folder,
        .cpu_seconds = recipe_.seconds,
        .memory_megabytes = kCompilerMegabytes};
    run_.emplace(scratch_, launch_);
}

Compiled Compilation::Wait() {
    Compiled compiled = run_->Finish();
    if (compiled.succeeded) return compiled;
    scratch_.RequireFreeSpace();
    if (!Contains(compiled.output, "Disk quota exceeded") &&
        !Contains(compiled.output, "No space left on device")) {
        return compiled;
    }
    // Another job can fill a quota for a moment, which would be over before a canary could show it.
    std::this_thread::sleep_for(std::chrono::seconds(1));
    return ToolRun(scratch_, launch_).Finish();
}

}  // namespace bitlab
