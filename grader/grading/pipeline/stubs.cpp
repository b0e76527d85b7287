#include "pipeline/stubs.hpp"

#include "compile/spec_loader.hpp"
#include "judge/judges.hpp"
#include "judge/known_answers.hpp"
#include "posix/hash.hpp"
#include "support/text.hpp"

namespace bitlab {

bool IsAStub(const Machine& machine, const Exercise& exercise, const Staged& staged) {
    if (!staged.header().problem.empty()) return false;
    if (Trim(staged.header().text).empty()) return true;
    LoadSpecs(machine, {exercise.name}, 1);
    const std::string key =
        Fingerprint({"stub", machine.identity, SpecIdentity(machine.kit, exercise.name),
                     staged.header().compiled});
    if (const auto known = machine.cache.Load(key)) return !known->empty();

    TryToolOnce(Tool::kScanner, machine, exercise);
    const Build build(machine, exercise, staged);
    const Scanner scanner(build);
    const SourceFacts facts = scanner.Scan();
    const bool needs_second_look = !facts.understood && facts.Of(fact::kWork).empty();
    const bool is_stub = LooksLikeAStub(needs_second_look ? scanner.Rescan() : facts);
    if (!build.scratch().is_kept_out_of_cache()) machine.cache.Store(key, is_stub ? "yes" : "");
    return is_stub;
}

bool IsAStubThatIncludesOthers(const Machine& machine, const Course& course,
                               const Exercise& exercise, const std::string& source) {
    const Staged alone = StageAlone(course, exercise, source);
    return alone.files.size() > 1 && IsAStub(machine, exercise, alone);
}

}  // namespace bitlab
