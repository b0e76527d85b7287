#include "judge/prover.hpp"

#include "judge/source_facts.hpp"
#include "posix/hash.hpp"
#include "suite/spec.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// The prover's own budget ends a proof long before this, except on a machine that is very slow.
constexpr double kProverSeconds = 30;

/// With -O1 Clang marks the life of each variable and the type of each access. It must not go on to
/// optimise, since that would remove undefined behaviour instead of showing it.
const Flags kBitcodeFlags = {"-O1", "-Xclang", "-disable-llvm-passes", "-fno-discard-value-names"};

/// These are the checked worker's checks. The prover itself follows each pointer to its object.
const Flags kCheckFlags = {"-D_GLIBCXX_ASSERTIONS", "-fsanitize=undefined",
                           "-fno-sanitize=vptr,function,object-size,pointer-overflow",
                           "-fsanitize-trap=all"};

/// No check is made for these at run time, so a proof would not see them.
const Flags kRefusals = {
    "-Werror=format",           "-Werror=format-nonliteral",    "-Werror=unsequenced",
    "-Werror=integer-overflow", "-Werror=shift-count-overflow", "-Werror=shift-count-negative"};

/// Returns what is compiled for a model, besides the headers that every build has.
FileTexts ModelFiles(const Kit& kit, const std::string& exercise) {
    FileTexts files = {
        {"model.cpp", SpecSources(kit, exercise, {"model.cpp"})[exercise + "/model.cpp"]}};
    for (const char* name :
         {"model/box.hpp", "model/contract.hpp", "model/model.hpp", "model/numbers.cpp"})
        files[name] = ReadFile(kit.root / "grader/authoring" / name);
    files["prove/model_adapter.hpp"] =
        ReadFile(kit.root / "grader/sandboxed/prove/model_adapter.hpp");
    return files;
}

std::string FirstError(const std::string& output) {
    constexpr std::string_view kLead = "error: ";
    const std::size_t lead = output.find(kLead);
    const std::string rest = output.substr(lead == std::string::npos ? 0 : lead + kLead.size());
    return PrintableLine(rest.substr(0, std::min(rest.find(" [-W"), rest.find('\n'))), 120);
}

}  // namespace

fs::path ProverCompiler(const Kit& kit) {
    std::error_code ignored;
    const bool has_both =
        fs::exists(kit.lib / prove::kProgram, ignored) && fs::exists(BITLAB_PROVER_CLANG, ignored);
    return has_both ? BITLAB_PROVER_CLANG : "";
}

Bitcode Bitcode::OfAnswer(const Build& build, const std::string& text) {
    const bool has_files = !build.staged().files.empty();
    return {build, "answer-bitcode", text, kCheckFlags + kRefusals,
            has_files ? build.LibraryHeader() : ""};
}

Bitcode Bitcode::OfModel(const Build& build) {
    const std::string& name = build.exercise().name;
    for (const auto& [file, text] : ModelFiles(build.machine().kit, name))
        build.scratch().Write(file, text);
    const std::size_t words = FindSpec(name).domain.at(0).size();
    return {build,
            "model-bitcode",
            Including("prove/model_adapter.hpp") + Including("model/numbers.cpp") +
                Including("model.cpp"),
            {Format("-DBITLAB_CALL_WORDS={}", words)},
            ""};
}

Bitcode::Bitcode(const Build& build, std::string folder, const std::string& text,
                 const Flags& flags, const std::string& library_header)
    : build_(build), folder_(std::move(folder)) {
    const Machine& machine = build.machine();
    const Scratch& scratch = build.scratch();
    const Flags command =
        Flags{ProverCompiler(machine.kit)} + FlagsForClang(machine) + kBitcodeFlags + flags;
    const auto compile = [&](const Flags& extra) {
        scratch.MakeWritable(folder_);
        const Flags files = {"-iquote.",       "-emit-llvm", "-c",
                             folder_ + ".cpp", "-o",         folder_ + "/program"};
        const Launch launch{
            .command = command + extra + files, .writable = folder_, .cpu_seconds = kProverSeconds};
        compiled_ = machine.Run(scratch, launch);
        return compiled_.succeeded;
    };
    scratch.Write(folder_ + ".cpp", text);
    const Precompiled header(
        machine, library_header,
        command + Flags{"-fpch-instantiate-templates"} + kFlagsToMakeClangHeader);
    const bool is_precompiled = header.CopyTo(scratch, "bitcode.pch");
    if (is_precompiled && compile(FlagsToReadClangHeader("bitcode.pch"))) return;
    if (!compile({})) scratch.RequireFreeSpace();
    if (is_precompiled && compiled_.succeeded) header.Discard();
}

