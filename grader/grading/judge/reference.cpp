#include "judge/reference.hpp"

#include "compile/spec_loader.hpp"
#include "intake/locate.hpp"
#include "posix/hash.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace bitlab {

Reference::Reference(const Machine& machine, const Course& course, const Exercise& exercise,
                     const Tree& solutions)
    : machine_(machine), exercise_(exercise) {
    if (machine.kit.HasSolutions()) solution_ = StageSolution(solutions, course, exercise.name);
}

std::string Reference::Identity() const {
    return Fingerprint({"reference", machine_.identity, SpecIdentity(machine_.kit, exercise_.name),
                        solution_ ? ContentIdentity(*solution_) : ""});
}

Subject& Reference::oracle() {
    if (!oracle_ && solution_) oracle_ = std::make_unique<Worker>(scratch(), Setup());
    if (!oracle_) oracle_ = std::make_unique<InProcess>(FindModel(exercise_.name).answer);
    return *oracle_;
}

const Scratch& Reference::scratch() {
    if (scratch_) return *scratch_;
    const std::string program = Build::WorkerProgram(BuildMode::kOptimised);
    const std::string bytes = machine_.cache.Remember(Identity(), [&] {
        Exercise with_more_time = exercise_;
        with_more_time.limits.compile_seconds = kTrustedCompileSeconds;
        const Build build(machine_, with_more_time, solution_.value());
        const Compiled compiled = build.StartWorker(BuildMode::kOptimised).Finish();
        if (compiled.succeeded) return ReadFile(build.scratch() / program);
        build.MakeCanary();
        throw Fault("the reference solution of " + exercise_.name +
                    " does not compile. Fix it in solutions/.\n" +
                    Printable(solution_->WithOwnNames(compiled.output), 1500));
    });
    scratch_ = std::make_unique<Scratch>(machine_.sandbox);
    scratch_->Write(program, bytes);
    return *scratch_;
}

Tree LoadSolutions(const Kit& kit) {
    Tree solutions;
    if (kit.HasSolutions()) solutions.AddPath(kit.Solutions());
    return solutions;
}

Staged StageSolution(const Tree& solutions, const Course& course, const std::string& exercise) {
    const Located header = LocateHeader(solutions, exercise);
    if (header.path.empty())
        throw UserError("the course's solutions/ lacks a reference. " + header.remark);
    return Stage(solutions, exercise, header.path, "", course.AllNames());
}

std::string ContentIdentity(const Staged& staged) {
    std::vector<std::string> pieces;
    for (const StagedFile& file : staged.files)
        pieces.insert(pieces.end(), {file.path, file.bytes, file.compiled});
    return Fingerprint(pieces);
}

}  // namespace bitlab
