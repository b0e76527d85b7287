#include "compile/build.hpp"

#include <algorithm>

#include "compile/spec_loader.hpp"
#include "runtime/binary_formats.hpp"
#include "runtime/fixed_sources.hpp"
#include "suite/spec.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

constexpr const char* kTestObject = "tests/unit.o";

Flags CodeFlags(BuildMode mode, const Tools& tools) {
    if (mode == BuildMode::kOptimised) {
        // Loops stay loops, so that a cost means the same on every compiler.
        return {"-O2", "-fno-tree-vectorize", "-fno-unroll-loops", "-w"};
    }
    // Some versions of addr2line name the wrong file if the debugging data has version 5.
    const Flags checked = {"-O0",
                           "-gdwarf-4",
                           "-g1",
                           "-Wall",
                           "-Wextra",
                           "-D_GLIBCXX_ASSERTIONS",
                           "-fstack-protector-strong",
                           "-fsanitize=undefined,float-cast-overflow",
                           "-fno-sanitize=vptr",
                           "-fno-sanitize-recover=all"};
    return checked +
           (tools.is_clang ? Flags{"-fno-sanitize=function"} : Flags{"-fsanitize=bounds-strict"});
}

/// Links `library` although nothing refers to it.
Flags Whole(const std::string& library) {
    return {"-Wl,--whole-archive", library, "-Wl,--no-whole-archive"};
}

/// Has the linker send each call of the function `name` to __wrap_NAME.
std::string Wrapping(const std::string& name) {
    return "-Wl,--wrap=" + name;
}

/// A wrong guess costs only time: see runtime/test_library.hpp.
bool SeemsToNeedAllOfGoogleTest(const Staged& staged) {
    return std::ranges::any_of(staged.files, [](const StagedFile& file) {
        return Contains(file.compiled, "gmock") || Contains(file.compiled, "TEST_P");
    });
}

}  // namespace

std::string Build::WorkerProgram(BuildMode mode) {
    return mode == BuildMode::kChecked ? "checked/program" : "optimised/program";
}

Build::Build(const Machine& machine, const Exercise& exercise, const Staged& staged)
    : Attempt(machine.kit, exercise, staged), machine_(machine), scratch_(machine.sandbox) {
    for (const auto& [name, text] : KitHeaders(machine.kit, exercise.name))
        scratch_.Write(name, text);
    for (std::size_t i = 0; i < staged.files.size(); ++i)
        scratch_.Write(Staged::NameOf(i), staged.files[i].compiled);
    scratch_.Write("worker.cpp", WorkerDriver(staged, FindSpec(exercise.name)));
}

Compilation Build::StartWorker(BuildMode mode) const {
    Recipe recipe =
        WorkerRecipe("worker.cpp", WorkerProgram(mode), mode, FindSpec(exercise().name).prints);
    recipe.library_header = LibraryHeader();
    return {machine_, scratch_, recipe};
}

Compiled Build::MakeTracedWorker(const std::string& source) const {
    Recipe recipe =
        WorkerRecipe(source, kTracedProgram, BuildMode::kChecked, FindSpec(exercise().name).prints);
    recipe.files.push_back(Library("trace_log"));
    recipe.library_header = LibraryHeader();
    return Compile(recipe);
}

Compilation Build::StartTests(TestTarget target, std::size_t measured) const {
    return {machine_, scratch_,
            TestsRecipe(TestsDriver(staged(), FindSpec(exercise().name), target),
                        Staged::NameOf(measured))};
}

std::string Build::LibraryHeader() const {
    return HeaderToPrecompile(staged().header().compiled, exercise().name);
}

std::string Build::Preprocess() const {
    const Compiled compiled = Compile({"expanded",
                                       exercise().limits.compile_seconds,
                                       {"-E", "-dI", "worker.cpp", "-o", "expanded/worker.ii"}});
    constexpr std::size_t kMostBytes = std::size_t{64} << 20U;
    return compiled.succeeded
               ? TryReadFile(scratch_ / "expanded/worker.ii", kMostBytes).value_or("")
               : "";
}

