#include <functional>

#include "instructor/checkpoints.hpp"
#include "judge/known_answers.hpp"
#include "judge/prover.hpp"
#include "posix/files.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

std::string DescribeFolder(const fs::path& folder, bool is_writable, const std::string& variable) {
    const std::string name = PrintableLine(folder.string());
    if (is_writable && HasRoom(folder, kLargeFileMegabytes)) return name;
    return name + (is_writable ? " has little room" : " cannot be written") +
           ", so grading is slower. Set " + variable;
}

}  // namespace

std::vector<Checkpoint> ExamineMachine(const Kit& kit, const Course& course) {
    const Machine machine(kit, {});
    const Tools& tools = machine.tools;
    std::vector<Checkpoint> checkpoints;
    const auto attempt = [&](std::string label, const std::vector<Tool>& to_try,
                             const std::function<std::string()>& describe) {
        label.resize(12, ' ');
        try {
            for (const Tool tool : to_try)
                TryTool(tool, machine,
                        course.exercises.empty() ? course.defaults : course.exercises[0]);
            checkpoints.push_back({label + describe()});
        } catch (const Fault& fault) {
            checkpoints.push_back({label, fault.what()});
        }
    };
    attempt("compiler", {Tool::kCompiler}, [&] { return machine.VersionOf(tools.compiler); });
    attempt("GoogleTest", {Tool::kGoogleTest},
            [] { return "links, runs tests and captures their output"; });
    attempt("rules", {Tool::kScanner}, [&] { return machine.VersionOf(kit.lib / kScanner); });
    if (const fs::path clang = ProverCompiler(kit); clang.empty()) {
        attempt("prover", {}, [] {
            return "not installed, so answers are tested but not proved. To get it, run: bash "
                   "scripts/build-grader --with-prover";
        });
    } else {
        attempt("prover", {Tool::kProver}, [&] { return machine.VersionOf(clang); });
    }
    attempt("valgrind", {Tool::kMemcheck, Tool::kCallgrind},
            [&] { return machine.VersionOf(tools.valgrind); });
    attempt("gcov", {}, [&] { return machine.VersionOf(tools.Gcov()); });
    attempt("lcov", {Tool::kLcov}, [&] {
        machine.VersionOf(Require(tools.genhtml, "lcov"));
        return machine.VersionOf(Require(tools.geninfo, "lcov"));
    });
    attempt("isolation", {}, [&] {
        const Isolation& isolation = machine.sandbox.isolation;
        if (isolation.IsSufficient()) return isolation.Describe();
        return isolation.Describe() +
               ": enough for your own work, but other people's needs --allow-weak-isolation";
    });
    attempt("scratch", {}, [&] {
        Scratch(machine.sandbox).RequireFreeSpace();
        return DescribeFolder(machine.sandbox.temporary, true, "TMPDIR");
    });
    attempt("cache", {}, [&] {
        machine.cache.Store("doctor", "");
        return DescribeFolder(CacheFolder(), machine.cache.Load("doctor").has_value(),
                              "BITLAB_CACHE");
    });
    attempt("answers", {}, [&] {
        return kit.HasSolutions() ? "compared with solutions/" : "compared with the models";
    });
    return checkpoints;
}

}  // namespace bitlab