RightAnswers Bitcode::Tabulate(const Domain& domain) const {
    build_.scratch().MakeWritable("tabulated");
    const Finding finding =
        Run({"write", folder_ + "/program", "tabulated/table"}, domain, "tabulated");
    if (!finding.doubt.empty()) return {"", finding};
    return {ReadFile(build_.scratch() / "tabulated/table")};
}

Finding Bitcode::Compare(const RightAnswers& right, const Domain& domain) const {
    if (right.table.empty()) return {"the prover cannot work out the right answers"};
    build_.scratch().Write("table", right.table);
    return Run({"compare", folder_ + "/program", "table"}, domain, "");
}

Finding Bitcode::Run(const Flags& arguments, const Domain& domain,
                     const std::string& writable) const {
    if (!compiled_.succeeded)
        return {"the prover's compiler says: " + FirstError(compiled_.output)};
    const Machine& machine = build_.machine();
    Flags command = Flags{machine.kit.lib / prove::kProgram} + arguments;
    for (const Box& box : domain) {
        std::string& text = command.emplace_back();
        for (const Bounds& bounds : box) text += Format(" {} {}", bounds.least, bounds.most);
    }
    const ToolRun::Outcome outcome =
        machine.Run(build_.scratch(),
                    {.command = command, .writable = writable, .cpu_seconds = kProverSeconds});
    const std::optional<Finding> finding = ReadFinding(outcome.output);
    if (outcome.succeeded && finding) return *finding;
    build_.scratch().RequireFreeSpace();
    return {"the prover has stopped with an error"};
}

Finding ProveAnswer(const Build& build, const std::string& text, const RightAnswers& right) {
    constexpr const char* kInvariant = "invariant.hpp";
    const Spec& spec = FindSpec(build.exercise().name);
    // With a const set, a template of the student's may fail to compile.
    if (fs::exists(build.scratch() / kInvariant)) {
        const Bitcode code = Bitcode::OfAnswer(build, text + Including(kInvariant));
        if (code.has_compiled()) return code.Compare(right, spec.domain);
    }
    Finding finding = Bitcode::OfAnswer(build, text).Compare(right, spec.domain);
    if (finding.doubt.empty() && spec.has_operations)
        return {prove::kObstacleWords[static_cast<std::size_t>(prove::Obstacle::kInvariant)]};
    return finding;
}

Domain WithLastWord(Domain domain, Word word) {
    for (Box& box : domain) box.push_back({word, word});
    return domain;
}

RightAnswers FindRightAnswers(const Machine& machine, const Exercise& exercise,
                              const Reference& reference) {
    const std::string key =
        Fingerprint({"right answers", exercise.name, reference.Identity(),
                     FileIdentity(ProverCompiler(machine.kit)),
                     FingerprintOfFiles(ModelFiles(machine.kit, exercise.name))});
    if (auto table = machine.cache.Load(key)) return {std::move(*table)};

    const Domain& domain = FindSpec(exercise.name).domain;
    const Staged solution = reference.solution().value_or(Staged());
    const Build build(machine, exercise, solution);
    RightAnswers right;
    // A model takes ten times as long to compile as a reference does.
    if (reference.solution())
        right = Bitcode::OfAnswer(build, Including("worker.cpp")).Tabulate(domain);
    if (right.table.empty()) right = Bitcode::OfModel(build).Tabulate(WithLastWord(domain, 0));
    // An obstacle will be there the next time too, but an error may not.
    if (!right.table.empty() || right.finding.obstacle) machine.cache.Store(key, right.table);
    return right;
}

}  // namespace bitlab