std::string Build::MakeCanary(BuildMode mode) const {
    scratch_.RequireFreeSpace();
    std::string program = "canary/program";
    scratch_.Write("canary.cpp", Including("worker/canary.hpp"));
    CompileCanary(WorkerRecipe("canary.cpp", program, mode, true), "a program");
    return program;
}

void Build::MakeCanaryTests(TestCanary canary) const {
    scratch_.RequireFreeSpace();
    const bool has_tests = canary == TestCanary::kWithTests;
    const std::string file = has_tests ? "worker/test_canary.hpp" : "worker/coverage_canary.hpp";
    Recipe recipe = TestsRecipe(Including(file), file);
    if (!has_tests) recipe.library_header = recipe.quicker_header = "";
    CompileCanary(recipe, "a GoogleTest program");
}

Recipe Build::WorkerRecipe(const std::string& source, const std::string& program, BuildMode mode,
                           bool prints) const {
    const Flags printing = prints ? Whole(Library("printing")) : Flags{};
    Recipe recipe{fs::path(program).parent_path(), exercise().limits.compile_seconds,
                  Flags{source, Library("worker")} + printing + LinkFlags(program),
                  CodeFlags(mode, machine_.tools)};
    if (mode == BuildMode::kChecked) {
        recipe.files.push_back(Library("binary_formats"));
        for (const char* name : kPrintfFamily) recipe.files.push_back(Wrapping(name));
    }
    // Callgrind starts six times sooner on a static program, but not every system can link one.
    // gold fails if it drops the two functions, since the library's tracing notes refer to them.
    if (mode == BuildMode::kOptimised)
        recipe.if_possible = {"-static", "-Wl,-u,__cxa_throw,-u,__cxa_rethrow"};
    return recipe;
}

Recipe Build::TestsRecipe(const std::string& source_text, const std::string& measured_file) const {
    scratch_.Write("tests.cpp", source_text);
    Flags models = Whole(Library("models"));
    if (exercise().name != kNoExercise)
        scratch_.Write(models.emplace_back("model.o"), ModelObject(exercise().name));
    // GoogleTest's folder is named because the compiler takes headers from /usr/local first, but
    // libraries from there last.
    const Flags google_test = {std::string("-L") + BITLAB_GTEST_FOLDER, "-lgmock", "-lgtest",
                               "-pthread"};
    return {
        .folder = "tests",
        .seconds = TestsSeconds(),
        .files = {"-fprofile-filter-files=" + measured_file, "-c", "tests.cpp", "-o", kTestObject},
        .code_flags = {"-O0", "-w", "--coverage"},
        .library_header = kGoogleTestHeader,
        // The models come first, because a test file's global variables may already call them.
        .link = models + Flags{kTestObject, Library("test_main"), "--coverage"} + google_test +
                LinkFlags(kTestProgram),
        .quicker_header =
            SeemsToNeedAllOfGoogleTest(staged())
                ? ""
                : ReadFile(machine_.kit.root / "grader/sandboxed/runtime/test_library.hpp")};
}

Compiled Build::Compile(Recipe recipe) const {
    return Compilation(machine_, scratch_, std::move(recipe)).Finish();
}

void Build::CompileCanary(Recipe recipe, const std::string& what) const {
    recipe.seconds = kTrustedCompileSeconds;
    const Compiled compiled = Compile(std::move(recipe));
    if (compiled.succeeded) return;
    throw Fault(Format(
        "the compiler cannot build {}, even with no student code. Run bitlab doctor. It said:\n{}",
        what, Printable(compiled.output, 1500)));
}

Flags Build::LinkFlags(const std::string& program) const {
    Flags flags = Whole(Library("fixed_sources")) + Flags{"-Wl,--gc-sections", "-o", program};
    for (const char* name : kFixedSources) flags.push_back(Wrapping(name));
    if (machine_.tools.has_gold) flags.emplace_back("-fuse-ld=gold");
    return flags;
}

std::string Build::Library(const std::string& name) const {
    std::string file = "libbitlab_" + name + ".a";
    scratch_.CopyIn(file, machine_.kit.lib / file);
    return file;
}

}  // namespace bitlab
